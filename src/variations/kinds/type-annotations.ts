import { anyDifference } from '../compare/judges.js';
import { nameOf } from '../compare/output.js';
import { annotateMemberTypes } from '../rewrite/annotate.js';
import type { Judge, Variation } from '../variation.js';

const ANNOTATION = {
  path: 'varied/Checked.java',
  content: `package varied;

import java.lang.annotation.*;

@Target(ElementType.TYPE_USE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Checked {}
`,
};

/** Puts a type-use annotation, such as JSpecify's, on the types of members. */
export const typeAnnotations: Variation = {
  advice:
    "The text of a type holds its annotations, so compare types with Types.isSameType, and take names from a type's element or kind rather than from toString.",
  *steps({ fixture }) {
    const annotated = annotateMemberTypes(fixture.bound, 'varied.Checked');
    if (annotated.every(({ content }, i) => content === fixture.sources[i]!.content))
      return yield { reason: 'No member of the fixture has a type to annotate.' };
    const rewritten = [...annotated, ANNOTATION];
    yield {
      detail: 'members',
      change: 'The types of the members have a type-use annotation.',
      build: { sources: rewritten },
      // A processor may list every class that it is given, the annotation too.
      control: { sources: [...fixture.sources, ANNOTATION] },
      rewritten,
      judge,
    };
  },
};

/** Generated code may well copy the annotation. */
const judge: Judge = (seen) => {
  const resources = [...seen.base.run.files, ...(seen.run?.files ?? [])]
    .filter(({ kind }) => kind === 'OTHER')
    .map(nameOf);
  return anyDifference({ counts: ({ name }) => resources.includes(name) })(seen);
};
