import { walk } from '../../src/syntax/walk.js';

/** Our kind of node for each rule of java-parser that has just one. Not `yield`: it reads `yield a;` as a variable. */
const KINDS = {
  lambdaExpression: 'lambda',
  castExpression: 'cast',
  methodReferenceSuffix: 'methodReference',
  classLiteralSuffix: 'classLiteral',
  arrayAccessSuffix: 'arrayAccess',
  arrayCreationExpression: 'newArray',
  unqualifiedClassInstanceCreationExpression: 'newObject',
  methodInvocationSuffix: 'call',
  explicitConstructorInvocation: 'call',
  literal: 'literal',
  typePattern: 'typePattern',
  recordPattern: 'recordPattern',
  ifStatement: 'ifBranch',
  basicForStatement: 'for',
  enhancedForStatement: 'forEach',
  labeledStatement: 'labeled',
  switchRule: 'rule',
  switchBlockStatementGroup: 'group',
  catchClause: 'catch',
  methodHeader: 'method',
  annotationInterfaceElementDeclaration: 'method',
  constructorDeclaration: 'constructor',
  enumConstant: 'enumConstant',
};
const COUNTED = new Set(Object.values(KINDS));

function add(counts: Map<string, number>, kind: string): void {
  if (COUNTED.has(kind)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
}

const firstWord = (node): string => node.image ?? firstWord(Object.values(node.children)[0][0]);

/** How often the classes in a tree of java-parser, run as published, have each construct. */
export function stockCounts(cst): Map<string, number> {
  const counts = new Map<string, number>();
  const visit = ({ name, children }): void => {
    if (!children || name === 'packageDeclaration' || name === 'moduleDeclaration') return;
    // It takes some records for methods.
    if (name !== 'methodHeader' || firstWord(children.result[0]) !== 'record') add(counts, KINDS[name]);
    // It has the `null` of a label as a bare token.
    if (name === 'switchLabel' && children.Null) add(counts, 'literal');
    Object.values(children).flat().forEach(visit);
  };
  visit(cst);
  return counts;
}

/** The same for our tree. */
export function ourCounts(unit): Map<string, number> {
  const counts = new Map<string, number>();
  // The variables of a declaration share their annotations.
  const nodes = new Set();
  for (const type of unit.classes) walk(type, (node) => void nodes.add(node));
  for (const { kind } of nodes) add(counts, kind === 'constructorCall' ? 'call' : kind);
  return counts;
}
