import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { nameSources } from '../../src/compilation/sources.js';

const codesOf = (text: string, options = {}) => compile(text, options).diagnostics.map(({ code }) => code);

test('the same text is parsed anew for each release', () => {
  const text = 'record R(int x) {}';
  expect(codesOf(text, { release: 11 })).toEqual(['compiler.err.feature.not.supported.in.source.plural']);
  expect(codesOf(text, { release: 17 })).toEqual([]);
  expect(codesOf(text)).toEqual([]);
});

test('a name that a later release forbids is a warning before it', () => {
  expect(codesOf('class record { int _; }', { release: 8 })).toEqual([
    'compiler.warn.restricted.type.not.allowed.preview',
    'compiler.warn.underscore.as.identifier',
  ]);
});

test('a compact source file is not named after a class in it', () => {
  const text = '@A({1}) record R() {} void main() {}';
  expect(nameSources('test', text)[0].path).toBe('Source.java');
  expect(compile(text.slice(8)).rootElements.map(String)).toEqual(['Source']);
  expect(nameSources('test', '@A({1}) record R() {}')[0].path).toBe('R.java');
});
