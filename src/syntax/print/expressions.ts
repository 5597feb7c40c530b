import { linksOf } from '../chains.js';
import type { Conditional, Expression, Literal, NewArray, Pattern, TypeNode } from '../tree.js';
import { writeClassBody } from './declarations.js';
import { takeApart, writeDimension, writeTypeArguments } from './types.js';
import type { Writer } from './writer.js';

type Suffixed = Extract<Expression, { target: unknown }>;
type Plain = Exclude<Expression, Suffixed | { kind: 'annotation' | 'switchExpression' }>;

/** Writes a chain of calls, selections and indexes. It loops, since there may be thousands. */
export function writeChain(out: Writer, last: Suffixed): void {
  const chain: Suffixed[] = [];
  let first: Expression | TypeNode | null = last;
  for (; first && 'target' in first; first = first.target) chain.push(first);
  out.mark(last.start).piece(first);
  for (const link of chain.reverse()) writeSuffix(out, link);
}

function writeSuffix(out: Writer, node: Suffixed): void {
  if (node.kind === 'arrayAccess') return out.mark(node.at).put`[${node.index}]`;
  if (node.kind === 'fieldAccess') return out.mark(node.at).put`.${node.name}`;
  const typeArguments = (): void => writeTypeArguments(out, node.typeArguments);
  if (node.kind === 'methodReference') return out.put`::${typeArguments}${node.name}`;
  if (node.kind !== 'newObject') {
    if (node.target) out.mark(node.calleeAt).word('.');
    return out.put`${typeArguments}${node.kind === 'call' ? node.name : node.keyword}(${node.arguments})`;
  }
  out.put`${node.target && '.'}new ${typeArguments}${node.type}(${node.arguments})`;
  if (node.body) writeClassBody(out, node.body.members, node.body.end);
}

/** Writes any other expression, or a pattern. */
export function writeExpression(out: Writer, node: Plain | Pattern): void {
  out.mark(node.start);
  switch (node.kind) {
    case 'literal':
      return writeLiteral(out, node);
    case 'name':
      return out.name(node.name);
    case 'this':
    case 'super':
      if (node.qualifier) out.name(node.qualifier);
      return out.put`${node.qualifier && '.'}${node.kind}`;
    case 'parenthesized':
      return out.put`(${node.operand})`;
    case 'classLiteral':
      return out.put`${node.type}.class`;
    case 'newArray':
      return writeNewArray(out, node);
    case 'arrayInitializer':
      return out.put`{${node.elements}}`;
    case 'lambda': {
      const [only, ...others] = node.parameters;
      const isBare = only && others.length === 0 && !only.type && only.varAt < 0;
      return isBare ? out.put`${only} -> ${node.body}` : out.put`(${node.parameters}) -> ${node.body}`;
    }
    case 'unary':
    case 'increment':
      if (node.kind === 'increment' && !node.isPrefix) return out.put`${node.operand}${node.operator}`;
      // `- -a` is not `--a`.
      if (out.source[node.operand.start] === node.operator[0])
        return out.put`${node.operator} ${node.operand}`;
      return out.put`${node.operator}${node.operand}`;
    case 'cast':
      return out.put`(${() => out.list([node.type, ...node.additionalBounds], '&')}) ${node.operand}`;
    case 'binary':
      out.piece(node.first);
      for (const { at, operator, operand } of node.rest) out.mark(at).put` ${operator} ${operand}`;
      return;
    case 'instanceof':
      return out.put`${node.operand} instanceof ${node.type ?? node.pattern}`;
    case 'conditional':
      return writeConditional(out, node);
    case 'assignment':
      return out.put`${node.variable} ${`${node.operator ?? ''}=`} ${node.value}`;
    case 'typePattern':
      return out.piece(node.variable);
    case 'recordPattern':
      return out.put`${node.type}(${node.components})`;
    case 'anyPattern':
      return out.word('_');
    case 'deferred':
      throw new Error('Only a tree with all its code can be written.');
  }
}

function writeConditional(out: Writer, first: Conditional): void {
  const links = linksOf(first);
  const last = links.at(-1);
  let open = 0;
  for (const link of links) {
    const { condition, whenTrue, whenFalse } = link;
    out.put`${condition} ? ${whenTrue} : ${link === last && whenFalse}`;
    if (link === last || whenFalse.kind !== 'parenthesized') continue;
    out.mark(whenFalse.start).word('(');
    open++;
  }
  while (open-- > 0) out.word(')');
}

/** A string is written on one line, and any other literal as in the source. */
function writeLiteral(out: Writer, { type, value, start, end }: Literal): void {
  if (type === 'String') out.word(JSON.stringify(value));
  else out.word(out.source.slice(start, end), JSON.stringify({ type, value }));
}

function writeNewArray(out: Writer, { type, lengths, initializer }: NewArray): void {
  const { element, dimensions } = takeApart(type);
  out.put`new ${element}`;
  dimensions.forEach((dimension, i) =>
    writeDimension(out, dimension, () => out.put`[${lengths[i] ?? null}]`),
  );
  if (initializer) out.put` ${initializer}`;
}
