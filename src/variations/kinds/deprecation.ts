import type { Diagnostic } from '../../model/diagnostic.js';
import type { Run } from '../build.js';
import { isInOutput, shown } from '../compare/trouble.js';
import { deprecate } from '../rewrite/annotate.js';
import type { Judge, Variation } from '../variation.js';

/** Deprecates one class at a time, of those that the fixture uses, and suppresses the warning in the fixture. */
export const deprecation: Variation = {
  isOnRequest: true,
  advice:
    'Users cannot suppress a warning in generated code, and with -Werror it fails their build, so put @SuppressWarnings("deprecation") on the generated class.',
  *steps({ fixture }) {
    const { bound, classSources, sources } = fixture;
    const used = classSources.filter(({ name, source, classes }) => {
      const isOwnUse = (index: number): boolean => sources[index] === source;
      const isPlain = classes.every((type) => type.kind !== 'ANNOTATION_TYPE');
      return (
        isPlain &&
        bound.sources.some(
          ({ names }, i) => !isOwnUse(i) && names.some(({ element }) => String(element) === name),
        )
      );
    });
    // Code that is generated for a deprecated class is deprecated in spirit too, so those come second.
    const unasked = used.filter((each) => !fixture.isAskedFor(each));
    if (used.length === 0) yield { reason: 'No source of the fixture uses a class of another.' };
    for (const { name, source } of unasked.length ? unasked : used) {
      const { tree } = bound.sources[sources.indexOf(source)]!;
      const rewritten = deprecate(
        bound,
        tree.classes.find((type) => `.${name}`.endsWith(`.${type.name}`))!,
      );
      yield {
        detail: name,
        change: `${name} is deprecated, and the fixture suppresses the warning.`,
        build: { sources: rewritten, warnsOfDeprecation: true },
        control: { sources, warnsOfDeprecation: true },
        rewritten,
        judge,
      };
    }
  },
};

const judge: Judge = ({ trouble, run, base }) => {
  if (!run || trouble) return trouble?.kind === 'refused' ? null : trouble;
  const usual = new Set(warningsIn(base.run).map(({ message }) => message));
  const added = warningsIn(run).filter(({ message }) => !usual.has(message));
  return added.length ? shown('warning', 'The compiler warns:', added) : null;
};

function warningsIn(run: Run): Diagnostic[] {
  return run.diagnostics.filter(
    (one) => one.kind.endsWith('WARNING') && /deprecated/i.test(one.code) && isInOutput(run, one),
  );
}
