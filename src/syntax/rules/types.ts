import type { Context } from '../grammar/context.js';
import { child, type Cst, isIn } from '../grammar/cst.js';
import { here } from '../grammar/failures.js';
import { OTHERWISE, type Rule, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { PRIMITIVES, RESTRICTED, type Token } from '../lexer/token.js';
import { refuse } from '../problems.js';
import { plainTypeParameters } from '../short-cuts/types.js';

/** JVMS 4.3.2 */
const MAX_DIMENSIONS = 255;

const INLINED: Rule = { isInlined: true };

/** JLS 4. As in javac, any type parses where the JLS has a class or reference type. */
export const TYPES: Rules = {
  referenceType: {
    amendment: 'annotation* unannType',
    before(stream, i, context) {
      if (stream.text(i - 1) === 'instanceof') checkPrimitiveTest(stream, i, context);
    },
  },
  interfaceType: { amendment: 'referenceType', isInlined: true },
  unannType: { after: checkRestrictedType, expected: here('a type') },
  unannReferenceType: INLINED,
  unannClassOrInterfaceType: INLINED,
  unannClassType: INLINED,
  // `@A int[]::new`
  unannPrimitiveTypeWithOptionalDimsSuffix: { amendment: 'annotation* original' },
  unannPrimitiveType: { amendment: "original | 'void'", isInlined: true },
  numericType: INLINED,
  integralType: INLINED,
  floatingPointType: INLINED,
  dims: {
    after({ first, tokens: brackets }) {
      if (brackets.length <= 2 * MAX_DIMENSIONS) return;
      refuse('limit.dimensions', `an array type may have at most ${MAX_DIMENSIONS} dimensions`, first.start);
    },
  },

  typeArguments: { expectedFor: { '>': here("',' or '>'") }, isNesting: true },
  typeArgument: {
    decisions: {
      wildcard: (stream, i) => stream.text(stream.afterAnnotations(i)) === '?',
      referenceType: OTHERWISE,
    },
    isInlined: true,
  },
  typeParameters: { shortCut: plainTypeParameters },
  typeBound: { amendment: "'extends' referenceType additionalBound*" },
  typeIdentifier: {
    // java-parser defines this one in its parser class, which is not bundled.
    amendment: 'Identifier',
    after(node, context) {
      const name = node.first;
      if (isIn(node, 'simpleTypeName') || !isRestricted(name, name.start, context)) return;
      context.report(
        'restricted.type.not.allowed',
        `'${name.text}' cannot be the name of a type`,
        name.start,
      );
    },
  },
};

/** Whether a primitive type starts at `i`, perhaps annotated. */
export function isPrimitive(stream: TokenStream, i: number): boolean {
  return PRIMITIVES.has(stream.text(stream.afterAnnotations(i)));
}

/** Whether a `var` at `i` stands in the place of a type, rather than naming one. */
export function isInferred(stream: TokenStream, i: number, { level }: Context): boolean {
  return stream.isName(i + 1) && level.allows('localVariableInference');
}

/**
 * Refuses a primitive type that is tested for, or is a whole pattern. javac does so once it knows the types, and so do
 * the checks of bodies; this is for when they will not run.
 */
export function checkPrimitiveTest(stream: TokenStream, i: number, context: Context): void {
  if (context.keepsStatements || !context.level.has('previewsPrimitivePatterns')) return;
  const type = stream.afterModifiers(i);
  if (PRIMITIVES.has(stream.text(type)) && !stream.isDimension(type + 1))
    context.require('primitivePatterns', stream.token(i).start);
}

/** Reports a word such as `var` where it can neither name a type nor stand for one. */
export function reportRestricted({ text, start }: Token, { report }: Context): void {
  report('restricted.type.not.allowed.here', `'${text}' cannot be used as a type here`, start);
}

/** Reports a `var` whose variable has brackets. */
export function reportVarArray({ start }: Token, { report }: Context): void {
  report('restricted.type.not.allowed.array', "'var' cannot be the element type of an array", start);
}

/** Whether a word cannot name a type at this level. Where it still can, there is a warning at `at`. */
function isRestricted({ text }: Token, at: number, { level, warn }: Context): boolean {
  const feature = RESTRICTED.get(text);
  if (!feature || level.allows(feature)) return !!feature;
  const key = `restricted.type.not.allowed${text === 'var' || text === 'yield' ? '' : '.preview'}`;
  warn(key, `'${text}' is read as the name of a type at this release, and cannot be one in later ones`, at);
  return false;
}

function checkRestrictedType(node: Cst, context: Context, next: number): void {
  const word = node.first;
  if (!RESTRICTED.has(word.text)) return;
  const isQualified = node.tokens.length > 1;
  if (isQualified || child(node, 'typeArguments')) return;
  const isLocal = isIn(node, 'localVariableType');
  if (!isRestricted(word, isLocal ? context.stream.token(next).start : word.start, context)) return;
  const couldBeInferred = isLocal || isIn(node, 'lambdaParameterType');
  if (word.text !== 'var' || !couldBeInferred) reportRestricted(word, context);
  else if (word !== node.last) reportVarArray(word, context);
}
