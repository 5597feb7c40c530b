import type { Context } from '../grammar/context.js';
import { child, type Cst, isModifier } from '../grammar/cst.js';
import { afterMemberPrefix, isStatementStart } from '../grammar/shapes.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { words } from '../lexer/token.js';
import { refuse } from '../problems.js';
import { missing, type Checks } from './checks.js';

const BODIES = words('classBody interfaceBody enumBody recordBody');

/** The keyword and name of the type whose body is being parsed; empty for an anonymous or implicit class. */
export function enclosingType({ open }: Context): { keyword: string; name: string } {
  let body = open.length - 1;
  while (body > 0 && !BODIES.has(open[body]!.rule)) body--;
  const owner = open[body - 1];
  const name = child(owner, 'typeIdentifier')?.first.text;
  return name ? { keyword: owner!.first.text, name } : { keyword: '', name: '' };
}

function hasModifier({ children }: Cst, modifier: string): boolean {
  return children.length > 0 && children.some((each) => each.first.text === modifier && isModifier(each));
}

/** Reports a modifier that the language level lacks, or that the declaration being parsed already has. */
export function checkModifier({ first }: Cst, { open, report, require }: Context): void {
  if (first.text === 'sealed' || first.text === 'non-sealed') require('sealedClasses', first.start);
  if (first.text !== '@' && hasModifier(open.at(-1)!, first.text)) {
    report('repeated.modifier', `the modifier '${first.text}' is repeated`, first.start);
  }
}

function checkConstructorName(stream: TokenStream, i: number, context: Context): void {
  const at = afterMemberPrefix(stream, i);
  const { keyword, name } = enclosingType(context);
  const { text, start } = stream.token(at);
  if (keyword === 'interface') missing('the name of a method after its result type', stream, at + 1);
  if (text === name) return;
  const hint = name ? `; a constructor would be named ${name}` : '';
  context.report('invalid.meth.decl.ret.type.req', `the method ${text} lacks a result type${hint}`, start);
}

function checkInitializer(stream: TokenStream, i: number, context: Context): void {
  const { keyword } = enclosingType(context);
  const { start } = stream.token(stream.afterModifiers(i));
  if (keyword === 'interface') {
    context.report('initializer.not.allowed', 'an interface cannot have an initializer', start);
  } else if (keyword === 'record' && stream.text(i) !== 'static') {
    const message = 'a record cannot have an instance initializer';
    context.report('instance.initializer.not.allowed.in.records', message, start);
  }
}

function checkPermits(stream: TokenStream, i: number, { open, level, report }: Context): void {
  if (hasModifier(open.at(-3)!, 'sealed')) return;
  if (!level.allows('sealedClasses')) missing("'{'", stream, i);
  report('invalid.permits.clause', "only a sealed type may have a 'permits' clause", stream.token(i).start);
}

/** Faults of types and their members. */
export const DECLARATION_CHECKS: Checks = {
  before: {
    recordDeclaration: (stream, i, { require }) => require('records', stream.token(i).start),
    enumDeclaration(stream, i, { open, level, require }) {
      if (stream.text(i + 2) === '<' && level.has('readsMembersOutsideClasses')) {
        refuse('enum.cant.be.generic', 'an enum cannot have type parameters', stream.token(i + 3).start);
      }
      if (open.at(-3)!.rule === 'blockStatement') require('localStaticTypes', stream.token(i).start);
    },
    methodDeclarator(stream, i, context) {
      if (context.level.allows('privateInterfaceMethods') || !hasModifier(context.open.at(-3)!, 'private'))
        return;
      if (enclosingType(context).keyword === 'interface')
        context.require('privateInterfaceMethods', stream.token(i + 1).start);
    },
    fieldDeclaration(stream, i, { level }) {
      const type = stream.afterModifiers(i);
      const isRecord = stream.text(type) === 'record' && stream.isName(type + 1);
      if (isRecord && level.has('readsMembersOutsideClasses')) missing("'('", stream, type + 2);
    },
    classPermits: checkPermits,
    interfacePermits: checkPermits,
    classBodyDeclaration(stream, i, context) {
      const { kind, text, start } = stream.token(i);
      if (context.level.has('readsMembersOutsideClasses') && isStatementStart(text)) {
        refuse('statement.not.expected', 'a statement must stand in a method or an initializer', start);
      }
      if (context.open.at(-2)!.rule !== 'enumBodyDeclarations') return;
      if (kind !== 'identifier' || !/^[,;({]$/.test(stream.text(i + 1))) return;
      if (text === enclosingType(context).name) return;
      refuse('enum.constant.not.expected', "enum constants must come before the first ';'", start);
    },
    constructorDeclaration: checkConstructorName,
    compactConstructorDeclaration: checkConstructorName,
    instanceInitializer: checkInitializer,
    staticInitializer: checkInitializer,
  },
  after: {
    classModifier: checkModifier,
    interfaceModifier: checkModifier,
    fieldModifier: checkModifier,
    methodModifier: checkModifier,
    constructorModifier: checkModifier,
    requiresModifier: checkModifier,
    fieldDeclaration(node, context) {
      const { keyword } = enclosingType(context);
      const variables = node.children.at(-1)!.children;
      if (keyword === 'record' && !hasModifier(node, 'static')) {
        const message = 'a field of a record must be static; declare a component instead';
        context.report('record.cannot.declare.instance.fields', message, variables[0]!.first.start);
      }
    },
    variableDeclarator({ tokens }, context, next) {
      if (tokens.length > 0 || context.open.at(-2)!.rule !== 'fieldDeclaration') return;
      if (enclosingType(context).keyword !== 'interface') return;
      refuse(
        'syntax',
        "expected '=': a field of an interface needs a value",
        context.stream.token(next).start,
      );
    },
    methodDeclarator(node, { open, stream }) {
      const dims = child(node, 'dims');
      if (dims && child(open.at(-1), 'result')!.first.text === 'void') {
        missing("'{' or ';'", stream, stream.positionOf(dims.first));
      }
    },
    result({ first, last }, { stream }) {
      if (first.text === 'void' && first !== last) missing('a name', stream, stream.positionOf(first) + 1);
    },
    defaultValue(_node, { stream }, next) {
      if (stream.text(next) !== ';') missing("';'", stream, next);
    },
    exceptionType({ children: [type] }, { stream }) {
      const typeArguments = child(type, 'typeArguments');
      if (typeArguments) missing("'{' or ';'", stream, stream.positionOf(typeArguments.first));
    },
  },
};
