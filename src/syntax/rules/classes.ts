import type { Context } from '../grammar/context.js';
import { child, closest, type Cst, isIn } from '../grammar/cst.js';
import { afterLast, here, missing } from '../grammar/failures.js';
import { skippable, until } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { words } from '../lexer/token.js';
import { plainInterfaces, plainSuperclass } from '../short-cuts/classes.js';
import { hasModifier } from './modifiers.js';

const untilBrace = until('}');
const anonymousMembers = skippable(untilBrace);

/** Classes, records and interfaces (JLS 8.1, 8.10, 9.1). An annotation type is read as an interface. */
export const CLASSES: Rules = {
  classDeclaration: { expected: here("'class', 'interface', 'enum' or 'record'") },
  classExtends: { amendment: "'extends' referenceType", shortCut: plainSuperclass },
  classImplements: { shortCut: plainInterfaces },
  classPermits: { before: checkPermits },
  classBody: {
    decisions: {
      'classBodyDeclaration*': (stream, i, context) => {
        const isAnonymous = isIn(context.node, 'unqualifiedClassInstanceCreationExpression');
        const isFirst = context.node.children.length === 0;
        return (isAnonymous && isFirst ? anonymousMembers : untilBrace)(stream, i, context);
      },
    },
    isNesting: true,
  },

  interfaceDeclaration: { amendment: 'interfaceModifier* normalInterfaceDeclaration' },
  interfaceExtends: { shortCut: plainInterfaces },
  interfacePermits: { before: checkPermits },
  interfaceBody: { decisions: { 'interfaceMemberDeclaration*': untilBrace }, isNesting: true },
  // All bodies of types hold the same members.
  interfaceMemberDeclaration: { amendment: 'classBodyDeclaration', isInlined: true },

  recordDeclaration: { before: (stream, i, { require }) => require('records', stream.token(i).start) },
  recordHeader: {
    decisions: { 'recordComponentList?': until(')') },
    expectedFor: { ')': afterLast("',' or ')'") },
  },
  recordBody: { decisions: { 'recordBodyDeclaration*': untilBrace }, isNesting: true },
  recordBodyDeclaration: {
    decisions: {
      compactConstructorDeclaration: (stream, i) => stream.isNameBefore('{', stream.afterModifiers(i)),
      classBodyDeclaration: OTHERWISE,
    },
  },
};

/** Which of the grammar's two kinds of type declaration starts at `i`, if any. */
export function typeDeclarationAt(stream: TokenStream, i: number): 'class' | 'interface' | undefined {
  const keyword = stream.afterModifiers(i);
  const text = stream.text(keyword);
  if (text === 'interface') return text;
  const isRecord = text === 'record' && stream.isName(keyword + 1) && /^[(<]$/.test(stream.text(keyword + 2));
  return text === 'class' || text === 'enum' || isRecord ? 'class' : undefined;
}

/** Whether a class, an enum or a record starts at `i`. */
export function isClass(stream: TokenStream, i: number): boolean {
  return typeDeclarationAt(stream, i) === 'class';
}

/** Whether an interface or an annotation type starts at `i`. */
export function isInterface(stream: TokenStream, i: number): boolean {
  return typeDeclarationAt(stream, i) === 'interface';
}

const BODIES = words('classBody interfaceBody enumBody recordBody');

/** The keyword and name of the type whose body is being parsed; empty for an anonymous or implicit class. */
export function enclosingType({ node }: Context): { keyword: string; name: string } {
  let body: Cst | undefined = node;
  while (body && !BODIES.has(body.rule)) body = body.parent;
  const owner = body?.parent;
  const name = child(owner, 'typeIdentifier')?.first.text;
  return owner && name ? { keyword: owner.first.text, name } : { keyword: '', name: '' };
}

function checkPermits(stream: TokenStream, i: number, { node, level, report }: Context): void {
  if (hasModifier(closest(node, 'classDeclaration', 'interfaceDeclaration'), 'sealed')) return;
  if (!level.allows('sealedClasses')) missing("'{'", stream, i);
  report('invalid.permits.clause', "only a sealed type may have a 'permits' clause", stream.token(i).start);
}
