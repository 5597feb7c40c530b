// What is done only for speed must change no answer. The product has no switches, so this file takes each trick out.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Bindings } from '../../src/binder/bindings.js';
import { methodsToImplement, OpenMethods } from '../../src/checks/open-methods.js';
import { compile } from '../../src/index.js';
import { ExecutableElement } from '../../src/model/element/executable-element.js';
import { TypeElement } from '../../src/model/element/type-element.js';
import { Lazy } from '../../src/model/lazy.js';
import * as memberTypes from '../../src/types/member-type.js';
import { filesBelow, readCases } from '../conformance/harness/cases.js';

const { asType } = ExecutableElement.prototype;
const alwaysTrue = (use) => ({ get: use(() => true), set() {} });

/** For each trick, the property that holds it and what stands there instead. `use` notes that it was reached. */
const WITHOUT = {
  'answers shared among compilations': [TypeElement.prototype, 'shared', (use) => ({ get: use(() => null) })],
  'methods that an overrider has settled': [
    OpenMethods.prototype,
    'of',
    (use) => ({ value: use(methodsToImplement) }),
  ],
  'the sweep that needs an annotated type': [Bindings.prototype, 'hasAnnotatedType', alwaysTrue],
  'the sweep that needs a long string': [Bindings.prototype, 'hasLongValue', alwaysTrue],
  'signatures compared part by part': [
    memberTypes,
    'partIn',
    (use) => ({ value: use(() => ({ identity: Symbol() })) }),
  ],
  'lazy values without a closure': [
    Lazy,
    'about',
    (use) => ({
      value: use(
        (clock, subject, compute, onCycle) =>
          new Lazy(clock, () => compute(subject), onCycle && (() => onCycle(subject))),
      ),
    }),
  ],
  'parameters declared on first need': [
    ExecutableElement.prototype,
    'asType',
    (use) => ({
      value: use(function () {
        if (this.isFromSource) this.getParameters();
        return asType.call(this);
      }),
    }),
  ],
};

/** A quarter of the corpus, or all of it with `EXPECT_JAVA_EVERY=1`. */
const programs = ['cases', 'accepted', 'rejected']
  .flatMap((folder) =>
    filesBelow(fileURLToPath(new URL(`../conformance/${folder}`, import.meta.url)), '.cases'),
  )
  .flatMap(readCases)
  .filter(
    ({ settings }) => !settings.classpath && !settings.precompile && !settings.modulepath && !settings.patch,
  )
  .filter((_, i) => process.env.EXPECT_JAVA_EVERY || i % 4 === 0);

function answersOf({ name, sources, settings }) {
  const release = settings.release && Number(settings.release[0]);
  const { diagnostics, rootElements, elements, types } = compile(sources, { release, allowErrors: true });
  const faults = diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
  const members = (faults.length ? [] : rootElements)
    .filter((root) => root instanceof TypeElement)
    .flatMap((root) =>
      elements.getAllMembers(root).map((member) => `${member} ${types.asMemberOf(root.asType(), member)}`),
    );
  return { name, faults, members };
}

test('the corpus gets the same answers with the tricks and without them', () => {
  const withTricks = programs.map(answersOf);
  const reached = new Set();
  const restorers = Object.entries(WITHOUT).map(([trick, [owner, key, replacement]]) => {
    const original = Object.getOwnPropertyDescriptor(owner, key);
    const use = (plain) =>
      function (...args) {
        reached.add(trick);
        return plain.apply(this, args);
      };
    Object.defineProperty(owner, key, { configurable: true, ...replacement(use) });
    return () => (original ? Object.defineProperty(owner, key, original) : delete owner[key]);
  });
  try {
    expect(programs.map(answersOf)).toEqual(withTricks);
  } finally {
    for (const restore of restorers) restore();
  }
  expect([...reached].sort()).toEqual(Object.keys(WITHOUT).sort());
  expect(withTricks.filter(({ faults }) => faults.length).length).toBeGreaterThan(100);
}, 120_000);

test('a class gives the same members of a name, whether it is searched or has a table', () => {
  const named = (more) =>
    compile(`class A { int a; void a() {} class a {} void b() {} void a(int i) {} ${more} }`)
      .element('A')
      .membersNamed('a')
      .map(String);
  const padding = Array.from({ length: 50 }, (_, i) => `int f${i};`).join('');
  expect(named('')).toEqual(['a', 'a()', 'a(int)']);
  expect(named(padding)).toEqual(named(''));
});
