import type { SourceFile } from '../../../source/source-file.js';
import { withoutStrays } from '../../../syntax/print/statements.js';
import type { IfStatement, Member, Statement } from '../../../syntax/tree.js';
import { type Node, walk } from '../../../syntax/walk.js';
import type { JavaStatements } from './fragment.js';
import type { Gap } from './gaps.js';
import { Item } from './outline.js';

/** An item for each statement. Each variable of a declaration is one. */
function itemsOf(file: SourceFile, statements: readonly Statement[]): Item[] {
  return withoutStrays(statements)
    .flatMap((each): Statement[] =>
      each.kind === 'localVariables'
        ? each.variables.map((variable) => ({ ...each, variables: [variable] }))
        : [each],
    )
    .map((statement) => new Item(file, statement.kind, statement.start, statement));
}

/** The runs of statements directly within a node: those of a block, or a lone one such as the body of a loop. */
function runsIn(node: Node, wanted: Statement): (readonly Statement[])[] {
  switch (node.kind) {
    case 'block':
    case 'group':
      return [node.statements];
    case 'if': {
      const tail = tailOf(node, wanted);
      return [tail, node.otherwise].flatMap((each) => (each ? [[each]] : []));
    }
    case 'ifBranch':
    case 'while':
    case 'do':
    case 'for':
    case 'forEach':
    case 'labeled':
      return [[node.body]];
    case 'rule': {
      const { body } = node;
      const { start, end } = body;
      const isStatement = body.kind === 'block' || body.kind === 'throw';
      return [
        [isStatement ? body : { kind: 'expressionStatement', start, end, at: start, expression: body }],
      ];
    }
    default:
      return [];
  }
}

/** What follows an `else` is a statement too. Of a chain of `else if`, only one tail can be the wanted `if`. */
function tailOf(chain: IfStatement, wanted: Statement): Statement | null {
  const branches = wanted.kind === 'if' ? chain.branches.slice(1).slice(-wanted.branches.length) : [];
  return branches[0] ? { ...chain, start: branches[0].start, branches } : null;
}

/** An `if` may hold a thousand others, so it is written out only if its first branch is right. */
function isSame(a: Item | undefined, b: Item | undefined): boolean {
  const opening = ({ file, content }: Item): string | false =>
    'branches' in content && new Item(file, 'ifBranch', 0, content.branches[0]!).fingerprint;
  return !!a && a.kind === b?.kind && opening(a) === opening(b) && a.fingerprint === b.fingerprint;
}

/** What keeps some statements from following one another in any block of some members: the first that does not. */
export function statementGaps(expected: JavaStatements, file: SourceFile, members: readonly Member[]): Gap[] {
  const wanted = itemsOf(expected.file, expected.statements);
  const runs: Item[][] = [];
  for (const member of members) {
    walk(member, (node) => {
      for (const run of runsIn(node, wanted[0]!.content as Statement)) runs.push(itemsOf(file, run));
    });
  }

  let best = { length: 0, run: runs.flat(), next: 0 };
  for (const run of runs) {
    for (let start = 0; start < run.length; start++) {
      let length = 0;
      while (isSame(wanted[length], run[start + length])) length++;
      if (length === wanted.length) return [];
      if (length > best.length) best = { length, run, next: start + length };
    }
  }
  const { length, run, next } = best;
  const missing = wanted[length]!;
  const gap = {
    place: length > 0 ? 'the block with the statements before it' : 'every block',
    expected: missing,
  };
  const found = run.find((item) => isSame(missing, item) && !run.slice(next - length, next).includes(item));
  if (found) return [{ ...gap, candidates: run, misplaced: { found, after: run[next - 1]! } }];
  return [{ ...gap, candidates: length > 0 ? run.slice(next) : withFewGiants(run, missing) }];
}

/** In a long chain, most statements hold all the rest. To write each out would take quadratic time. */
function withFewGiants(items: readonly Item[], wanted: Item): Item[] {
  const lengthOf = ({ content }: Item): number => ('start' in content ? content.end - content.start : 0);
  const most = 10 * lengthOf(wanted) + 1000;
  let giants = 0;
  return items.filter((item) => item.kind !== wanted.kind || lengthOf(item) <= most || ++giants <= 3);
}

/** Whether a call that is written without its `;` stands anywhere in some members. */
export function hasCall(
  { file: from, statements }: JavaStatements,
  file: SourceFile,
  members: readonly Member[],
): boolean {
  const [only] = statements;
  if (only?.kind !== 'expressionStatement') return false;
  const { fingerprint } = new Item(from, 'call', 0, only.expression);
  let isThere = false;
  for (const member of members) {
    walk(member, (node) => {
      isThere ||=
        node.kind === 'call' && !node.target && new Item(file, 'call', 0, node).fingerprint === fingerprint;
    });
  }
  return isThere;
}
