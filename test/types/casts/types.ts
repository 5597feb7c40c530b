/** Classes that are related in every way that matters to a cast. */
export const DECLARATIONS = `import java.util.*; import java.io.Serializable;
interface I {} interface J {} final class Fin implements I {} class Open {}
sealed interface S permits SA, SB {} final class SA implements S {} record SB() implements S, J {}
sealed interface T2 permits TA, TB {} non-sealed class TA implements T2 {} sealed interface TB extends T2 {} final class TC implements TB, I {}
sealed class SC permits SD {} final class SD extends SC implements I {}
interface G<T> {} interface H<T> extends G<T> {} interface K<T> extends G<List<T>> {} class GS implements G<String> {}
final class GF<T> implements G<T> {} final class GI implements G<Integer> {} class GN<T extends Number> implements G<T> {}
interface P<X, Y> {} class Same<T> implements P<T, T> {} class Swap<X, Y> implements P<Y, X> {} class More<X, Y> implements G<X> {}
class Arr<T> implements G<T[]> {} class Wild<T> implements G<List<? extends T>> {} class RawG implements G {}
sealed interface SG<T> {} record SGS() implements SG<String> {} record SGT<T>() implements SG<T> {} record SGL<T>() implements SG<List<T>> {}
class Outer<T> { class Inner {} class Sub extends Inner {} class Gen<U> implements G<T> {} } enum En { A } enum Eb { A {} }
`;

/** The type variables in scope. */
export const VARIABLES =
  '<A, B, N extends Number, M extends N, C extends Comparable<C>, X extends Number & Comparable<X>, Y extends I & J, L extends G<String>, R extends String>';

// prettier-ignore
const ARGUMENTS = [
  'String', 'Integer', 'Number', 'Object', 'I', 'A',
  'B', 'N', 'M', 'X', 'R', '?',
  '? extends Number', '? extends Integer', '? extends String', '? extends I', '? super Integer', '? super Number',
  '? super String', '? extends A', '? super A', '? extends N', '? super N', '? super M',
  'List<String>', 'List<A>', 'List<N>', 'List<?>', 'List', 'List<? extends A>',
  'List<? extends Number>', '? extends List<A>', '? extends List<String>', '? extends List<?>', '? super List<A>', '? super List<String>',
  '? extends List', 'ArrayList<A>', 'A[]', 'N[]', 'String[]', 'int[]',
  '? extends A[]', '? extends Object[]', 'C', '? extends Comparable<A>',
];
// prettier-ignore
const FEW = [
  'String', 'Integer', 'A', 'N', '?', '? extends Number',
  '? super Integer', '? extends A', '? super A', 'List<A>', 'List<String>',
];

/** Each of these is cast to each. */
export const TYPES = [
  ...`Object String Integer Number Serializable Cloneable Comparable I J Fin Open S SA SB T2 TA TB SC
    GS GI RawG G H GF SGS En Eb A B N M C X Y L R int[] long[] Object[] String[] Integer[]
    A[] N[] I[] int[][] G[] G<String>[] G<?>[] H<String>[] G<A>[] Outer.Inner`.split(/\s+/),
  ...ARGUMENTS.map((a) => `G<${a}>`),
  ...['H', 'K', 'GF', 'Same', 'Arr', 'Wild'].flatMap((c) => FEW.map((a) => `${c}<${a}>`)),
  ...['Integer', 'N', '?', '? extends Integer', '? super Integer'].map((a) => `GN<${a}>`),
  ...['String', 'Integer', 'A', 'N', '?', '? extends Number', '? super Integer', 'C', 'Object'].map(
    (a) => `Comparable<${a}>`,
  ),
  ...['String', 'Integer', 'A', '?', 'List<String>'].flatMap((a) => [`SG<${a}>`, `SGT<${a}>`, `SGL<${a}>`]),
  ...[
    'String,String',
    'String,Integer',
    'A,B',
    'A,String',
    '?,?',
    '?,String',
    '? extends Number,Integer',
    '? extends Number,? extends String',
  ].flatMap((a) => [`P<${a}>`, `Swap<${a}>`, `More<${a}>`]),
  ...['String', 'Integer', 'A', '?'].flatMap((a) => [
    `Outer<${a}>.Inner`,
    `Outer<${a}>.Sub`,
    `Outer<${a}>.Gen<?>`,
  ]),
  'Enum<?>',
  'Enum<En>',
];

/** A line for each source type, with a letter for each target: `c` is checked, `u` unchecked and `x` refused. */
export const recordingOf = (release: number): URL => new URL(`javac-${release}.txt`, import.meta.url);
