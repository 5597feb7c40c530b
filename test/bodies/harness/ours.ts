import { compile } from '../../../src/index.js';
import { referenceJdk } from '../../support/reference-jdk.js';
import { type Fault, type Program, shortCode } from './program.js';

/** Our errors for a program. An exception counts as one, with the code `threw`. */
export function ourFaults(program: Program, bodies: 'check' | 'skip' = 'check'): Fault[] {
  const { sources, release, classpath, module } = program;
  // The JDK's own sources use classes that the bundled signatures leave out.
  const platform = module ? { jdk: referenceJdk(release) } : { release };
  try {
    return compile(sources, { ...platform, classpath, bodies, allowErrors: true, cache: false })
      .diagnostics.filter(({ kind }) => kind === 'ERROR')
      .map(({ file, line, column, code, message }) => ({
        file,
        line,
        column,
        code: shortCode(code),
        message,
      }));
  } catch (error) {
    const message = String(error.stack).split('\n').slice(0, 8).join('\n');
    return [{ file: '-', line: 0, column: 0, code: 'threw', message }];
  }
}
