/** The types that generated statements declare, pass and cast to. */
export const TYPES =
  `int long char byte double boolean Integer Long Character Byte Boolean Number Object String
  CharSequence Serializable Runnable Comparable<String> Comparable<?> T N U int[] String[] Object[] Number[] T[]
  List List<?> List<String> List<Integer> List<Number> List<Object> List<T> List<?_extends_Number>
  List<?_super_Integer> List<?_extends_T> List<List<String>> List<List<?>> List<?_extends_List<?>> List<int[]>
  ArrayList ArrayList<String> Set<Integer> Collection<?_extends_CharSequence> Map<String,_Integer>
  Map<?,_?_extends_Number> Class<String> Class<?> Box Box<String> Box<?> Box<?_extends_Number> Box<?_super_String>
  Ranked<?> Ranked<Integer> Supplier<String> Supplier<?_extends_Number> Supplier<List<String>>
  Function<String,_Integer> Function<?_super_String,_?> Consumer<Number> Comparator<String> IntSupplier`
    .split(/\s+/)
    .map((type) => type.replaceAll('_', ' '));

/** Methods to call. A parameter list says which arguments are worth trying: a function's arity, or `v` for a value. */
export const METHODS: [name: string, parameters: string, declarations: string][] = [
  ['id', 'v', '<X> X id(X x)'],
  ['any', '', '<X> X any()'],
  ['pick', 'vv', '<X> X pick(X a, X b)'],
  ['list', 'v', '<X> List<X> list(X x)'],
  ['all', 'vv', '<X> List<X> all(X... x)'],
  ['none', '', '<X> List<X> none()'],
  ['first', 'l', '<X> X first(List<X> l)'],
  ['top', 'l', '<X> X top(Collection<? extends X> l)'],
  ['sink', 'l', '<X> List<X> sink(List<? super X> l)'],
  ['view', 'l', '<X> List<? extends X> view(List<X> l)'],
  ['add', 'lv', '<X> List<X> add(List<X> l, X x)'],
  ['copy', 'll', '<X> X copy(List<? super X> a, List<? extends X> b)'],
  ['flat', 'l', '<X> List<X> flat(List<? extends List<? extends X>> l)'],
  ['max', 'v', '<X extends Comparable<? super X>> X max(X x)'],
  ['self', 'vv', '<X extends Comparable<X>> X self(X a, X b)'],
  ['num', 'v', '<X extends Number> X num(X x)'],
  ['sub', 'vv', '<X, Y extends X> Map<X, Y> sub(X x, Y y)'],
  ['into', 'lv', '<X, C extends Collection<X>> C into(C c, X x)'],
  ['array', 'v', '<X> X[] array(X x)'],
  ['get', '0', '<X> X get(Supplier<X> s)'],
  ['lazy', '0', '<X> Box<X> lazy(Supplier<? extends X> s)'],
  ['apply', 'v1', '<X, Y> Y apply(X x, Function<X, Y> f)'],
  ['map', 'l1', '<X, Y> List<Y> map(List<X> l, Function<? super X, ? extends Y> f)'],
  ['fn', '1', '<X, Y> Function<X, Y> fn(Function<X, Y> f)'],
  ['chain', 'v11', '<X, Y, Z> Z chain(X x, Function<X, Y> f, Function<Y, Z> g)'],
  ['fold', 'v2', '<X> X fold(X x, BinaryOperator<X> f)'],
  ['plain', 'v', 'int plain(long x); String plain(Object x); Long plain(Integer x); <X> X plain(List<X> x)'],
  ['many', 'vv', 'int many(Object... x); String many(String s, Object o); <X> X many(X a, List<X> b)'],
  ['run', '0', 'int run(IntSupplier s); <X> List<X> run(Supplier<X> s); String run(Runnable r)'],
  ['each', '1', 'int each(ToIntFunction<String> f); <X> X each(Function<String, X> f)'],
  ['new Box<>', 'v', ''],
  ['new Ranked<>', 'v', ''],
  ['new ArrayList<>', 'l', ''],
];

/** The line that all generated statements stand below. It has a field `v0`, `v1` and so on of each type. */
export const PRELUDE = [
  'import java.io.Serializable; import java.util.*; import java.util.function.*;',
  'class Box<X> { X value; Box(X x) {} X get() { return value; } }',
  'class Ranked<X extends Comparable<X>> extends Box<X> { Ranked(X x) { super(x); } }',
  'abstract class A<T, N extends Number & Comparable<N>, U extends List<T>> {',
  ...METHODS.flatMap(([, , declarations]) => (declarations ? declarations.split('; ') : [])).map(
    (method) => `abstract ${method};`,
  ),
  ...TYPES.map((type, index) => `${type} v${index};`),
].join(' ');
