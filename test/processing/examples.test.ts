import { fileURLToPath } from 'node:url';
import { compile, sourceDir, sourceFile } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { BuilderProcessor } from '../../docs/examples/builder/builder-processor.js';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';

const CASES = fileURLToPath(new URL('../../docs/examples/builder/cases/', import.meta.url));

describe("the example builder's output", () => {
  needsJdk();

  test.each(['record', 'generics', 'nested', 'generated-type'])('compiles on javac: %s', async (name) => {
    const own = sourceDir(CASES + name).filter(({ path }) => !/[\\/]expected[\\/]/.test(path));
    const inputs = [sourceFile(`${CASES}Builder.java`), ...own];
    const { generatedFiles } = compile(inputs, { processors: [new BuilderProcessor()] });
    expect(generatedFiles).not.toEqual([]);

    const compiled = await compileWithJavac([...inputs, ...generatedFiles], {
      jdk: jdk17,
      args: ['-Xlint:unchecked,rawtypes'],
    });
    expect(compiled).toCompile({ warnings: false });
  });
});
