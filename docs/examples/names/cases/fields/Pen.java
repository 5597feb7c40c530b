@Names class Pen { int size; String owner; }
