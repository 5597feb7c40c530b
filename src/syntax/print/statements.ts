import { followElses } from '../chains.js';
import type {
  CatchClause,
  DefaultLabel,
  IfBranch,
  IfStatement,
  Statement,
  SwitchCase,
  SwitchExpression,
} from '../tree.js';
import { writeModifiers, writeVariables } from './variables.js';
import type { Writer } from './writer.js';

/** A stray `;` among statements says nothing. That of `if (x);` is no stray. */
export function withoutStrays(statements: readonly Statement[]): Statement[] {
  return statements.filter(({ kind }) => kind !== 'empty');
}

/** Writes a statement or a part of one. */
export function writeStatement(
  out: Writer,
  node: Statement | SwitchExpression | SwitchCase | DefaultLabel | IfBranch | CatchClause,
): void {
  out.mark(node.start);
  switch (node.kind) {
    case 'block':
      return out.braced(withoutStrays(node.statements), node.closeAt);
    case 'localVariables':
      return out.put`${() => writeVariables(out, node.variables)};`;
    case 'localClass':
      return out.piece(node.declaration);
    case 'empty':
      return out.word(';');
    case 'labeled':
      return out.put`${node.label}: ${node.body}`;
    case 'expressionStatement':
      return out.put`${node.expression};`;
    case 'if':
      return writeIf(out, node);
    case 'ifBranch':
      return out.put`if ${node.condition} ${node.body}`;
    case 'assert':
      return node.detail
        ? out.put`assert ${node.condition} : ${node.detail};`
        : out.put`assert ${node.condition};`;
    case 'switch':
    case 'switchExpression':
      out.put`switch ${node.selector}`;
      return out.braced(node.cases, node.closeAt);
    case 'rule':
    case 'group':
      return writeCase(out, node);
    case 'default':
      return out.word('default');
    case 'while':
      return out.put`while ${node.condition} ${node.body}`;
    case 'do':
      return out.put`do ${node.body} while ${node.condition};`;
    case 'for': {
      const [initializers, updates] = [node.initializers, node.updates].map((statements) =>
        statements.map((each) =>
          'variables' in each ? () => writeVariables(out, each.variables) : each.expression,
        ),
      );
      return out.put`for (${initializers!}; ${node.condition}; ${updates!}) ${node.body}`;
    }
    case 'forEach':
      return out.put`for (${node.variable} : ${node.iterable}) ${node.body}`;
    case 'break':
    case 'continue':
      return out.put`${node.kind} ${node.label};`;
    case 'yield':
    case 'return':
    case 'throw':
      return out.put`${node.kind} ${node.value};`;
    case 'synchronized':
      return out.put`synchronized ${node.lock} ${node.body}`;
    case 'try':
      out.word('try');
      if (node.resources.length > 0) out.put` (${() => out.list(node.resources, ';')})`;
      for (const each of [node.body, ...node.catches]) out.put` ${each}`;
      if (node.finally) out.put` finally ${node.finally}`;
      return;
    case 'catch':
      out.put`catch (${() => writeModifiers(out, node.parameter)}${() => out.list(node.types, '|')} `;
      return out.put`${node.parameter.name || '_'}) ${node.body}`;
  }
}

function writeIf(out: Writer, first: IfStatement): void {
  const writeLines = (statements: readonly Statement[]): void => {
    for (const statement of withoutStrays(statements)) out.newLine().piece(statement);
  };
  followElses(first, ({ statement: { branches, otherwise }, before, next, after }) => {
    for (const branch of branches) {
      if (branch !== branches[0]) out.put` else `;
      out.piece(branch);
    }
    if (!next || otherwise?.kind !== 'block') {
      if (otherwise) out.put` else ${otherwise}`;
      return () => {};
    }
    out.put` else `;
    out.mark(otherwise.start).open();
    writeLines(before);
    out.newLine();
    return () => {
      writeLines(after);
      out.mark(otherwise.closeAt).close();
    };
  });
}

function writeCase(out: Writer, node: SwitchCase): void {
  if (node.labels[0]!.start > node.start) out.put`case `;
  out.piece(node.labels);
  if (node.guard) out.put` when ${node.guard}`;
  if (node.kind === 'rule') {
    return out.put` -> ${node.body}${node.body.kind !== 'block' && node.body.kind !== 'throw' && ';'}`;
  }
  out.word(':');
  out.indented(withoutStrays(node.statements));
}
