import type { Program } from '../harness/program.js';

const times = (count: number, make: (index: number) => string, between = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(between);

const PARAMETERS = 'String s, int i, long l, Object o, List<String> list, Map<String, Integer> map, E e';
const method = (body: string) => `Object m(${PARAMETERS}) throws Exception {\n${body}\nreturn null; }`;
const repeated = (make: (index: number) => string, count = 300) => method(times(count, make));
const cases = (selector: string, count: number, make: (index: number) => string, last = '') =>
  method(`switch (${selector}) {\n${times(count, make)} ${last} }`);
const constants = (make: (index: number) => string, rest: string) =>
  `enum In { ${times(400, (n) => `C${n}${make(n)}`, ',\n')}; ${rest} }`;

/** The members of a class, as generators write them. */
const SHAPES: Record<string, string> = {
  StringSwitch: cases('s', 400, (n) => `case "k${n}": return ${n};`),
  FarStringSwitch: cases('s', 1500, (n) => `case "k${n}": return ${n};`),
  EnumSwitch: cases('e', 300, (n) => `case C${n}: s = "v${n}"; break;`),
  DenseSwitch: cases('i', 400, (n) => `case ${n}: l = ${n}; break;`),
  SparseSwitch: cases(
    'i',
    400,
    (n) => `case ${n * 8 + 2}: list.add(s); break;`,
    'default: throw new Error();',
  ),
  FarSwitch: cases('i', 1600, (n) => `case ${n}: if (o != null) list.add(s); break;`),
  PlainConstants: constants(() => '', ''),
  CastConstants: constants((n) => `((String) "c${n}")`, 'In(String s) {}'),
  NewConstants: constants((n) => `(new String("c${n}"), ${n}L, ${n}.5)`, 'In(Object o, long l, Double d) {}'),
  BodyConstants: constants((n) => `(${n}, "a", "b")${n % 50 ? '' : ' {}'}`, 'In(int i, String... s) {}'),
  Tables: ['int', 'long', 'double', 'char', 'Integer']
    .map((type) => `static ${type}[] ${type}s = {${times(400, (n) => `${n * 131}`, ',')}};`)
    .join('\n'),
  NestedTable: `static final String[][] T = {${times(300, (n) => `{"a${n}", null, "b"}`, ',')}};`,
  Fields: `${times(300, (n) => `List<String> f${n} = new ArrayList<>(); final int g${n} = ${n};`)} Fields() {} Fields(int i) { this(); }`,
  StaticFields: times(
    300,
    (n) => `static final Class<?> F${n} = String.class; static final int K${n} = ${n};`,
  ),
  StaticMap: `static Map<String, Object> M = new HashMap<>(); static { ${times(400, (n) => `M.put("k${n}", ${n});`)} }`,
  Concatenation: repeated((n) => `s = "a${n}" + s + ", " + i + o + list.get(0) + 'c'; s += l;`),
  Boxing: repeated((n) => `i = map.get(s); l += map.get(s); o = ${n}; o = l; map.put(s, i + 1);`),
  Varargs: repeated((n) => `String.format("f${n}", s, i); Arrays.asList(); List.of(1, 2, 3);`),
  Entries: method(`o = Map.ofEntries(${times(100, (n) => `Map.entry("k${n}", ${n})`, ',')});`),
  Builder: method(`new StringBuilder()${times(500, (n) => `.append("p${n}").append(${n})`)};`),
  Streams: repeated(
    () => 'i = list.stream().map(String::trim).filter(s::equals).findFirst().get().length();',
  ),
  Conditions: repeated(
    (n) => `if (s == null || i > ${n} && l != 0) i++; else if (!(o instanceof String)) l--;`,
  ),
  FarConditions: method(times(2500, (n) => `if (i == ${n}) s = "v${n}";`, ' else ')),
  Equality: repeated(
    () => 'i = 31 * i + (o == null ? 0 : o.hashCode()) + (int) (l ^ l >>> 32) + (i < 0 ? 1 : 0);',
  ),
  Loops: repeated(
    () => 'for (String x : list) i += x.length(); for (int x : new int[i]) while (x-- > 0) continue;',
  ),
  Finally: repeated(
    () => 'try { if (i > 0) return s; i++; } catch (Error x) { i--; } finally { list.add(s); }',
  ),
  NestedFinally: method(`${'try { i++; } finally { '.repeat(8)} i--; ${'}'.repeat(8)}`),
  Resources: repeated(
    () => 'try (Reader a = new StringReader(s); Closeable b = a) { if (a.ready()) return s; }',
    100,
  ),
  Locks: repeated(() => 'synchronized (o) { assert i > 0 : s; }'),
  Lambdas: repeated((n) => `list.forEach(x -> map.put(x + s, ${n}));`),
  LongLambda: method(`Runnable r = () -> { ${times(400, (n) => `map.put(s, i + ${n});`)} };`),
  WideLocals: repeated((n) => `long v${n} = l * ${n}; int w${n} = i; w${n}++; l = v${n} + w${n};`),
  Accessors: `${times(300, (n) => `String f${n};`)} void copy(Accessors a) { ${times(300, (n) => `this.f${n} = a.f${n}; f${n} = (String) (Object) a.f0.trim();`)} }`,
  Constructors: `Constructors() { this(0); } Constructors(int i) { super(); ${times(400, () => 'i *= 31;')} }`,
  Anonymous: repeated(() => 'o = new Object() {};', 50),
};

const some = (code: string) => times(80, () => code);
const run = (code: string) => `void run(int x) { ${some(code)} }`;

/** Code that reaches out of its class, and other forms for which javac adds instructions of its own. */
const HIDDEN_CODE: Record<string, string> = {
  Captured: method(`new Object() { ${run('list.add(s); map.put(s, i);')} };`),
  CapturedTwice: method(
    `new Object() { void a(String t) { new Object() { ${run('list.add(s); list.add(t);')} }; } };`,
  ),
  CapturedByMember: method(`class Local { class In { ${run('list.add(s); map.put(s, i);')} } }`),
  CapturedByLambda: method(`new Object() { ${run('list.forEach(y -> map.put(s, i));')} };`),
  DoubleBraces: method(`new HashMap<String, Object>() {{ ${some('put("k", s); put(s, l);')} }};`),
  Callbacks: repeated(
    () => 'list.forEach(x -> new Thread() { public void run() { map.put(s, i); } }.start());',
    70,
  ),
  LocalCreations: method(
    `class Local { int f() { return i + s.length(); } } ${some('o = new Local(); o = new Local();')}`,
  ),
  InnerCreations: `class In { private In() {} } class Other { ${run('new In(); new InnerCreations().new In();')} }`,
  OuterMembers: `int f; void g() {} class A { class In { ${run('f++; g(); OuterMembers.this.f = x;')} } }`,
  PrivateMembers: `private int f; private static String g; class In { ${run('f++; f += x; g = g.trim();')} }`,
  ProtectedMembers: `abstract class A extends AbstractList<E> { class In { ${run('modCount++; modCount += x;')} } }`,
  Prologue: `int f; class In extends Thread { In(String s) { super(new Thread() { ${run('f++; s.trim();')} }); } }`,
  NeedlessTargets: `static int f; final int k = 300; static void g() {} ${run('this.f = this.k; this.g();')}`,
  GenericFields: `static class B<T> { T v; B<T> next; T[] a; } B<String> b; ${run('x = b.next.v.length(); b.a[0].trim();')}`,
  BoxedCounters: `Integer c; Long d; ${run('c++; d += 2; x = c--;')}`,
  BoundReferences: repeated(() => 'list.forEach(this::equals); list.forEach(list.get(0)::concat);', 50),
  ObjectMethods: repeated(() => 's = map.toString(); o = list.getClass(); o = int.class;', 80),
  Labels: repeated(
    () => 'a: while (true) for (int k = 0; k < i; k++) { if (k == 2) continue a; if (k == 3) break a; }',
    50,
  ),
  EmptyDefaults: repeated(
    () => 'switch (map.get(s)) { case 1: i++; break; case 2: i--; break; default: }',
    50,
  ),
  NestedCatches: method(
    `${times(5, (n) => `try { list.add(s); } catch (Error x${n}) { i++; } finally {`)} i--; }}}}}`,
  ),
  LambdaStrings: method(
    `${times(150, (n) => `list.add("p${n}");`)} Runnable r = () -> { ${times(120, (n) => `list.add("q${n}");`)} };`,
  ),
};

const LATER_SHAPES: Record<string, string> = {
  SwitchExpression: method(
    `i = switch (s) { ${times(300, (n) => `case "k${n}", "j${n}" -> ${n};`)} default -> 0; };`,
  ),
  TypeSwitch: `${times(100, (n) => `record R${n}() {}`)} ${cases('o', 100, (n) => `case R${n} r -> s = r.toString();`, 'default -> {}')}`,
  GuardedSwitch: cases('o', 300, (n) => `case String t when t.length() == ${n} -> s = t;`, 'default -> {}'),
  RecordSwitch: `${times(100, (n) => `record R${n}(int a, String b) {}`)} ${cases('o', 100, (n) => `case R${n}(int a, String b) -> s = b;`, 'default -> {}')}`,
  Bindings: repeated(() => 'if (o instanceof String t && !t.isEmpty()) s = t;'),
};

/** One class for each shape that a release has. */
export function shapesAt(release: number): Program {
  const imports = 'import java.io.*; import java.util.*;';
  const { Entries, Varargs, ...oldest } = { ...SHAPES, ...HIDDEN_CODE };
  const shapes = release < 9 ? oldest : { ...oldest, Entries, Varargs, ...(release >= 21 && LATER_SHAPES) };
  const sources = Object.entries(shapes).map(([name, members]) => ({
    path: `${name}.java`,
    content: `${imports} class ${name} {\n${members}\n}`,
  }));
  sources.push({ path: 'E.java', content: `enum E { ${times(300, (n) => `C${n}`, ',')} }` });
  return { name: `shapes@${release}`, release, sources };
}
