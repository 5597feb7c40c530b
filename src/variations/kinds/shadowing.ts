import { nameText } from '../../binder/unit.js';
import type { NamedSource } from '../../compilation/sources.js';
import { anyFault } from '../compare/judges.js';
import { qualifyFromJavaLang } from '../rewrite/annotate.js';
import type { Variation } from '../variation.js';

/** Gives the fixture's packages a class that hides one of `java.lang`. */
export const shadowing: Variation = {
  isOnRequest: true,
  advice:
    'A class of the package hides one of java.lang, so generated code has to write java.lang before such a name.',
  *steps({ fixture: { bound } }) {
    const packages = [
      ...new Set(
        bound.sources.flatMap(({ tree }) => (tree.classes.length ? nameText(tree.package?.name ?? []) : [])),
      ),
    ];
    if (packages.length === 0) return yield { reason: 'The fixture declares no class.' };
    for (const name of ['String', 'Object', 'Override']) {
      const rewritten = [...qualifyFromJavaLang(bound, name), ...packages.map((one) => classIn(one, name))];
      const change = `The package has a class of its own that is called ${name}.`;
      yield { detail: name, change, build: { sources: rewritten }, rewritten, judge: anyFault };
    }
  },
};

function classIn(packageName: string, name: string): NamedSource {
  const declaration = `public class ${name} {}\n`;
  return packageName
    ? {
        path: `${packageName.replaceAll('.', '/')}/${name}.java`,
        content: `package ${packageName};\n\n${declaration}`,
      }
    : { path: `${name}.java`, content: declaration };
}
