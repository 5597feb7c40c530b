import type { Context } from '../grammar/context.js';
import { child, type Cst } from '../grammar/cst.js';
import {
  afterMemberPrefix,
  isNameBefore,
  isStatementStart,
  topLevelMemberAt,
  typeDeclarationAt,
} from '../grammar/shapes.js';
import type { TokenStream } from '../grammar/token-stream.js';
import type { Member } from '../tree.js';
import { quote, refuse } from '../problems.js';
import { type Checks, missing } from './checks.js';

const OUTSIDE = 'this member stands outside any class';

/** The fields and methods that have been read outside any class. */
function looseMembers(unit: Cst): Member[] {
  const loose: Member[] = [];
  for (const { built } of unit.children) {
    const member = (built as readonly Member[] | undefined)?.[0];
    if (member && !('members' in member)) loose.push(member);
  }
  return loose;
}

/** With no release named, a file is a compact one only if it is fit to be one. A misplaced brace is far more likely. */
function refuseLoose(unit: Cst, { level, stream }: Context): void {
  const first = level.has('readsMembersOutsideClasses') ? undefined : looseMembers(unit)[0];
  if (!first) return;
  const hint = "is there a '}' too many before it? (A compact source file has a main method and no package.)";
  refuse('syntax', `${OUTSIDE}; ${hint}`, stream.startAfterModifiers(first));
}

/** Checks what starts at `i` outside any class, where the imports have ended. */
function checkTopLevel(stream: TokenStream, i: number, context: Context): void {
  const { level } = context;
  const at = stream.afterModifiers(i);
  const { text, start } = stream.token(at);
  if (stream.text(i) === ';' || typeDeclarationAt(stream, i)) return;

  if (topLevelMemberAt(stream, i)) {
    if (!level.isUnknown('compactSourceFiles')) return context.require('compactSourceFiles', start);
    refuse('syntax', `${OUTSIDE}, and ${level.refusal('compactSourceFiles')!.message}`, start);
  }
  refuseLoose(context.open[1]!, context);

  const isNewer = level.has('readsMembersOutsideClasses');
  const isSecondPackage = text === 'package' && child(context.open[1], 'packageDeclaration');
  const key = isNewer && !isSecondPackage ? 'class.method.or.field.expected' : 'syntax';
  if (
    (text === 'package' || text === 'import') &&
    stream.tokens.slice(0, i).some((token) => token.text === '}')
  ) {
    const cause = 'if these are several files joined into one text, pass each as a source of its own';
    refuse(key, `'${text}' cannot follow a class: ${cause}`, start);
  }
  if (!isNewer) {
    if (text === 'record')
      refuse('record.header.expected', 'a record needs a name and a header in ( )', start);
    return;
  }
  if (text === 'record' && stream.isName(at + 1)) missing("'('", stream, at + 2);
  if (isStatementStart(text)) refuse('statement.not.expected', 'a statement must stand in a method', start);
  const name = afterMemberPrefix(stream, i);
  if (isNameBefore('(', stream, name)) {
    const { text: method, start: methodAt } = stream.token(name);
    refuse('invalid.meth.decl.ret.type.req', `the method ${method} lacks a result type`, methodAt);
  }
  // Where the file ends too early, that is the fault.
  if (text === '}' || stream.text(at + 1))
    refuse(key, `expected a class, a method or a field, but found ${quote(text)}`, start);
}

function checkImport(stream: TokenStream, i: number, context: Context): void {
  const { level, open } = context;
  if (stream.text(i) !== ';' || !level.has('reportsSemicolonsAmongImports')) return;
  if (open.at(-2)!.children.at(-1)?.first.text === ';') return;
  let next = i;
  while (stream.text(next) === ';') next++;
  if (stream.text(next) !== 'import' && open.at(-2)!.rule !== 'modularCompilationUnit') return;
  const tell = level.allows('strictSemicolons') ? context.report : context.warn;
  tell(
    'extraneous.semicolon',
    "a stray ';' cannot stand before an import or a module",
    stream.token(i).start,
  );
}

/** Faults of what stands outside any class. */
export const UNIT_CHECKS: Checks = {
  before: {
    typeDeclaration: checkTopLevel,
    importDeclaration: checkImport,
    moduleImport(stream, i, { level, require }) {
      const { start, end } = stream.token(i + 1);
      if (level.isUnknown('moduleImports')) refuse('syntax', level.refusal('moduleImports')!.message, end);
      require('moduleImports', start);
    },
    moduleDeclaration(stream, i, { require }) {
      const keyword =
        stream.afterAnnotations(i) + (stream.text(stream.afterAnnotations(i)) === 'open' ? 1 : 0);
      const { text, start } = stream.token(keyword);
      if (text !== 'module') refuse('expected.module', "expected 'module' after 'open'", start);
      require('modules', start);
    },
  },
  after: {
    packageOrTypeName({ tokens }, { stream }, next) {
      if (tokens.length === 1 && stream.text(next) !== '.') missing("'.'", stream, next);
    },
    ordinaryCompilationUnit(node, context) {
      const declared = child(node, 'packageDeclaration');
      const loose = looseMembers(node);
      if (loose.length === 0) return;
      if (declared || !loose.some((each) => each.kind === 'method' && each.name === 'main'))
        refuseLoose(node, context);
      if (!declared || !context.level.allows('compactSourceFiles')) return;
      const message = 'a file with fields or methods outside any class cannot declare a package';
      context.report(
        'implicit.class.should.not.have.package.declaration',
        message,
        declared.tokens[0]!.start,
      );
    },
  },
};
