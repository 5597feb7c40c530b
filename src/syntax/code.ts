import type {
  Block,
  CompilationUnit,
  EnumConstant,
  Expression,
  FieldDeclaration,
  Initializer,
  Member,
  MethodDeclaration,
  ParseResult,
} from './tree.js';

type WithCode = MethodDeclaration | Initializer | FieldDeclaration | EnumConstant;

/** For each tree with deferred code: how to parse its text whole, and later that tree's members by their place. */
const wholes = new WeakMap<CompilationUnit, (() => ParseResult) | ReadonlyMap<number, Member>>();

/** Notes how the code that a tree defers can be built. */
export function offerCode(unit: CompilationUnit, parseWhole: () => ParseResult): void {
  if (!wholes.has(unit)) wholes.set(unit, parseWhole);
}

/**
 * The body, initializer or arguments of any member in a unit, with nothing deferred, and the same nodes at each
 * call. The first call builds the code of the whole file.
 * @throws Error if the unit was parsed with its bodies skipped, and they have a syntax error
 */
export function codeOf(unit: CompilationUnit, member: MethodDeclaration): Block | null;
export function codeOf(unit: CompilationUnit, member: Initializer): Block;
export function codeOf(unit: CompilationUnit, member: FieldDeclaration): Expression | null;
export function codeOf(unit: CompilationUnit, member: EnumConstant): readonly Expression[];
export function codeOf(
  unit: CompilationUnit,
  member: WithCode,
): Block | Expression | readonly Expression[] | null;
export function codeOf(
  unit: CompilationUnit,
  member: WithCode,
): Block | Expression | readonly Expression[] | null {
  // The members of local and anonymous classes are not listed: they are whole already.
  const whole = (wholeMembers(unit)?.get(member.at) as WithCode | undefined) ?? member;
  return whole.kind === 'field'
    ? whole.initializer
    : whole.kind === 'enumConstant'
      ? whole.arguments
      : whole.body;
}

function wholeMembers(unit: CompilationUnit): ReadonlyMap<number, Member> | undefined {
  const known = wholes.get(unit);
  if (typeof known !== 'function') return known;
  const { unit: whole, problems } = known();
  if (!whole) throw new Error(`The skipped bodies of a source do not parse: ${problems.at(-1)!.message}`);
  const members = new Map<number, Member>();
  addMembers(whole.classes, members);
  wholes.set(unit, members);
  return members;
}

function addMembers(members: readonly Member[], byPlace: Map<number, Member>): void {
  for (const member of members) {
    if ('members' in member) addMembers(member.members, byPlace);
    else byPlace.set(member.at, member);
    if (member.kind === 'enumConstant' && member.body) addMembers(member.body.members, byPlace);
  }
}
