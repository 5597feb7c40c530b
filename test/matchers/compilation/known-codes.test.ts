import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { knownCodes, requireKnownCode } from '../../../src/matchers/compilation/known-codes.js';
import { folderWith } from '../../suite/support.js';
import { JDKS } from '../../support/needs.js';

const PRINT_KEYS = `class Keys {
  public static void main(String[] args) throws Exception {
    Object bundle = Class.forName("com.sun.tools.javac.resources.compiler").getConstructor().newInstance();
    ((java.util.ResourceBundle) bundle).keySet().forEach(System.out::println);
  }
}`;

describe.each(JDKS)('javac $version', ({ jdk, needs }) => {
  needs();

  test('has no code that a query would refuse', () => {
    const source = join(folderWith({ 'Keys.java': PRINT_KEYS }), 'Keys.java');
    const args = ['--add-exports=jdk.compiler/com.sun.tools.javac.resources=ALL-UNNAMED', source];
    const codes = execFileSync(join(jdk, 'bin/java'), args, { encoding: 'utf8' }).match(
      /^compiler\.(err|warn|note)\.\S+/gm,
    );
    expect(codes.filter((code) => !knownCodes().includes(code))).toEqual([]);
  });
});

test("a query on ecj's diagnostics takes its codes, and not javac's", () => {
  const ask = (code) => () =>
    requireKnownCode('toHaveError', code, 'error', { diagnostics: [], origin: { compiler: 'ecj' } });
  for (const code of ['ecj.UndefinedType', /Undefined/, 'proc.messager']) expect(ask(code)).not.toThrow();
  expect(ask('cant.resolve')).toThrow('ecj has codes of its own');
});
