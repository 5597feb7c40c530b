// The helpers for processors, against auto-common itself on javac.
import {
  areEquivalent,
  BasicAnnotationProcessor,
  compile,
  effectiveVisibilityOf,
  java,
  referencedTypes,
  visibilityOf,
} from 'expect-java';
import { compileWithJavac, mavenArtifacts } from 'expect-java/javac';
import { describe, expect, test } from 'vitest';
import { needsMaven } from '../support/needs.js';
import { BUILD_TIME } from './support.js';

const IMPORTS = java`
  import com.google.auto.common.*;
  import com.google.common.collect.*;
  import java.io.*;
  import java.util.*;
  import javax.annotation.processing.*;
  import javax.lang.model.element.*;
  import javax.lang.model.type.*;
`;

async function onJavac(sources, processor) {
  const processorPath = await mavenArtifacts('com.google.auto:auto-common:1.2.2');
  const result = await compileWithJavac(sources, {
    processorPath,
    processors: [IMPORTS + processor],
    allowErrors: true,
  });
  return { result, lines: result.output.trim().split('\n').sort() };
}

const SUBJECT = java`
  import java.lang.annotation.*;
  import java.util.*;

  @Target(ElementType.TYPE_USE) @interface Use {}
  @interface In { long value() default 1; }
  @interface A {
    int n() default 0; double d() default 0; String[] s() default {}; Class<?> c() default Object.class;
    Thread.State e() default Thread.State.NEW; In in() default @In;
  }

  public class S<T, N extends Number> {
    class Inner<U> { public int open; private class Deep { protected int shut; } }
    protected interface Face { int CONSTANT = 1; }
    private enum Kind { ONE }

    @A int a;
    @A(n = 0) long b;
    @A(n = 1, d = 2) int[] c;
    @A(d = 2, n = 1) int[][] d;
    @A(d = -0.0) List e;
    @A(d = Double.NaN) List<?> f;
    @A(d = 0.0 / 0) public List<?> g;
    @A(s = "x") protected List<? extends Object> h;
    @A(s = {"x"}) private List<? extends Number> i;
    @A(s = {"x", "y"}) List<? super Number> j;
    @A(s = {"y", "x"}) List<@Use String> k;
    @A(s = "x\",\"y") List<String> l;
    @A(c = int[].class) Map.Entry<T, N[]> m;
    @A(c = int.class) T n;
    @A(e = Thread.State.BLOCKED) N o;
    @A(in = @In(1)) S<T, N>.Inner<Object> p;
    @A(in = @In(2)) S<Object, N>.Inner<Object> q;

    <T> void r(T t) {}
    <T> void s(T t) {}
    <U> void t(U u) {}
    <T extends Number> void u(T t) {}
    <T extends Comparable<T>> void v(T t) {}
    <T extends Comparable<T>> void w(T t) {}
    <T extends Number & Comparable<T>> void x(T t) {}
    <T> void y(T t) throws Exception {}
    <T> int z(T t) { return 0; }
  }
`;

const REPORTER = java`
  @SupportedAnnotationTypes("*")
  public class Reporter extends AbstractProcessor {
    final List<Element> all = new ArrayList<>();

    void add(Element element) {
      all.add(element);
      element.getEnclosedElements().forEach(this::add);
    }

    String name(Element element) {
      return element.getEnclosingElement().getSimpleName() + "#" + element.getSimpleName();
    }

    @Override public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!round.processingOver()) return false;
      add(processingEnv.getElementUtils().getTypeElement("S"));
      for (Element a : all) {
        System.out.println(name(a) + " is " + Visibility.ofElement(a) + " " + Visibility.effectiveVisibilityOfElement(a));
        if (a.getKind().isField()) System.out.println(name(a) + " mentions " + MoreTypes.referencedTypes(a.asType()));
        for (Element b : all) {
          if (MoreTypes.equivalence().equivalent(a.asType(), b.asType())) System.out.println(name(a) + " is typed as " + name(b));
          for (AnnotationMirror x : a.getAnnotationMirrors())
            for (AnnotationMirror y : b.getAnnotationMirrors())
              if (AnnotationMirrors.equivalence().equivalent(x, y)) System.out.println(name(a) + " is annotated as " + name(b));
        }
      }
      return false;
    }
  }
`;

/** The same report, with each pair taken from two compilations. */
function report() {
  const within = (element) => [element, ...element.getEnclosedElements().flatMap(within)];
  const name = (element) => `${element.getEnclosingElement().getSimpleName()}#${element.getSimpleName()}`;
  const [first, second] = [1, 2].map(() => within(compile(SUBJECT).element('S')));
  const lines = [];
  for (const a of first) {
    lines.push(`${name(a)} is ${visibilityOf(a)} ${effectiveVisibilityOf(a)}`);
    if (['FIELD', 'ENUM_CONSTANT'].includes(a.kind))
      lines.push(`${name(a)} mentions [${[...referencedTypes(a.asType())].join(', ')}]`);
    for (const b of second) {
      if (areEquivalent(a.asType(), b.asType())) lines.push(`${name(a)} is typed as ${name(b)}`);
      const [[x], [y]] = [a.getAnnotationMirrors(), b.getAnnotationMirrors()];
      if (x && y && areEquivalent(x, y)) lines.push(`${name(a)} is annotated as ${name(b)}`);
    }
  }
  return lines.sort();
}

// For each class with @Make, the first step generates its name with "Made". The second defers "later" once, and "never" always.
const STEPS = java`
  public class Steps extends BasicAnnotationProcessor {
    int round = 1;

    @Override protected void postRound(RoundEnvironment env) { System.out.println("end of " + round++); }

    Step step(String annotation, java.util.function.Predicate<Element> defers) {
      return new Step() {
        public Set<String> annotations() { return Set.of(annotation); }
        public Set<Element> process(ImmutableSetMultimap<String, Element> elements) {
          Set<Element> deferred = new HashSet<>();
          for (Element element : elements.get(annotation)) {
            System.out.println(round + " @" + annotation + " " + element.getSimpleName());
            if (defers.test(element)) deferred.add(element);
          }
          return deferred;
        }
      };
    }

    boolean make(Element type) {
      try (Writer out = processingEnv.getFiler().createSourceFile(type + "Made").openWriter()) {
        out.write("@Look class " + type + "Made {}");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return false;
    }

    @Override protected Iterable<Step> steps() {
      return List.of(step("Make", this::make), step("Look", (element) ->
          element.getSimpleName().contentEquals("never") || element.getSimpleName().contentEquals("later") && round == 1));
    }
  }
`;

class Steps extends BasicAnnotationProcessor {
  round = 1;
  lines = [];

  postRound() {
    this.lines.push(`end of ${this.round++}`);
  }

  steps() {
    const step = (annotation, defers) => ({
      annotations: () => [annotation],
      process: (elements) =>
        [...elements.get(annotation)].filter((element) => {
          this.lines.push(`${this.round} @${annotation} ${element.getSimpleName()}`);
          return defers(element.getSimpleName());
        }),
    });
    const filer = this.processingEnv.getFiler();
    return [
      step('Make', (name) =>
        filer.createSourceFile(`${name}Made`).openWriter().append(`@Look class ${name}Made {}`).close(),
      ),
      step('Look', (name) => name === 'never' || (name === 'later' && this.round === 1)),
    ];
  }
}

describe('as auto-common 1.2.2', { timeout: BUILD_TIME }, () => {
  needsMaven();

  test('equivalence, referenced types and visibility', async () => {
    const { lines } = await onJavac(SUBJECT, REPORTER);
    // auto-common passes over the type arguments of an enclosing type.
    const isKnown = (line) => /^S#[pq] mentions/.test(line);
    expect(lines.length).toBeGreaterThan(100);
    expect(report().filter((line) => !isKnown(line))).toEqual(lines.filter((line) => !isKnown(line)));
  });

  test.each([
    [
      'a chain of generated types',
      '@Make class A {} @Make class B { AMade a; } @Look class C extends BMade {}',
    ],
    [
      'a missing type in another member',
      '@Make class A {} class B { @Look int i; void m(java.util.List<? extends AMade[]> a) {} }',
    ],
    [
      'a parameter',
      '@Make class A {} class B { void m(@Look int i) throws Exception {} <T extends AMade> B() {} }',
    ],
    ['a missing type in a nested class', '@Make class A {} @Look class B { class In { AMade a; } }'],
    ['a missing type in the outer class', '@Make class A {} class B { AMade a; @Look class In {} }'],
    [
      'a class literal',
      '@Make class A {} @interface Of { Class<?> value(); } @Look @Of(AMade.class) class B {}',
    ],
    ['a step that defers once', '@Make class A {} class B { @Look int later; }'],
    ['a step that defers for ever', '@Make class A {} @Look class never {}'],
    ['a type that never comes', '@Make class A {} @Look class B { Gone gone; }'],
    ['a cycle', '@Make class A { BMade b; }\n@Make class B { AMade a; }'],
  ])('deferring: %s', async (_, text) => {
    const source = `@interface Make {} @interface Look {}\n${text}`;
    const { result, lines } = await onJavac(source, STEPS);
    const steps = new Steps();
    const errorsOf = ({ diagnostics }) =>
      diagnostics
        .filter(({ code }) => code === 'compiler.err.proc.messager')
        .map(({ line, column }) => `${line}:${column}`)
        .sort();
    expect(errorsOf(compile(source, { processors: [steps] }))).toEqual(errorsOf(result));
    expect(steps.lines.sort()).toEqual(lines);
  });
});
