import immutable.Immutable;

@Immutable
class Visit { // warning: Visit is not final
  int guests; // error: guests must be final
  final java.sql.Timestamp start = null; // error: mutable type java.sql.Timestamp

  // error: names must be final
  // error: mutable type java.lang.String[]
  String[] names;
}
