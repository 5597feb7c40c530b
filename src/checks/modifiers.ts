import type { SourceClass, Unit } from '../binder/unit.js';
import type { TypeElement } from '../model/element/type-element.js';
import { ACCESS, Flag, flagsOf, keywordOf, modifiersOf } from '../model/flags.js';
import type { ClassDeclaration, Declaration, MethodDeclaration } from '../syntax/tree.js';

const { ABSTRACT, DEFAULT, FINAL, NATIVE, NON_SEALED, PRIVATE, PROTECTED, PUBLIC } = Flag;
const { SEALED, STATIC, STRICTFP, SYNCHRONIZED, TRANSIENT, VOLATILE } = Flag;

/** Pairs of sets: no modifier of the first may stand with one of the second. */
type Exclusions = readonly (readonly [number, number])[];

const OF_ALL: Exclusions = [
  [ABSTRACT, FINAL | NATIVE | SYNCHRONIZED],
  [PUBLIC, PRIVATE | PROTECTED],
  [PRIVATE, PROTECTED],
  [FINAL, VOLATILE | SEALED | NON_SEALED],
  [SEALED, NON_SEALED],
];
const OF_METHODS: Exclusions = [
  [ABSTRACT, PRIVATE | STATIC | DEFAULT],
  [STATIC | PRIVATE, DEFAULT],
  ...OF_ALL,
  [ABSTRACT | NATIVE, STRICTFP],
];

/** Modifiers that a declaration may not have, alone or together (JLS 8.1.1, 8.3.1, 8.4.3, 8.8.3, 9.1.1, 9.3, 9.4). */
export function checkModifiers({ unit, element, tree }: SourceClass): void {
  if (element.getNestingKind() !== 'ANONYMOUS') checkClass(unit, tree, element);
  for (const member of tree.members) {
    if (member.modifiers.length === 0) continue;
    if (member.kind === 'field') {
      const allowed = element.isInterface
        ? PUBLIC | STATIC | FINAL
        : ACCESS | STATIC | FINAL | TRANSIENT | VOLATILE;
      check(unit, member, member.at, allowed, OF_ALL);
    } else if ('parameters' in member) {
      check(unit, member, member.at, allowedOnMethod(member, element), OF_METHODS);
    }
  }
}

function checkClass(unit: Unit, tree: ClassDeclaration, element: TypeElement): void {
  if (tree.kind === 'annotation' && isInsideCode(element))
    unit.error(tree.keywordAt, 'annotation.decl.not.allowed.here');
  else if (tree.kind === 'interface' && element.isInCode && !unit.program.level.allows('localStaticTypes'))
    unit.error(tree.keywordAt, 'intf.not.allowed.here');
  if (tree.modifiers.length === 0) return;
  const outer = element.isInCode ? null : element.outerClass;
  const byKind = {
    class: ABSTRACT | FINAL | SEALED | NON_SEALED,
    interface: ABSTRACT | FINAL | SEALED | NON_SEALED,
    annotation: ABSTRACT | FINAL | SEALED | NON_SEALED,
    enum: 0,
    record: FINAL,
  };
  const allowed = element.isInCode
    ? STRICTFP | (byKind[tree.kind] & (ABSTRACT | FINAL)) | (tree.kind === 'class' ? 0 : STATIC)
    : PUBLIC | STRICTFP | byKind[tree.kind] | (outer ? ACCESS | STATIC : 0);
  if (!check(unit, tree, tree.keywordAt, allowed, OF_ALL)) return;
  const written = flagsOf(tree.modifiers);
  const isInterface = tree.kind === 'interface' || tree.kind === 'annotation';
  const unfit = written & ((isInterface ? FINAL : 0) | (tree.kind === 'annotation' ? SEALED : 0));
  if (unfit)
    unit.error(
      tree.keywordAt,
      'illegal.combination.of.modifiers',
      keywordsOf(unfit),
      tree.kind === 'interface' ? 'interface' : '@interface',
    );
  if (outer?.isInterface && written & (PRIVATE | PROTECTED)) {
    unit.error(
      tree.keywordAt,
      'illegal.combination.of.modifiers',
      keywordsOf(written & ACCESS),
      'public, which every member of an interface is',
    );
  }
}

function isInsideCode(type: TypeElement | null): boolean {
  return type !== null && (type.isInCode || isInsideCode(type.outerClass));
}

function allowedOnMethod({ kind }: MethodDeclaration, owner: TypeElement): number {
  if (kind !== 'method') return owner.kind === 'ENUM' ? PRIVATE : ACCESS;
  if (owner.kind === 'ANNOTATION_TYPE') return PUBLIC | ABSTRACT;
  if (owner.kind === 'INTERFACE') return PUBLIC | PRIVATE | ABSTRACT | DEFAULT | STATIC | STRICTFP;
  return (
    ACCESS | ABSTRACT | STATIC | FINAL | SYNCHRONIZED | STRICTFP | (owner.kind === 'RECORD' ? 0 : NATIVE)
  );
}

function check(unit: Unit, tree: Declaration, at: number, allowed: number, exclusions: Exclusions): boolean {
  const flags = flagsOf(tree.modifiers);
  // An abstract method of an interface cannot be strictfp, whether or not it says abstract.
  const isBodiless = allowed & DEFAULT && !(flags & (DEFAULT | STATIC | PRIVATE));
  const forbidden = flags & (~allowed | (isBodiless ? STRICTFP : 0));
  const pair = tree.modifiers.length > 1 ? clashAmong(flags, exclusions) : null;
  if (forbidden) unit.error(at, 'mod.not.allowed.here/declaration', keywordsOf(forbidden));
  else if (pair)
    unit.error(
      at,
      'illegal.combination.of.modifiers',
      keywordsOf(flags & pair[0]),
      keywordsOf(flags & pair[1]),
    );
  return !forbidden && !pair;
}

function clashAmong(flags: number, exclusions: Exclusions): Exclusions[number] | null {
  return exclusions.find(([one, other]) => flags & one && flags & other) ?? null;
}

function keywordsOf(flags: number): string {
  return modifiersOf(flags).map(keywordOf).join(', ');
}
