import { overrides } from '../../elements/overriding.js';
import { childrenOf, isExecutableElement, isTypeElement, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { ancestorsOf } from '../../types/ancestry.js';
import type { BoundFixture } from './bind.js';
import { hasWord, stemOf } from './spelling.js';

/** The classes that a fixture declares outside code. */
function typesOf({ program, declares }: BoundFixture): TypeElement[] {
  return program
    .units()
    .flatMap(({ classes }) => classes.map(({ element }) => element))
    .filter((type) => declares(type) && type.getSimpleName() !== '');
}

/** The members that those classes write out, apart from classes. */
export function membersOf(fixture: BoundFixture): Element[] {
  return typesOf(fixture)
    .flatMap(childrenOf)
    .filter((member) => !isTypeElement(member) && fixture.program.unitOf(member)?.treeOf(member));
}

/** The simple names of the classes that may be renamed. A processor knows an annotation by its name. */
export function typeSubjects(fixture: BoundFixture): string[] {
  const types = typesOf(fixture);
  const fixed = types.filter((type) => type.kind === 'ANNOTATION_TYPE' || fixture.program.isImplicit(type));
  const names = new Set(types.map((type) => type.getSimpleName()));
  for (const type of fixed) names.delete(type.getSimpleName());
  return byMention(fixture, [...names]);
}

/** The properties that may be renamed, and then the parameters. */
export function memberSubjects(fixture: BoundFixture): string[] {
  const members = membersOf(fixture);
  const stemsOf = (elements: readonly Element[]): string[] =>
    elements.map((one) => stemOf(one.getSimpleName()));
  const fixed = new Set(stemsOf(members.filter((member) => hasFixedName(fixture, member))));
  const named = members.filter(({ kind }) => kind !== 'CONSTRUCTOR' && kind !== 'ENUM_CONSTANT');
  const parameters = members.filter(isExecutableElement).flatMap((method) => method.getParameters());
  const [first, second] = [named, parameters].map((some) => byMention(fixture, [...new Set(stemsOf(some))]));
  return [...new Set([...first!, ...second!])].filter((stem) => !fixed.has(stem) && /^\p{Ll}/u.test(stem));
}

/** The methods that a class inherits from libraries. */
export function libraryMethodsOf({ program }: BoundFixture, type: TypeElement): Element[] {
  const object = program.topLevelClass('java.lang', 'Object')!;
  return [...ancestorsOf(type), object]
    .filter((ancestor) => !program.unitOf(ancestor))
    .flatMap(childrenOf)
    .filter(({ kind }) => kind === 'METHOD');
}

function hasFixedName(fixture: BoundFixture, member: Element): boolean {
  const owner = member.getEnclosingElement() as TypeElement;
  if (owner.kind === 'ANNOTATION_TYPE' || member.getSimpleName() === 'serialVersionUID') return true;
  return (
    isExecutableElement(member) &&
    libraryMethodsOf(fixture, owner)
      .filter(isExecutableElement)
      .some((other) => overrides(member, other, owner))
  );
}

/** Those first that the most generated sources mention. */
function byMention({ generated }: BoundFixture, names: readonly string[]): string[] {
  const counts = new Map(
    names.map((name) => [name, generated.filter(({ source }) => hasWord(source.content, name)).length]),
  );
  return names.toSorted((a, b) => counts.get(b)! - counts.get(a)!);
}

/** A name that a fixture does not hold yet. */
export function unusedName({ sources }: BoundFixture, name: string): string {
  while (sources.some(({ source }) => source.content.toLowerCase().includes(name.toLowerCase()))) name += 'x';
  return name;
}
