import type { NamedSource } from '../../compilation/sources.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import { anyFault, otherOutput } from '../compare/judges.js';
import { nameOf } from '../compare/output.js';
import { moveToPackage } from '../rewrite/move.js';
import { unusedName } from '../rewrite/subjects.js';
import type { Judge, Variation } from '../variation.js';

/** Moves the fixture to the unnamed package. */
export const unnamedPackage: Variation = {
  advice:
    'The name of that package is empty, so write no package line and no dot before a class name, or else report an error.',
  *steps({ fixture }) {
    const { bound } = fixture;
    if (fixture.isModular) return yield { reason: 'A module has no unnamed package.' };
    if (bound.sources.some(({ tree }) => tree.package?.annotations.length))
      return yield { reason: 'The fixture annotates a package, which must then have a name.' };
    const staying = fixture.classSources
      .filter((each) => fixture.belongsToProcessor(each))
      .map(({ source }) => source.path);
    const moves = ({ path }: NamedSource): boolean => !staying.includes(path);
    if (!bound.sources.some(({ source, tree }) => moves(source) && tree.package))
      return yield { reason: 'The fixture has no package to lose.' };
    const rewritten = moveToPackage(bound, moves, '');
    const harmless = unusedName(bound, 'zebra');
    yield {
      detail: 'no package',
      change: 'The fixture is in the unnamed package.',
      build: { sources: rewritten },
      // If a string or an option names the package, the fixture cannot move to any other.
      control: { sources: moveToPackage(bound, moves, harmless) },
      rewritten,
      judge: (seen) => (seen.trouble ? anyFault(seen) : lostFiles(harmless)(seen)),
    };
  },
};

/** A file's name may be made from that of its package in any way, so only a smaller number proves a loss. */
function lostFiles(packageName: string): Judge {
  const keyOf = ({ path }: GeneratedFile): string =>
    path
      .toLowerCase()
      .replaceAll(packageName, '')
      .replace(/[/._$-]/g, '');
  return ({ run, base }) => {
    const before = base.run.files.filter(({ path }) => !path.includes('package-info'));
    if (!run || !base.hasSteadyFiles || run.files.length >= before.length) return null;
    const kept = new Set(run.files.map(keyOf));
    const lost = before.filter((file) => !kept.has(keyOf(file)));
    return otherOutput(
      lost.map((file) => ({ name: nameOf(file).replace(`${packageName}/`, ''), before: [], after: null })),
    );
  };
}
