import type { Context } from '../grammar/context.js';
import { child, type Cst } from '../grammar/cst.js';
import { afterMemberPrefix, typeDeclarationAt } from '../grammar/shapes.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { newerSyntax, refuse } from '../problems.js';
import { missing, type Rules } from './rule.js';

/** The keyword and name of the type whose body is being parsed; empty for an anonymous class. */
function enclosingType({ open }: Context): { keyword: string; name: string } {
  const owner = open[open.findLastIndex(({ rule }) => /^(class|interface|enum|record)Body$/.test(rule)) - 1]!;
  const name = child(owner, 'typeIdentifier')?.first.text;
  return name ? { keyword: owner.first.text, name } : { keyword: '', name: '' };
}

function hasModifier({ children }: Cst, modifier: string): boolean {
  return children.some(({ rule, first }) => rule.endsWith('Modifier') && first.text === modifier);
}

/** Reports a modifier that the declaration being parsed already has. */
export function checkRepetition({ first }: Cst, { open, report }: Context): void {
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

function checkPermits(stream: TokenStream, i: number, { open, report }: Context): void {
  if (hasModifier(open.at(-3)!, 'sealed')) return;
  report('invalid.permits.clause', "only a sealed type may have a 'permits' clause", stream.token(i).start);
}

/** Faults of compilation units, types and their members. */
export const DECLARATION_RULES: Rules = {
  before: {
    importDeclaration(stream, i) {
      if (stream.text(i + 1) !== 'module' || !stream.isName(i + 2) || stream.text(i) === ';') return;
      refuse('syntax', newerSyntax('module imports'), stream.token(i + 1).end);
    },
    typeDeclaration(stream, i) {
      if (stream.text(i) === ';' || typeDeclarationAt(stream, i)) return;
      const { text, start } = stream.token(stream.afterModifiers(i));
      if (text === 'record')
        refuse('record.header.expected', 'a record needs a name and a header in ( )', start);
      const name = stream.afterType(afterMemberPrefix(stream, i));
      if (!stream.isName(name) || !/^[(=;]$/.test(stream.text(name + 1))) return;
      refuse(
        'syntax',
        `this member stands outside any class, and ${newerSyntax('compact source files')}`,
        start,
      );
    },
    classPermits: checkPermits,
    interfacePermits: checkPermits,
    classBodyDeclaration(stream, i, context) {
      if (context.open.at(-2)!.rule !== 'enumBodyDeclarations') return;
      const { kind, text, start } = stream.token(i);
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
    classModifier: checkRepetition,
    interfaceModifier: checkRepetition,
    fieldModifier: checkRepetition,
    methodModifier: checkRepetition,
    constructorModifier: checkRepetition,
    requiresModifier: checkRepetition,
    packageOrTypeName({ tokens }, { stream }, next) {
      if (tokens.length === 1 && stream.text(next) !== '.') missing("'.'", stream, next);
    },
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
        missing("'{' or ';'", stream, stream.tokens.indexOf(dims.first));
      }
    },
    result({ first, last }, { stream }) {
      if (first.text === 'void' && first !== last)
        missing('a name', stream, stream.tokens.indexOf(first) + 1);
    },
    defaultValue(_node, { stream }, next) {
      if (stream.text(next) !== ';') missing("';'", stream, next);
    },
    exceptionType({ children: [type] }, { stream }) {
      const typeArguments = child(type, 'typeArguments');
      if (typeArguments) missing("'{' or ';'", stream, stream.tokens.indexOf(typeArguments.first));
    },
  },
};
