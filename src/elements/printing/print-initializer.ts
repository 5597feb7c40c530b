import type { Element } from '../../model/element/element.js';
import { layOut, wordsOf } from '../../syntax/print.js';
import { declarationOf, type SourceDeclaration, sourceOf } from '../source-declaration.js';

/** The arguments of an enum constant in parentheses; empty if it has none, or no source. */
export function printArguments(constant: Element): string {
  const { file, member } = declared(constant) ?? {};
  if (member?.kind !== 'enumConstant' || member.arguments.length === 0) return '';
  return layOut(wordsOf(file!.content, (out) => out.put`(${member.arguments})`));
}

/** Ends the text of a field with its initializer. The value of a constant that is worked out moves to a comment. */
export function withInitializer(field: Element, text: string): string {
  const { file, member } = declared(field) ?? {};
  const initializer = member?.kind === 'field' && member.initializer;
  if (!initializer) return `${text};`;
  const written = layOut(wordsOf(file!.content, initializer));
  const nameEnd = text.indexOf(` ${member.name} = `) + member.name.length + 1;
  if (field.kind !== 'FIELD' || field.getConstantValue() === null) return `${text} = ${written};`;
  const value = text.slice(nameEnd + ' = '.length);
  if (initializer.kind === 'literal' || value === written) return `${text};`;
  return `${text.slice(0, nameEnd)} = ${written}; // ${value}`;
}

function declared(element: Element): SourceDeclaration | null {
  const source = sourceOf(element);
  if (source && !source.unit) {
    const { path } = element.info.site!.file;
    throw new SyntaxError(`The initializers of ${path} cannot be shown: ${source.problems.at(-1)!.message}`);
  }
  return declarationOf(element);
}
