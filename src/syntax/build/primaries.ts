import { child, children, type Cst, NOTHING, unwrap } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { DottedName, Expression, NameExpression, TypeNode } from '../tree.js';
import { buildNewObject } from './creations.js';
import { argumentsIn, buildExpression } from './expressions.js';
import { dottedName } from './names.js';
import { arrayOf, buildType, dimensionsOf, namedType, typeArgumentsIn } from './types.js';

/** A word, with the dot and the type arguments that stand before it. */
interface Selector {
  readonly word: Token;
  /** The word's own start, if it has no dot. */
  readonly dotAt: number;
  readonly typeArguments: readonly TypeNode[];
}

/** Whether what starts a primary can only be a type: it is primitive, generic, annotated or an array. */
export function isTypeOnly(prefix: Cst): boolean {
  const inner = prefix.children[0];
  if (!inner) return prefix.first.text === 'void';
  if (inner.rule !== 'fqnOrRefType') return inner.rule === 'unannPrimitiveTypeWithOptionalDimsSuffix';
  for (const { rule, children: parts } of inner.children) {
    if (rule === 'dims' || parts[0]!.rule === 'annotation' || parts.at(-1)!.children.length > 0) return true;
  }
  return false;
}

/** Builds a name that nothing follows. */
export function buildName(node: Cst): Expression {
  if (node.children.length === 0) return nameOf(node.tokens);
  return selected(null, node, NOTHING);
}

/** Builds a primary with the calls, selections and indexes after it. It loops, since there may be thousands. */
export function buildPrimary(node: Cst): Expression {
  const prefix = node.children[0]!;
  const suffixes = node.children.slice(1);
  const next = unwrap(suffixes[0]!);
  const isConstructorReference = next.rule === 'methodReferenceSuffix' && next.last.text === 'new';
  const name = child(prefix, 'fqnOrRefType');
  const { start } = prefix.first;

  if (isTypeOnly(prefix) || (name && (isConstructorReference || next.rule === 'classLiteralSuffix'))) {
    const type = name ? typeSpelledBy(name) : buildType(prefix);
    const first: Expression =
      next.rule === 'classLiteralSuffix'
        ? { kind: 'classLiteral', start, end: next.last.end, at: next.tokens.at(-2)!.start, type }
        : methodReference(start, type, next);
    return selected(first, undefined, suffixes.slice(1));
  }
  if (prefix.tokens.length > 0 && next.rule === 'methodInvocationSuffix') {
    const keyword = { word: prefix.first, dotAt: start, typeArguments: NOTHING };
    return selected(call(null, keyword, next), undefined, suffixes.slice(1));
  }
  return selected(name ? null : buildExpression(prefix), name, suffixes);
}

/** Builds `<T>this(...)` or `<T>super(...)`, which the grammar has as a statement. */
export function buildGenericConstructorCall(node: Cst): Expression {
  const [word, open, close] = node.tokens as [Token, Token, Token];
  const keyword = { word, dotAt: word.start, typeArguments: typeArgumentsIn(node) };
  return { ...call(null, keyword, { ...node, first: open, last: close }), start: node.first.start };
}

/** Applies the words of a dotted name, and then some suffixes, to a target. */
function selected(target: Expression | null, name: Cst | undefined, suffixes: readonly Cst[]): Expression {
  const steps: (Selector | Cst)[] = [];
  if (name) target = leadingName(name, suffixes[0], steps);
  for (const suffix of suffixes) steps.push(stepOf(suffix));

  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    const next = steps[i + 1];
    if ('rule' in step) target = suffixed(target!, step);
    else if (next && 'rule' in next && next.rule === 'methodInvocationSuffix') {
      target = call(target, step, next);
      i++;
    } else target = member(target, step);
  }
  return target!;
}

/** The part of a dotted name before any `super` or called method. The words after it become steps. */
function leadingName(name: Cst, following: Cst | undefined, steps: (Selector | Cst)[]): Expression | null {
  const parts = name.children;
  const isCalled = following?.first.text === '(';
  const tokens: Token[] = [];
  for (let i = 0; i < parts.length; i++) {
    const word = parts[i]!.last;
    const dot = i > 0 ? name.tokens[i - 1] : undefined;
    if (steps.length > 0 || word.text === 'super' || (isCalled && i === parts.length - 1)) {
      steps.push({ word, dotAt: (dot ?? word).start, typeArguments: typeArgumentsIn(parts[i]!) });
    } else if (dot) tokens.push(dot, word);
    else tokens.push(word);
  }
  return tokens.length > 0 ? nameOf(tokens) : null;
}

function nameOf(tokens: readonly Token[]): NameExpression {
  const name = dottedName(tokens);
  const { end } = tokens[tokens.length - 1]!;
  return { kind: 'name', start: name[0]!.at, end, at: name[name.length - 1]!.dotAt, name };
}

function stepOf(suffix: Cst): Selector | Cst {
  const [dot, word] = suffix.tokens;
  return word ? { word, dotAt: dot!.start, typeArguments: typeArgumentsIn(suffix) } : suffix.children[0]!;
}

function member(target: Expression | null, { word, dotAt: at }: Selector): Expression {
  const { text, end } = word;
  const { start } = target ?? word;
  if (text !== 'this' && text !== 'super') {
    return { kind: 'fieldAccess', start, end, at, target: target!, name: text };
  }
  const qualifier: DottedName | null = target?.kind === 'name' ? target.name : null;
  return { kind: text, start, end, at, qualifier };
}

function call(target: Expression | null, { word, dotAt, typeArguments }: Selector, list: Cst): Expression {
  const { start } = target ?? word;
  const { text } = word;
  const [at, end, args] = [list.first.start, list.last.end, argumentsIn(list)];
  return text === 'this' || text === 'super'
    ? {
        kind: 'constructorCall',
        start,
        end,
        at,
        calleeAt: dotAt,
        target,
        keyword: text,
        typeArguments,
        arguments: args,
      }
    : { kind: 'call', start, end, at, calleeAt: dotAt, target, name: text, typeArguments, arguments: args };
}

function suffixed(target: Expression, suffix: Cst): Expression {
  const { start } = target;
  if (suffix.rule === 'methodReferenceSuffix') return methodReference(start, target, suffix);
  if (suffix.rule !== 'arrayAccessSuffix') return buildNewObject(suffix, target);
  const index = buildExpression(suffix.children[0]!);
  return { kind: 'arrayAccess', start, end: suffix.last.end, at: suffix.first.start, target, index };
}

function methodReference(start: number, target: Expression | TypeNode, suffix: Cst): Expression {
  const { text: name, end } = suffix.last;
  return {
    kind: 'methodReference',
    start,
    end,
    at: start,
    target,
    typeArguments: typeArgumentsIn(suffix),
    name,
  };
}

/** The type that the grammar has read as a name in an expression. */
function typeSpelledBy(name: Cst): TypeNode {
  const tokens: Token[] = [];
  const inner: Cst[] = [];
  name.children.forEach((part, i) => {
    if (part.rule === 'dims') return;
    const word = part.children.at(-1)!;
    if (i > 0) tokens.push(name.tokens[i - 1]!);
    tokens.push(word.first);
    inner.push(...children(part, 'annotation'), ...word.children);
  });
  return arrayOf(namedType({ tokens, children: inner }), dimensionsOf(child(name, 'dims')));
}
