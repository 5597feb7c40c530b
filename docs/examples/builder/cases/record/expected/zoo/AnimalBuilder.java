package zoo;

public final class AnimalBuilder {
  private java.lang.String name;
  private int legs;
  private java.lang.String[] habits;

  public AnimalBuilder name(java.lang.String name) {
    this.name = name;
    return this;
  }

  public AnimalBuilder legs(int legs) {
    this.legs = legs;
    return this;
  }

  public AnimalBuilder habits(java.lang.String[] habits) {
    this.habits = habits;
    return this;
  }

  public zoo.Animal build() {
    return new zoo.Animal(name, legs, habits);
  }
}
