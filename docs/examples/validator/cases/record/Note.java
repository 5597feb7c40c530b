@immutable.Immutable
record Note(
    String title,
    StringBuilder text) {} // error: text has the mutable type
