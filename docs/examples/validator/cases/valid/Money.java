import immutable.Immutable;

@Immutable(except = "hash")
final class Money {
  static int created;
  final long cents = 0;
  int hash;
}
