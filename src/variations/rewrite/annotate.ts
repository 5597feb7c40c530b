import type { NamedSource } from '../../compilation/sources.js';
import type { AnnotationNode, ClassDeclaration, Member, TypeNode } from '../../syntax/tree.js';
import type { BoundFixture } from './bind.js';
import { edited, insertion, type Edit } from './edits.js';

/** Puts a type-use annotation on the type of every field, result, parameter and record component. */
export function annotateMemberTypes({ sources }: BoundFixture, annotation: string): NamedSource[] {
  return sources.map(({ source, tree }) =>
    edited(
      source,
      tree.classes
        .flatMap(typesIn)
        .flatMap(placeIn)
        .map((at) => insertion(at, `@${annotation} `)),
    ),
  );
}

function typesIn(member: Member): TypeNode[] {
  if (member.kind === 'field') return [member.type];
  if ('parameters' in member)
    return [...(member.returnType ? [member.returnType] : []), ...member.parameters.map(({ type }) => type)];
  if (!('members' in member) || member.kind === 'annotation') return [];
  return [...member.components.map(({ type }) => type), ...member.members.flatMap(typesIn)];
}

/** JLS 9.7.4: the annotation stands before the simple name, and for an array before that of its elements. */
function placeIn(type: TypeNode): number[] {
  if (type.kind === 'array') return placeIn(type.component);
  if (type.kind === 'named') return [type.parts.at(-1)!.at];
  return type.kind === 'primitive' && type.name !== 'void' ? [type.at] : [];
}

/** Deprecates a top-level class of one source, and has all the others suppress the warning. */
export function deprecate({ sources }: BoundFixture, target: ClassDeclaration): NamedSource[] {
  return sources.map(({ source, tree }) =>
    edited(
      source,
      tree.classes.flatMap((type) =>
        type === target ? insertion(type.start, '@Deprecated ') : suppression(type),
      ),
    ),
  );
}

function suppression({ start, annotations }: ClassDeclaration): Edit[] {
  const isSuppression = ({ name }: AnnotationNode): boolean => name.at(-1)!.name === 'SuppressWarnings';
  const value = annotations.find(isSuppression)?.values[0]?.value;
  if (!value) return [insertion(start, '@SuppressWarnings("deprecation") ')];
  if (value.kind === 'arrayInitializer') return [insertion(value.start + 1, '"deprecation", ')];
  return [insertion(value.start, '{"deprecation", '), insertion(value.end, '}')];
}

/** Writes out the package of a class of `java.lang` wherever the fixture uses it by its simple name. */
export function qualifyFromJavaLang({ sources }: BoundFixture, simpleName: string): NamedSource[] {
  return sources.map(({ source, names }) =>
    edited(
      source,
      names
        .filter(
          ({ text, qualifier, element }) =>
            text === simpleName && !qualifier && String(element) === `java.lang.${text}`,
        )
        .map(({ start }) => insertion(start, 'java.lang.')),
    ),
  );
}
