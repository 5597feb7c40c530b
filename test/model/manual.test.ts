import { readFileSync } from 'node:fs';
import { compile, ElementFilter } from 'expect-java';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/source/limits.js';
import { model } from './fixture.js';

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

/** The methods in the manual's table, by interface. A row with an empty first cell continues the one above. */
function documentedMethods(): Map<string, string[]> {
  const table = new Map<string, string[]>();
  let methods: string[] = [];
  const section = page('model')
    .split(/^## /m)
    .find((text) => text.startsWith('Methods'))!;
  for (const [, name, cell] of section.matchAll(/^\| +(?:`(\w+)` +)?\|([^|]*)\|/gm)) {
    if (name) table.set(name, (methods = []));
    methods.push(...Array.from(cell!.matchAll(/`(\w+)\(/g), (match) => match[1]!));
  }
  return table;
}

const [herd, variable, module] = [
  model.element('Herd'),
  model.element('Herd<T>'),
  model.element('zoo.animals/'),
];
const [, requires, exports, opens, uses, provides] = module.getDirectives();
const [mirror] = herd.getAnnotationMirrors();
const SAMPLES: Record<string, unknown> = {
  Types: model.types,
  Elements: model.elements,
  ElementFilter,
  JavaFileObject: model.elements.getFileObjectOf(herd),
  AnnotatedConstruct: model.type('int'),
  Element: variable,
  TypeElement: herd,
  ExecutableElement: model.element('Herd#run'),
  VariableElement: model.element('Herd#pens'),
  TypeParameterElement: variable,
  RecordComponentElement: model.element('Point#x'),
  PackageElement: model.element('zoo'),
  ModuleElement: module,
  Directive: uses,
  RequiresDirective: requires,
  ExportsDirective: exports,
  OpensDirective: opens,
  UsesDirective: uses,
  ProvidesDirective: provides,
  AnnotationMirror: mirror,
  AnnotationValue: [...mirror!.getElementValues().values()][0],
  TypeMirror: model.type('void'),
  DeclaredType: herd.asType(),
  ArrayType: model.type('int[]'),
  TypeVariable: variable.asType(),
  WildcardType: model.type('?'),
  IntersectionType: variable.asType().getUpperBound(),
  ExecutableType: model.element('Herd#run').asType(),
};
const documented = documentedMethods();
const specification = compile(
  `import javax.lang.model.*; import javax.lang.model.element.*; import javax.lang.model.element.ModuleElement.*;
   import javax.lang.model.type.*; import javax.lang.model.util.*;`,
);

test('the manual lists every interface', () => {
  expect([...documented.keys()].sort()).toEqual(Object.keys(SAMPLES).sort());
});

test.each([...documented])(
  'the methods of %s in the manual exist, and are all that Java has',
  (name, methods) => {
    expect(
      methods.filter((method) => typeof Reflect.get(SAMPLES[name] as object, method) !== 'function'),
    ).toEqual([]);
    if (name === 'JavaFileObject') return;
    const base = name.endsWith('Element') ? documented.get('Element')! : [];
    const listed = [...methods, ...base, ...documented.get('AnnotatedConstruct')!, 'toString'];
    const specified = ElementFilter.methodsIn(specification.element(name).getEnclosedElements())
      .filter((method) => method.getModifiers().has('PUBLIC'))
      .map((method) => method.getSimpleName());
    expect(specified.filter((method) => !listed.includes(method))).toEqual([]);
  },
);

test.each(Object.entries(LIMITS))('the manual gives the limit %s', (name, limit) => {
  const text = name === 'entrySize' ? `${limit / 2 ** 20} MiB` : limit.toLocaleString('en-US');
  expect(page('diagnostics').split('## Limits')[1]).toContain(` ${text} `);
});
