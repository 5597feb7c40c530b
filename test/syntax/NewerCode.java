import module java.base;

/** What Java 25 has and Java 17 lacks. It only has to parse. */
int count = 1;

record Pair(Object left, Object right) {
  Pair(int both) {
    if (both < 0) throw new E();
    this(both, both);
  }
}

void main() {
  for (var _ : all) try (var _ = open()) { } catch (final E _) { f((_, _) -> { }, _ -> 1); }
  boolean b = o instanceof Pair(var left, Pair(_, String _)) && o instanceof final List<?> list;
  switch (o) {
    case Pair(int x, _) when x > 0 ? a : b -> f();
    case A _, B _ -> { }
    case E.ONE, 2 -> throw e;
    case null, default -> g();
  }
}
