import { findJdk } from '../../classfile/find-jdk.js';
import { anyDifference } from '../compare/judges.js';
import type { Compiler } from '../options.js';
import type { Variation } from '../variation.js';

/** Compiles with each of the option `compilers`. */
export const compilers: Variation = {
  needsJava: 'Processors in TypeScript do not run in a real compiler.',
  advice:
    'The usual cause is reliance on what one compiler happens to do, such as the text of toString, the order of ' +
    "members or javac's internal classes, so keep to what javax.lang.model specifies.",
  *steps({ fixture: { sources }, compilers }) {
    if (compilers.length === 0) yield { reason: "The option 'compilers' names no other compiler." };
    const names = compilers.map(nameOf);
    for (const [i, compiler] of compilers.entries()) {
      const namesakes = names.slice(0, i).filter((name) => name === names[i]).length;
      const detail = namesakes ? `${names[i]} (${namesakes + 1})` : names[i]!;
      const given = Object.entries(compiler).filter(([, value]) => value !== undefined);
      const sideJvm = compiler.jdk || compiler.jvmArgs ? 'compilers' : undefined;
      // ecj has no `lint`, and no warning is a finding here.
      yield {
        detail,
        change: `The compiler is ${detail}.`,
        build: {
          sources,
          adjust: (user) => ({
            ...user,
            ecj: undefined,
            lint: undefined,
            ...Object.fromEntries(given),
            sideJvm,
          }),
        },
        isRequired: true,
        judge: anyDifference(),
      };
    }
  },
};

function nameOf({ ecj, jdk, release }: Compiler): string {
  const parts = [ecj && 'ecj', jdk && `jdk ${findJdk(jdk).version}`, release && `release ${release}`];
  return parts.filter(Boolean).join(', ') || 'javac';
}
