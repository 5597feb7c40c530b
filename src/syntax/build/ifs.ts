import { child, children, type Cst, findToken, part, placed } from '../grammar/cst.js';
import type { IfBranch, IfStatement, Statement } from '../tree.js';
import { parenthesizedIn } from './expressions.js';
import { bodyOf } from './statements.js';

/** JLS 14.9. The blocks that the rule has read in a loop are nested again. */
export function buildIf(node: Cst): IfStatement {
  const links = [node, ...children(node, 'elseIf')];
  const branches = links.map((link) => buildBranch(part(link, 'ifBranch')));
  let otherwise = child(node, 'statement') ? bodyOf(node) : null;
  let { end } = otherwise ?? branches.at(-1)!;
  const takeFrom = (index: number): IfStatement => {
    const { start } = branches[index]!;
    return { kind: 'if', start, end, at: start, branches: branches.splice(index), otherwise };
  };
  for (const rest of children(node, 'restOfElse')) {
    const index = links.findLastIndex((link, i) => i < branches.length && findToken(link, '{'));
    const { start } = findToken(links[index]!, '{')!;
    const statements = [...ownStatements(links[index]!), takeFrom(index), ...ownStatements(rest)];
    end = rest.last.end;
    otherwise = { kind: 'block', start, end, at: start, statements, closeAt: rest.last.start };
  }
  return takeFrom(0);
}

function ownStatements(node: Cst): Statement[] {
  return children(node, 'blockStatement').map(({ built }) => built as Statement);
}

function buildBranch(node: Cst): IfBranch {
  const { start, end, at } = placed(node);
  return { kind: 'ifBranch', start, end, at, condition: parenthesizedIn(node), body: bodyOf(node) };
}
