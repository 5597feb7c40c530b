import { compile, ElementFilter, type TypeMirror } from 'expect-java';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const model = compile(`import java.util.*;
  class Outer<T> { class Inner<U> extends ArrayList<T> {} }
  abstract class Nested<T> implements List<List<? extends T>> {}
  abstract class Scope<A, N extends Number & Comparable<N>, M extends N, L extends List<? extends N>> {
    abstract void one(List<A> list); abstract void one(List<A> list, int i);
    abstract <X> void same(List<X> x); abstract <Y> void renamed(List<Y> y);
    abstract void raw(List list); abstract <X extends Number> void bounded(List<X> x);
  }`);
const { types } = model;
const isSubtype = types.isSubtype.bind(types);
const isSameType = types.isSameType.bind(types);
const isAssignable = types.isAssignable.bind(types);
const contains = types.contains.bind(types);
const erasure = types.erasure.bind(types);
const capture = types.capture.bind(types);

const LEAVES = ['Object', 'Number', 'Integer', 'String', 'A', 'N', 'M', 'L', 'List', 'java.io.Serializable'];
const GENERIC = ['Collection', 'List', 'ArrayList', 'Comparable', 'Outer<String>.Inner'];
const PRIMITIVES = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double'];

const texts = fc.letrec<{ reference: string; argument: string }>((tie) => ({
  reference: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...LEAVES),
    fc.tuple(fc.constantFrom(...GENERIC), tie('argument')).map(([name, argument]) => `${name}<${argument}>`),
    fc.constantFrom(...LEAVES).map((leaf) => `Nested<${leaf}>`),
    tie('reference').map((component) => `${component}[]`),
  ),
  argument: fc
    .tuple(fc.constantFrom('', '? extends ', '? super ', '?'), tie('reference'))
    .map(([prefix, bound]) => (prefix === '?' ? prefix : prefix + bound)),
}));

function pool(arbitrary: fc.Arbitrary<string>, ...more: string[]): TypeMirror[] {
  const distinct = new Set([...more, ...fc.sample(arbitrary, { seed: 17, numRuns: 260 })]);
  return [...distinct].map((text) => model.type(text, 'Scope'));
}

const TYPES = pool(texts.reference, ...PRIMITIVES, ...LEAVES, 'int[]', 'long[]');
const REFERENCES = TYPES.filter((type) => !type.isPrimitive());
const ARGUMENTS = pool(texts.argument);

type Relation = (a: TypeMirror, b: TypeMirror) => boolean;

/** The pairs of different types that are related. A law over too few of them would prove nothing. */
function pairs(items: TypeMirror[], related: Relation): [TypeMirror, TypeMirror][] {
  const found = items.flatMap((a) => items.filter((b) => a !== b && related(a, b)).map((b) => [a, b]));
  expect(found.length).toBeGreaterThan(100);
  return found as [TypeMirror, TypeMirror][];
}

test.each<[string, (type: TypeMirror) => boolean]>([
  [
    'the relations are reflexive',
    (t) => [isSameType, isSubtype, isAssignable, contains].every((r) => r(t, t)),
  ],
  ['erasure is idempotent', (t) => erasure(erasure(t)).equals(erasure(t))],
  ['a type is below its erasure', (t) => isSubtype(t, erasure(t))],
  ['a capture is below its type', (t) => isSubtype(capture(t), t)],
  [
    'capture is idempotent, and keeps the erasure',
    (t) => [capture(t)].every((c) => capture(c) === c && erasure(c).equals(erasure(t))),
  ],
  [
    'references lie between null and Object',
    (t) =>
      isSubtype(types.getNullType(), t) !== t.isPrimitive() &&
      isSubtype(t, model.type('Object')) !== t.isPrimitive(),
  ],
  [
    'direct supertypes are supertypes',
    (t) => types.directSupertypes(capture(t)).every((s) => t.kind === 'ARRAY' || isSubtype(t, erasure(s))),
  ],
  [
    'the supertypes of a capture are its supertypes',
    (t) =>
      [capture(t)].every(
        (c) => c.kind === 'ARRAY' || types.directSupertypes(c).every((s) => isSubtype(c, s)),
      ),
  ],
  ['its text names a type again', (t) => model.type(String(t), 'Scope').equals(t)],
  [
    'unboxing undoes boxing',
    (t) => !t.isPrimitive() || types.unboxedType(types.boxedClass(t).asType()).equals(t),
  ],
])('%s', (_, law) => {
  expect(TYPES.filter((type) => !law(type)).map(String)).toEqual([]);
});

const upTo = (bound: TypeMirror) => types.getWildcardType(bound, null);
const downTo = (bound: TypeMirror) => types.getWildcardType(null, bound);
const listOf = (argument: TypeMirror) => types.getDeclaredType(model.element('java.util.List'), argument);
// Inside a type argument or an array javac does not capture, so only this much of subtyping carries over.
const isPlainSubtype: Relation = (a, b) => !String(a).includes('?') && isSubtype(a, b);

test.each<[string, TypeMirror[], Relation, Relation]>([
  ['a subtype is assignable', TYPES, isSubtype, isAssignable],
  [
    'erasure keeps subtyping among classes',
    REFERENCES,
    (a, b) => a.kind === 'DECLARED' && isSubtype(a, b),
    (a, b) => isSubtype(erasure(a), erasure(b)),
  ],
  [
    'arrays are covariant',
    REFERENCES,
    isPlainSubtype,
    (a, b) => isSubtype(types.getArrayType(a), types.getArrayType(b)),
  ],
  [
    'wildcards follow their bounds',
    REFERENCES,
    isPlainSubtype,
    (a, b) =>
      contains(upTo(b), upTo(a)) &&
      contains(upTo(b), a) &&
      contains(downTo(a), downTo(b)) &&
      contains(downTo(a), b),
  ],
  [
    'containment gives subtyping',
    ARGUMENTS,
    (a, b) => contains(b, a),
    (a, b) => isSubtype(listOf(a), listOf(b)),
  ],
  ['sameness is symmetric', TYPES, (a, b) => !isSameType(a, b), (a, b) => !isSameType(b, a) && !a.equals(b)],
])('%s', (_, items, premise, conclusion) => {
  expect(
    pairs(items, premise)
      .filter(([a, b]) => !conclusion(a, b))
      .map(String),
  ).toEqual([]);
});

test.each<[string, TypeMirror[], Relation]>([
  ['subtyping', TYPES, isSubtype],
  ['containment', ARGUMENTS, contains],
])('%s is transitive', (_, items, related) => {
  const links = pairs(items, related);
  const gaps = links.flatMap(([a, b]) =>
    links.filter(([from, c]) => from === b && !related(a, c)).map(([, c]) => `${a}; ${b}; ${c}`),
  );
  expect(gaps).toEqual([]);
});

test('a signature and its erasure are subsignatures of it', () => {
  for (const method of ElementFilter.methodsIn(model.element('Scope').getEnclosedElements())) {
    const type = method.asType();
    expect([type, types.erasure(type)].map((one) => types.isSubsignature(one, type))).toEqual([true, true]);
  }
});

test('capture has an answer where a bound is missing', () => {
  const broken = compile('class Box<T extends Number & Gone> {}', { allowErrors: true });
  const [captured] = broken.types.capture(broken.type('Box<? extends Runnable>')).getTypeArguments();
  expect(broken.types.isSubtype(captured!, broken.type('Runnable'))).toBe(true);
});
