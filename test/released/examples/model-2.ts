import { compile, ElementScanner14, type VariableElement } from 'expect-java';
import { expect, test } from 'vitest';

class VariableNames extends ElementScanner14<void, string[]> {
  override visitVariable(variable: VariableElement, names: string[]): void {
    names.push(variable.getSimpleName());
  }
}

test('a scanner meets fields and parameters', () => {
  const names: string[] = [];
  new VariableNames().scan(compile('class A { int a; void m(int b) {} }').rootElements, names);
  expect(names).toEqual(['a', 'b']);
});
