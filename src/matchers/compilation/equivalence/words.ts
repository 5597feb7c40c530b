import type { Cst } from '../../../syntax/grammar/cst.js';
import { literalValue } from '../../../syntax/lexer/literal-values.js';
import { words, type Token } from '../../../syntax/lexer/token.js';
import { isNode, partsOf } from './normal-form.js';

/** A token of a tree in normal form. The grammar is unambiguous, so trees are equal if their keys are. */
export interface Word {
  readonly token: Token;
  /** The text of the token, or the type and value of a literal. */
  readonly key: string;
  /** The rule that it belongs to. */
  readonly rule: string;
  /** Its indentation in our layout if it starts a line there; else null. */
  readonly indent: number | null;
}

const LITERALS = words('integer floating char string textBlock');
const BODIES = words('classBody interfaceBody enumBody recordBody block constructorBody switchBlock');
const LINES = words(`packageDeclaration importDeclaration typeDeclaration moduleDeclaration moduleDirective
  classBodyDeclaration compactConstructorDeclaration enumConstant blockStatement switchRule switchBlockStatementGroup`);

/** The words of some trees, in order. */
export function wordsOf(...nodes: readonly Cst[]): Word[] {
  const all: Word[] = [];
  let indent: number | null = 0;

  function visit(node: Cst, depth: number): void {
    const { rule } = node;
    const isBody = BODIES.has(rule) || rule === 'moduleDeclaration';
    if (LINES.has(rule)) indent = depth;
    for (const part of partsOf(node)) {
      if (isNode(part)) {
        const isIndented =
          isBody || (rule === 'switchBlockStatementGroup' && part.rule === 'blockStatements');
        visit(part, isIndented ? depth + 1 : depth);
      } else {
        if (isBody && part.text === '}' && all.at(-1)!.key !== '{') indent = depth;
        all.push({ token: part, key: keyOf(part), rule, indent });
        indent = null;
      }
    }
  }

  for (const node of nodes) visit(node, 0);
  return all;
}

/** A text that is the same for equivalent trees, and for no others. */
export function fingerprintOf(node: Cst): string {
  return wordsOf(node)
    .map(({ key }) => key)
    .join(' ');
}

function keyOf(token: Token): string {
  const literal = LITERALS.has(token.kind) ? literalValue(token, true) : null;
  if (literal === null || typeof literal === 'string') return token.text;
  return literal.type === 'String' ? JSON.stringify(literal.value) : JSON.stringify(literal);
}
