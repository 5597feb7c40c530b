import { membersOf } from '../build/members.js';
import { buildPackage } from '../build/units.js';
import type { Context } from '../grammar/context.js';
import { child, type Cst, parentOf } from '../grammar/cst.js';
import { afterLast, missing } from '../grammar/failures.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { quote, refuse } from '../problems.js';
import { plainPackage } from '../short-cuts/units.js';
import type { Member } from '../tree.js';
import { isInterface, typeDeclarationAt } from './classes.js';
import { isModule } from './modules.js';
import { isStatementStart } from './statements.js';

/** A file, and what stands in it outside any class (JLS 7.3). */
export const UNITS: Rules = {
  compilationUnit: {
    decisions: { modularCompilationUnit: isModule, ordinaryCompilationUnit: OTHERWISE },
    expected: afterLast('the end of the file'),
  },
  ordinaryCompilationUnit: {
    decisions: {
      'packageDeclaration?': (stream, i) => stream.text(stream.afterAnnotations(i)) === 'package',
      'typeDeclaration*': (stream, i) => stream.has(i),
    },
    after: checkCompactFile,
  },
  packageDeclaration: { shortCut: plainPackage },
  typeDeclaration: {
    decisions: {
      interfaceDeclaration: isInterface,
      methodDeclaration: (stream, i) => topLevelMemberAt(stream, i) === 'method',
      fieldDeclaration: (stream, i) => topLevelMemberAt(stream, i) === 'field',
      classDeclaration: OTHERWISE,
    },
    before: checkTopLevel,
    buildEarly: membersOf,
  },
};

/** Which member of a compact source file starts at `i`, if any. javac knows a field by its `=` or `;`. */
function topLevelMemberAt(stream: TokenStream, i: number): 'method' | 'field' | undefined {
  if (stream.text(stream.afterModifiers(i)) === 'class') return undefined;
  const type = stream.afterMemberPrefix(i);
  const name = stream.afterType(type);
  if (!stream.isName(name) || stream.text(type) === 'record') return undefined;
  const next = stream.text(name + 1);
  if (next === '(') return 'method';
  const isPlain = stream.text(type) !== 'void' && type === stream.afterModifiers(i);
  return isPlain && (next === '=' || next === ';') ? 'field' : undefined;
}

const OUTSIDE = 'this member stands outside any class';

/** The fields and methods that have been read outside any class. */
function looseMembers(unit: Cst): Member[] {
  const loose: Member[] = [];
  for (const { rule, built } of unit.children) {
    const [member] = rule === 'typeDeclaration' ? (built as readonly Member[]) : [];
    if (member && !('members' in member)) loose.push(member);
  }
  return loose;
}

/** With no release named, a file is a compact one only if it is fit to be one. A misplaced brace is far more likely. */
function refuseLoose(unit: Cst, { level, stream }: Context): void {
  const [first] = level.has('readsMembersOutsideClasses') ? [] : looseMembers(unit);
  if (!first) return;
  const hint = "is there a '}' too many before it? (A compact source file has a main method and no package.)";
  refuse('syntax', `${OUTSIDE}; ${hint}`, stream.startAfterModifiers(first));
}

function checkCompactFile(unit: Cst, context: Context): void {
  const declared = child(unit, 'packageDeclaration');
  const loose = looseMembers(unit);
  if (loose.length === 0) return;
  if (declared || !loose.some((each) => each.kind === 'method' && each.name === 'main'))
    refuseLoose(unit, context);
  if (!declared || !context.level.allows('compactSourceFiles')) return;
  const message = 'a file with fields or methods outside any class cannot declare a package';
  context.report('implicit.class.should.not.have.package.declaration', message, buildPackage(declared).at);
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
  const unit = parentOf(context.node);
  refuseLoose(unit, context);

  const isNewer = level.has('readsMembersOutsideClasses');
  const isSecondPackage = text === 'package' && child(unit, 'packageDeclaration');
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
  const name = stream.afterMemberPrefix(i);
  if (stream.isNameBefore('(', name)) {
    const { text: method, start: methodAt } = stream.token(name);
    refuse('invalid.meth.decl.ret.type.req', `the method ${method} lacks a result type`, methodAt);
  }
  // Where the file ends too early, that is the fault.
  if (text === '}' || stream.text(at + 1))
    refuse(key, `expected a class, a method or a field, but found ${quote(text)}`, start);
}
