package zoo;

final class AnimalWithers {
  private AnimalWithers() {}

  static zoo.Animal withName(zoo.Animal from, java.lang.String value) {
    return new zoo.Animal(value, from.legs(), from.meals());
  }

  static zoo.Animal withLegs(zoo.Animal from, int value) {
    return new zoo.Animal(from.name(), value, from.meals());
  }

  static zoo.Animal withMeals(zoo.Animal from, java.util.List<? extends farm.Food>[] value) {
    return new zoo.Animal(from.name(), from.legs(), value);
  }
}
