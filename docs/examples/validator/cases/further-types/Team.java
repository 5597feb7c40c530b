@immutable.Immutable
record Team(java.util.List<String> members) {} // error: mutable type java.util.List<java.lang.String>
