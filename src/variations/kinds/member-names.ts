import type { TypeElement } from '../../model/element/type-element.js';
import { KEYWORDS } from '../../syntax/lexer/token.js';
import { CLASH_ADVICE, renamingSteps } from '../renamings.js';
import { renameMember } from '../rewrite/rename.js';
import { stemOf, withStem } from '../rewrite/spelling.js';
import { libraryMethodsOf, memberSubjects, membersOf, unusedName } from '../rewrite/subjects.js';
import type { Variation } from '../variation.js';

/** Gives one member at a time an awkward name. */
export const memberNames: Variation = {
  advice: CLASH_ADVICE,
  steps(context) {
    const { bound } = context.fixture;
    const members = membersOf(bound);
    // Processors match members by name, so two that get the same one would be joined.
    const taken = new Set(members.map((member) => stemOf(member.getSimpleName())));
    const wouldOverride = (subject: string, name: string): boolean =>
      members
        .filter((member) => member.kind === 'METHOD' && stemOf(member.getSimpleName()) === subject)
        .some((method) =>
          libraryMethodsOf(bound, method.getEnclosingElement() as TypeElement).some(
            (other) => other.getSimpleName() === withStem(method.getSimpleName(), name),
          ),
        );
    return renamingSteps(context, {
      noun: 'member',
      subjects: memberSubjects(bound),
      harmless: unusedName(bound, 'zebra'),
      usual: ['yield', 'my$name'],
      keywords: ['record', 'var', 'sealed', 'permits', 'when'],
      candidateFor: (name) => (KEYWORDS.has(name) ? null : name),
      allows: (subject, name) => !taken.has(stemOf(name)) && !wouldOverride(subject, name),
      rename: (subject, name) => renameMember(bound, subject, name),
    });
  },
};
