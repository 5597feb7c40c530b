import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { knownCodes } from '../../../src/matchers/compilation/known-codes.js';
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
