import { runInNewContext } from 'node:vm';
import { compile } from 'expect-java';
import { expect, test } from 'vitest';

const FILES = { 'out/p/A.java': 'package p; class A extends B {}', 'out/p/B.java': 'package p; class B {}' };

test.for([
  ['an object', FILES],
  ['a Map', new Map(Object.entries(FILES))],
  ['an object with no prototype', Object.assign(Object.create(null), FILES)],
  ['an object of another realm', runInNewContext('({ ...files })', { files: FILES })],
  ['tables in an array', Object.entries(FILES).map((entry) => new Map([entry]))],
])('%s of paths to text stands for those sources', ([, sources]) => {
  const model = compile(sources);
  const paths = model.rootElements.map((root) => model.elements.getFileObjectOf(root).getName());
  expect(paths).toEqual(Object.keys(FILES));
});

test.for([
  [{ ...FILES, 'pom.xml': '<project/>' }, /paths that end with \.java.*'pom\.xml'/],
  [new Map([['p.A', 'class A {}']]), /paths that end with \.java.*'p\.A'/],
  [{ 'A.java': undefined }, /Java text for A\.java, but got undefined/],
  [{ 'A.java': { lines: [] } }, /Java text for A\.java/],
  [{ path: 'A.java', contents: 'class A {}' }, /\{ path, content \}/],
  [Promise.resolve(FILES), /Promise/],
  [new Set(['class A {}']), /Set/],
])('%o is refused', ([sources, message]) => {
  expect(() => compile(sources)).toThrow(message);
});
