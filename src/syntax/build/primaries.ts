import {
  child,
  children,
  contentOf,
  type Cst,
  findToken,
  NOTHING,
  ownToken,
  part,
  tokenOf,
  unwrap,
} from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { DottedName, Expression, NameExpression, TypeNode } from '../tree.js';
import { buildNewObject } from './creations.js';
import { argumentsIn, buildExpression } from './expressions.js';
import { dottedName } from './names.js';
import { buildType, namedType, typeArgumentsIn, withBrackets } from './types.js';

/** A word, with the dot and the type arguments that stand before it. */
interface Selector {
  readonly word: Token;
  /** The word's own start, if it has no dot. */
  readonly dotAt: number;
  readonly typeArguments: readonly TypeNode[];
}

/** Whether what starts a primary can only be a type: it is primitive, generic, annotated or an array. */
export function isTypeOnly(prefix: Cst): boolean {
  const name = child(prefix, 'fqnOrRefType');
  if (name) return name.children.some(isOfType);
  return prefix.first.text === 'void' || !!child(prefix, 'unannPrimitiveTypeWithOptionalDimsSuffix');
}

/** Whether a part of a dotted name has what only that of a type can have. */
function isOfType(node: Cst): boolean {
  return node.rule === 'dims' || !!child(node, 'annotation') || !!child(wordOf(node), 'typeArguments');
}

/** The identifier or `super` in a part of a dotted name, with the type arguments after it. */
const wordOf = (node: Cst): Cst => part(node, 'fqnOrRefTypePartCommon');

/** Builds a name that nothing follows. */
export function buildName(node: Cst): Expression {
  if (node.children.length === 0) return nameOf(node.tokens);
  return selected(null, node, NOTHING);
}

/** Builds a primary with the calls, selections and indexes after it. It loops, since there may be thousands. */
export function buildPrimary(node: Cst): Expression {
  const prefix = part(node, 'primaryPrefix');
  const suffixes = children(node, 'primarySuffix');
  const next = unwrap(part(node, 'primarySuffix'));
  const isConstructorReference = next.rule === 'methodReferenceSuffix' && next.last.text === 'new';
  const name = child(prefix, 'fqnOrRefType');
  const { start } = prefix.first;

  if (isTypeOnly(prefix) || (name && (isConstructorReference || next.rule === 'classLiteralSuffix'))) {
    const type = name ? typeSpelledBy(name) : buildType(prefix);
    const first: Expression =
      next.rule === 'classLiteralSuffix'
        ? { kind: 'classLiteral', start, end: next.last.end, at: tokenOf(next, '.').start, type }
        : methodReference(start, type, next);
    return selected(first, undefined, suffixes.slice(1));
  }
  if (findToken(prefix, 'this') && next.rule === 'methodInvocationSuffix') {
    const keyword = { word: prefix.first, dotAt: start, typeArguments: NOTHING };
    return selected(call(null, keyword, next), undefined, suffixes.slice(1));
  }
  return selected(name ? null : buildExpression(prefix), name, suffixes);
}

/** Builds `<T>this(...)` or `<T>super(...)`, which the grammar has as a statement. */
export function buildGenericConstructorCall(node: Cst): Expression {
  const word = ownToken(node);
  const keyword = { word, dotAt: word.start, typeArguments: typeArgumentsIn(node) };
  return {
    ...call(null, keyword, { ...node, first: tokenOf(node, '('), last: tokenOf(node, ')') }),
    start: node.first.start,
  };
}

/** Applies the words of a dotted name, and then some suffixes, to a target. */
function selected(target: Expression | null, name: Cst | undefined, suffixes: readonly Cst[]): Expression {
  const steps: (Selector | Cst)[] = [];
  if (name) target = leadingName(name, suffixes[0], steps);
  for (const suffix of suffixes) steps.push(stepOf(suffix));

  // A word waits until it is known whether arguments follow it.
  let word: Selector | undefined;
  for (const step of steps) {
    if (word && 'rule' in step && step.rule === 'methodInvocationSuffix') target = call(target, word, step);
    else {
      if (word) target = member(target, word);
      if ('rule' in step) target = suffixed(target!, step);
    }
    word = 'rule' in step ? undefined : step;
  }
  if (word) return member(target, word);
  return target!;
}

/** The part of a dotted name before any `super` or called method. The words after it become steps. */
function leadingName(name: Cst, following: Cst | undefined, steps: (Selector | Cst)[]): Expression | null {
  const { children: parts, tokens: dots } = name;
  const isCalled = following?.first.text === '(';
  const tokens: Token[] = [];
  parts.forEach((each, i) => {
    const word = each.last;
    const dot = i > 0 ? dots[i - 1] : undefined;
    if (steps.length > 0 || word.text === 'super' || (isCalled && i === parts.length - 1)) {
      steps.push({ word, dotAt: (dot ?? word).start, typeArguments: typeArgumentsIn(each) });
    } else if (dot) tokens.push(dot, word);
    else tokens.push(word);
  });
  return tokens.length > 0 ? nameOf(tokens) : null;
}

function nameOf(tokens: readonly Token[]): NameExpression {
  const name = dottedName(tokens);
  const { end } = tokens.at(-1)!;
  return { kind: 'name', start: name[0]!.at, end, at: name.at(-1)!.dotAt, name };
}

function stepOf(suffix: Cst): Selector | Cst {
  const [dot, word] = suffix.tokens;
  return word ? { word, dotAt: dot!.start, typeArguments: typeArgumentsIn(suffix) } : contentOf(suffix);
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
  const index = buildExpression(part(suffix, 'expression'));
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
  const dots = name.tokens.values();
  for (const each of name.children) {
    if (each.rule === 'dims') break;
    if (each.rule === 'fqnOrRefTypePartRest') tokens.push(dots.next().value!);
    tokens.push(wordOf(each).first);
    inner.push(...children(each, 'annotation'), ...children(wordOf(each), 'typeArguments'));
  }
  return withBrackets(namedType({ tokens, children: inner }), name);
}
