import { writeMember } from './print/declarations.js';
import { writeChain, writeExpression } from './print/expressions.js';
import { writeStatement } from './print/statements.js';
import { writeAnnotation, writeType } from './print/types.js';
import { writeVariables } from './print/variables.js';
import { type Word, Writer } from './print/writer.js';
import type { Node } from './walk.js';

export type { Word, Writer } from './print/writer.js';

/**
 * The words of a node, or of whatever a function writes, in the one spelling that we choose among those that give
 * the same tree. `source` is the text that the tree was parsed from; none of its code may be deferred.
 */
export function wordsOf(source: string, what: Node | ((out: Writer) => void)): Word[] {
  const out = new Writer(source, writeNode);
  if (typeof what === 'function') what(out);
  else writeNode(out, what);
  return out.words;
}

/** Lays words out, a declaration or statement to a line, so that a diff shows only what counts. */
export function layOut(words: readonly Word[]): string {
  return words.map(({ gap, text }) => gap + text).join('');
}

function writeNode(out: Writer, node: Node): void {
  if ('target' in node) return writeChain(out, node);
  if ('values' in node) return writeAnnotation(out, node);
  if ('modifiers' in node)
    return node.kind === 'variable' ? writeVariables(out, [node]) : writeMember(out, node);
  if (!('start' in node)) return writeType(out, node);
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'this':
    case 'super':
    case 'parenthesized':
    case 'classLiteral':
    case 'newArray':
    case 'arrayInitializer':
    case 'lambda':
    case 'unary':
    case 'increment':
    case 'cast':
    case 'binary':
    case 'instanceof':
    case 'conditional':
    case 'assignment':
    case 'typePattern':
    case 'recordPattern':
    case 'anyPattern':
    case 'deferred':
      return writeExpression(out, node);
    default:
      return writeStatement(out, node);
  }
}
