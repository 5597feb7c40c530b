import { unwrap } from '../grammar/cst.js';
import { afterLast, missing } from '../grammar/failures.js';
import { until } from '../grammar/lookahead.js';
import type { Rules } from '../grammar/rule.js';
import { plainAnnotation } from '../short-cuts/annotations.js';
import { assignmentIn } from './operators.js';

/** JLS 9.7 */
export const ANNOTATIONS: Rules = {
  annotation: {
    amendment: "'@' typeName ('(' elementValuePairList? ')')?",
    decisions: { 'elementValuePairList?': until(')') },
    isNesting: true,
    shortCut: plainAnnotation,
  },
  elementValuePair: {
    amendment: "(Identifier '=')? elementValue",
    decisions: { 'Identifier?': (stream, i) => stream.isNameBefore('=', i) },
  },
  elementValue: {
    amendment: 'annotation | elementValueArrayInitializer | expression',
    after(node, { stream }) {
      const assignment = assignmentIn(unwrap(node));
      if (assignment) missing("',' or ')'", stream, stream.positionOf(assignment));
    },
  },
  elementValueArrayInitializer: {
    decisions: { 'elementValueList?': until('} ,') },
    expectedFor: { '}': afterLast("',' or '}'") },
    isNesting: true,
  },
};
