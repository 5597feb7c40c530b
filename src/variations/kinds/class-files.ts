import { anyDifference } from '../compare/judges.js';
import { CompiledFixture } from '../compiled-fixture.js';
import type { Variation } from '../variation.js';

/** Has one source at a time come compiled, of those that no processor asked for. */
export const classFiles: Variation = {
  needsJava: 'It needs class files, which only a real compiler makes.',
  advice:
    'A class from a library or an earlier build has no doc comments, syntax trees or annotations of SOURCE retention, so do not depend on these.',
  async *steps(context) {
    const { fixture } = context;
    const unasked = fixture.classSources.filter(
      (each) => !fixture.isAskedFor(each) && fixture.without(each).length > 0,
    );
    if (unasked.length === 0) return yield { reason: 'The processors ask for every source.' };
    const compiled = await CompiledFixture.of(context);
    if ('reason' in compiled) return yield compiled;
    for (const each of unasked) {
      const names = each.classes.map((type) => type.getQualifiedName());
      const isOwn = (name: string): boolean => names.includes(name);
      const sources = fixture.without(each);
      yield {
        detail: each.name,
        change: `${each.source.path} is not among the sources: its classes are on the class path.`,
        build: { sources, adjust: compiled.onClassPath(isOwn) },
        judge: anyDifference(),
        excuse: {
          build: { sources, adjust: compiled.onClassPath(isOwn, names) },
          // A compiler lists the classes that it is given by name before those of the sources.
          control: { sources: [each.source, ...sources] },
          reason: 'A processor asks for it as a root element.',
        },
      };
    }
  },
};
