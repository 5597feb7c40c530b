package zoo;

@example.Withers
record Animal(String name, int legs) {}
