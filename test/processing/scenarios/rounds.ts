import { acting, generate, PLAIN, type Scenarios, type Script } from './scenario.js';

const ANNOTATED = {
  'p/A.java': 'package p; @X @q.Z class A { @Y int f; @Deprecated @X.In void m() {} }',
  'p/X.java': 'package p; @interface X { @interface In {} }',
  'p/Y.java': 'package p; @interface Y {}',
  'q/Z.java': 'package q; public @interface Z {}',
};
const MODULAR = { ...ANNOTATED, 'module-info.java': '@Deprecated module m {}' };
const each = (...patterns: string[]): Script[] => patterns.map((pattern) => ({ supports: [pattern] }));
const many = (count: number) => Array.from({ length: count }, (_, i) => `Note${i * 7}`);

export const rounds: Scenarios = {
  patterns: {
    sources: ANNOTATED,
    processors: each('*', 'p.X', 'p.*', 'p.X.*', 'p.X.In', 'p.X$In', 'java.*', 'X', 'p', 'r.*', 'p.Missing'),
  },
  'malformed patterns': {
    sources: ANNOTATED,
    processors: each('p*', '*.X', 'p.*.In', '', 'p..X', ' p.X', 'p.X ', '.*', 'a/b/p.X', '*/p.X', 'p.(X|Y)'),
  },
  'no patterns, and repeated ones': {
    sources: ANNOTATED,
    processors: [{ supports: [] }, { supports: ['p.X', 'p.*'] }, { supports: ['*', 'p.X'] }],
  },
  'module patterns in the unnamed module': {
    sources: ANNOTATED,
    processors: each(
      '/p.X',
      'm/p.X',
      'java.base/java.lang.Deprecated',
      'java.base/java.*',
      'java.base/*',
      '/*',
    ),
  },
  'module patterns in a module': {
    sources: MODULAR,
    processors: each('p.X', 'm/p.X', 'm/p.*', 'n/p.X', '/p.X', 'm/*', 'm/java.lang.Deprecated'),
  },
  'no annotations': { sources: PLAIN, processors: each('p.X', '*', 'p.*', '*') },
  'claiming with no annotations': { sources: PLAIN, processors: [{ claims: true }, {}] },
  'claiming all': { sources: ANNOTATED, processors: [{ claims: true }, {}, { supports: ['p.X'] }] },
  'claiming some': {
    sources: ANNOTATED,
    processors: [
      { supports: ['p.X', 'p.Y'], claims: true },
      { supports: ['p.X'] },
      { supports: ['p.*'] },
      {},
    ],
  },
  'claiming the only annotation keeps * from running': {
    sources: { 'p/A.java': 'package p; @Deprecated class A {}' },
    processors: [{ supports: ['java.lang.Deprecated'], claims: true }, {}],
  },
  'a called processor is called in every later round': {
    sources: ANNOTATED,
    processors: [
      { supports: ['p.Y'], claims: true, steps: [generate(1, 'B', '@X class B {}'), generate(2, 'C')] },
      { supports: ['p.X'], claims: true },
      { supports: ['q.Z'] },
      { supports: ['r.Never'] },
    ],
  },
  'a processor first called in a later round': {
    sources: PLAIN,
    processors: [
      { supports: ['java.lang.Deprecated'], steps: [generate(1, 'C')] },
      { steps: [generate(1, 'B', '@Deprecated class B {}')] },
    ],
  },
  'a processor first reached in a later round': {
    sources: { 'p/A.java': 'package p; @Deprecated class A {}' },
    processors: [{ supports: ['java.lang.Deprecated'], claims: true, steps: [generate(1, 'B')] }, {}],
  },
  ...Object.fromEntries(
    [2, 3, 4, 7, 12, 13, 30].map((count) => [
      `the order of ${count} annotations`,
      acting({
        'p/A.java': `package p; ${many(count)
          .map((name) => `@${name}`)
          .join(' ')} class A {} ${many(count)
          .map((name) => `@interface ${name} {}`)
          .join(' ')}`,
      }),
    ]),
  ),
  'the order of root elements': acting(
    {
      'p/B.java': 'package p; class B {} class B2 { class In {} }',
      'q/package-info.java': 'package q;',
      'module-info.java': 'module m {}',
      'p/package-info.java': '@Deprecated package p;',
      'p/A.java': 'package p; class A {}',
    },
    generate(1, 'Z'),
    [1, 'source', 'r.package-info', '@Deprecated package r;'],
    generate(1, 'C'),
  ),
  'only an empty file': acting({ 'p/A.java': '' }),
  'a source made in init': acting(PLAIN, generate('init', 'B')),
  'a resource starts no round': acting(PLAIN, [1, 'resource', 'CLASS_OUTPUT', '', 'a.txt', 'a']),
  'an empty source starts a round': acting(PLAIN, [1, 'source', 'p.B', '']),
  'a generated class is not there until the next round': acting(
    PLAIN,
    generate(1, 'B'),
    [1, 'exists', 'p.B'],
    [2, 'exists', 'p.B'],
  ),
  options: {
    sources: PLAIN,
    options: { 'b.c': '2', a: '1', flag: null, empty: '' },
    processors: [{ options: ['a', 'b.c', 'flag', 'empty', 'unused'], steps: [['init', 'options']] }],
  },
  'an option that nobody supports': { sources: PLAIN, options: { a: '1', b: '2' }, processors: [{}] },
  'an option of a processor that never runs': {
    sources: PLAIN,
    options: { a: '1' },
    processors: [{ supports: ['p.X'], options: ['a'] }],
  },
  'an unsupported option and an error': {
    ...acting(PLAIN, [1, 'message', 'ERROR', 'no']),
    options: { a: '1' },
  },
  'a malformed supported option': { sources: PLAIN, processors: [{ options: ['a-b'] }, {}] },
  'source versions': {
    sources: PLAIN,
    processors: [{ version: 'RELEASE_8', steps: [[1, 'version']] }, { version: 'RELEASE_17' }],
  },
};
