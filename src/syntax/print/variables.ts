import { MODIFIERS } from '../lexer/token.js';
import type { Declaration, FieldDeclaration, ParameterNode, TypeNode, Variable } from '../tree.js';
import { takeApart, writeAnnotations, writeDimension } from './types.js';
import type { Writer } from './writer.js';

const MODIFIER_ORDER = [...MODIFIERS, 'sealed', 'non-sealed', 'transitive'];

/** Writes keywords in the usual order, each with a space after it. */
export function writeKeywords(out: Writer, keywords: readonly string[]): void {
  const rank = (word: string): number => MODIFIER_ORDER.indexOf(word);
  for (const word of keywords.toSorted((a, b) => rank(a) - rank(b))) out.put`${word} `;
}

/** Annotations keep their order, which shows in the model. */
export function writeModifiers(out: Writer, { start, annotations, modifiers }: Declaration): void {
  writeAnnotations(out.mark(start), annotations);
  writeKeywords(out, modifiers);
}

/** Writes as much of a type as stands before the name at `at`, and a space. */
export function writeTypeBefore(out: Writer, type: TypeNode, at: number, isVarArgs = false): void {
  const { element, dimensions } = takeApart(type);
  out.piece(element);
  for (const each of dimensions) {
    if (isVarArgs && each === dimensions.at(-1)) writeDimension(out, each, () => out.put`...`);
    else if (each.at < at) writeDimension(out, each);
  }
  out.put` `;
}

/** Writes the brackets of a type that stand after the name at `at`. */
export function writeTypeAfter(out: Writer, type: TypeNode | null, at: number): void {
  for (const each of type ? takeApart(type).dimensions : []) if (each.at > at) writeDimension(out, each);
}

/** Writes the variables of one declaration, with no `;`. */
export function writeVariables(
  out: Writer,
  variables: readonly (Variable | FieldDeclaration | ParameterNode)[],
): void {
  const first = variables[0]!;
  writeModifiers(out, first);
  if (first.type) writeTypeBefore(out, first.type, first.at, 'isVarArgs' in first && first.isVarArgs);
  else if ('varAt' in first && first.varAt >= 0) out.put`var `;
  out.piece(
    variables.map((each) => () => {
      out.mark(each.at).word(each.name || '_');
      writeTypeAfter(out, each.type, each.at);
      if ('initializer' in each && each.initializer) out.put` = ${each.initializer}`;
    }),
  );
}
