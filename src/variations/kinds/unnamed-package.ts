import type { GeneratedFile } from '../../processing/generated-file.js';
import { anyFault, otherOutput } from '../compare/judges.js';
import { nameOf } from '../compare/output.js';
import { dropPackages, packagesOf } from '../rewrite/drop-packages.js';
import type { Judge, Variation } from '../variation.js';

/** Moves the fixture to the unnamed package. */
export const unnamedPackage: Variation = {
  advice:
    'The name of that package is empty, so write no package line and no dot before a class name, or else report an error.',
  *steps({ fixture }) {
    if (fixture.isModular) return yield { reason: 'A module has no unnamed package.' };
    const packages = packagesOf(fixture.bound);
    if (packages.length === 0) return yield { reason: 'The fixture has no package.' };
    if (fixture.bound.sources.some(({ tree }) => tree.package?.annotations.length))
      return yield { reason: 'The fixture annotates a package, which must then have a name.' };
    const rewritten = dropPackages(fixture.bound);
    yield {
      detail: 'no package',
      change: 'The fixture is in the unnamed package.',
      build: { sources: rewritten },
      rewritten,
      judge: (seen) => (seen.trouble ? anyFault(seen) : lostFiles(packages)(seen)),
    };
  },
};

/** A file's name may hold that of its package in any spelling, so only a smaller number proves a loss. */
function lostFiles(packages: readonly string[]): Judge {
  const words = new Set(packages.flatMap((name) => name.toLowerCase().split(/[._$]/)));
  const keyOf = ({ path }: GeneratedFile): string =>
    path
      .split(/[/._$-]|(?=\p{Lu})/u)
      .filter((word) => word && !words.has(word.toLowerCase()))
      .join()
      .toLowerCase();
  return ({ run, base }) => {
    if (!run || !base.hasSteadyFiles) return null;
    const before = base.run.files.filter(({ path }) => !path.includes('package-info'));
    // What is generated once for each package is now generated once.
    if (run.files.length >= new Set(before.map(keyOf)).size) return null;
    const kept = new Set(run.files.map(keyOf));
    const lost = before.filter((file) => !kept.has(keyOf(file)));
    return otherOutput(lost.map((file) => ({ name: nameOf(file), before: [], after: null })));
  };
}
