import java.util.*;
import java.util.function.*;

/** Each form of statement and expression of Java 17. It only has to parse. */
class Code<T> extends Outer<T>.Inner {
  Code() { <String>this("a"); }
  Code(int a) { outer().<T>super(a); }
  Code(long a) { a.b.super(); }
  Code(String a) { super(); }

  void expressions() {
    a = b += c >>>= d;
    a ? b : c = d;
    x = a || b && c | d ^ e & f == g <= h << i + j * k - l >> m >>> n;
    x = a < b instanceof C == d instanceof final E e && !(f instanceof int[]);
    x = -a++ + ~--b - -1 + - -c[0][1]--;
    x = (int) +a + (A & B) () -> {} + (C<D>[]) e + (f) - g;
    x = a.b.c.<D>e(f).g.h()[i].j;
    x = this.a + A.B.this.b + super.c + A.super.d() + super.<E>f();
    x = f(int.class, void.class, a.B[][].class, C.class.getName(), int[].class);
    x = f(A::b, a.B::new, int[]::clone, List<A>::size, A<B>.C<D>[]::new, super::e, A.super::<F>g, h()::i);
    x = f(a -> b, (a, b) -> {}, (var a, final var b) -> c, (int a, B... c) -> d -> e, () -> a ? b : c);
    x = f(new A(), new <B>a.@X C<>(d) { int e; }, f.new G<H>().new I(), new A<B>.C());
    x = f(new int[1][a + 2][], new @X A @Y [] {b, {}, }, new a.B<?>[3], new int[] {1}[0]);
    x = switch (a) { case 1, 2 -> b; case 3 -> throw c; default -> { yield d; } } + 1;
  }

  void statements() {
    ;
    final int a = 1, b[] = {2}, c;
    var d = e;
    class Local {}
    enum Kind { A }
    record Pair(int a) {}
    interface Shape {}
    if (a) b(); else if (c) { d(); } else if (e) ; else f();
    outer: for (int i = 0, j; i < 1; i++, j--) for (;;) continue outer;
    for (a = 1, b(); ; ) break;
    for (final A a : b) while (c) do d(); while (e);
    switch (a) { case 1: case 2: b(); break; default: }
    switch (a) { case A -> b(); default -> {} }
    try (A a = b; this.e) { } catch (final F | G h) { throw h; } catch (I j) { } finally { return; }
    synchronized (a) { assert b; assert c : d; }
  }
}
