import { words } from '../../../syntax/lexer/token.js';
import type { Word } from './words.js';

const NOTHING_BEFORE = words(', ; ) ] [ . :: ...');
const NOTHING_AFTER = words('( [ . :: @');
const ANGLES = words('typeArguments typeParameters diamond');
const ARRAYS = words('arrayInitializer elementValueArrayInitializer');
const LABELS = words('labeledStatement switchBlockStatementGroup');

/** Lays words out, a declaration or statement to a line, so that a diff shows only what counts. */
export function layOut(all: readonly Word[]): string {
  const pieces = all.map((word, i) => {
    const text = word.token.kind === 'string' || word.token.kind === 'textBlock' ? word.key : word.token.text;
    if (i === 0) return text;
    if (word.indent !== null) return `\n${'  '.repeat(word.indent)}${text}`;
    return touches(all[i - 1]!, word) ? text : ` ${text}`;
  });
  return pieces.join('');
}

function touches(left: Word, right: Word): boolean {
  if (NOTHING_BEFORE.has(right.key) || NOTHING_AFTER.has(left.key)) return true;
  if (left.key === '{') return right.key === '}' || ARRAYS.has(left.rule);
  if (right.key === '}') return ARRAYS.has(right.rule);
  if (ANGLES.has(right.rule)) return right.key === '>' || left.token.kind === 'identifier';
  if (ANGLES.has(left.rule)) return left.key === '<' || right.key === '(';
  if (right.key === '(')
    return /Suffix$|Declarator$|^(annotation|enumConstant|record|unqualified)/.test(right.rule);
  if (right.key === ':') return LABELS.has(right.rule);
  if (left.rule === 'shiftOperator') return right.rule === 'shiftOperator';
  if (left.rule.startsWith('unary')) return right.token.kind !== 'operator' || right.key === '(';
  const endsOperand = left.token.kind === 'identifier' || left.key === ']';
  return endsOperand && right.rule.startsWith('unary');
}
