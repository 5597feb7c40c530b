import { CLASH_ADVICE, renamingSteps } from '../renamings.js';
import { renameType } from '../rewrite/rename.js';
import { capitalized } from '../rewrite/spelling.js';
import { typeSubjects, unusedName } from '../rewrite/subjects.js';
import { namesIn } from '../rewrite/written-names.js';
import type { Variation } from '../variation.js';

/** Gives one class at a time an awkward name. */
export const typeNames: Variation = {
  advice: CLASH_ADVICE,
  steps(context) {
    const { program, sources, generated } = context.fixture.bound;
    const { bound } = context.fixture;
    // To hide a class of java.lang from generated code is the variation `shadowing`.
    const hidden = generated
      .flatMap(({ source, tree }) => namesIn(source.content, tree, program))
      .filter(({ text, qualifier }) => !qualifier && program.topLevelClass('java.lang', text));
    const taken = new Set([...sources.flatMap(({ names }) => names), ...hidden].map(({ text }) => text));
    return renamingSteps(context, {
      noun: 'class',
      subjects: typeSubjects(bound),
      harmless: unusedName(bound, 'Zebra'),
      usual: ['Package', 'My$Name'],
      keywords: ['Default', 'Class', 'Null', 'Yield'],
      candidateFor: (name) => (capitalized(name) === name ? null : capitalized(name)),
      allows: (_, name) => !taken.has(name),
      rename: (subject, name) => renameType(bound, subject, name),
    });
  },
};
