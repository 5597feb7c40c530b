import { nameText } from '../../binder/unit.js';
import type { NamedSource } from '../../compilation/sources.js';
import { classOf, isTypeElement } from '../../model/element/element.js';
import type { BoundFixture, BoundSource, Name } from './bind.js';
import { edited, insertion, type Edit } from './edits.js';
import { stemOf, withStem, withWordReplaced } from './spelling.js';

/**
 * Renames a property throughout a fixture: its fields, accessors, parameters and local variables, in every class,
 * since processors match these by name. The generated names that were made from it follow.
 */
export function renameMember({ sources }: BoundFixture, from: string, to: string): NamedSource[] {
  return sources.map((source) =>
    renamed(source, ({ text, role, origin, element }) => {
      if (origin === 'generated') return withWordReplaced(text, from, to);
      const isMember = element
        ? !isTypeElement(element) && classOf(element)?.kind !== 'ANNOTATION_TYPE'
        : role !== 'type';
      return isMember && stemOf(text) === from ? withStem(text, to) : text;
    }),
  );
}

/** Renames the classes of one simple name, with their files and the generated names that were made from it. */
export function renameType({ sources, program }: BoundFixture, from: string, to: string): NamedSource[] {
  const textFor = ({ text, role, origin, element }: Name): string => {
    if (origin === 'generated') return withWordReplaced(text, from, to);
    return text === from && (element ? isTypeElement(element) : role !== 'member') ? to : text;
  };
  return sources.map((source) => {
    const imports = program.topLevelClass('java.lang', to) ? singleImports(source, from, to) : [];
    const { path, content } = renamed(source, textFor, imports);
    const folder = path.slice(0, -`${from}.java`.length);
    const isNamedAfterIt = path === `${folder}${from}.java` && /(^|[/\\])$/.test(folder);
    return { path: isNamedAfterIt ? `${folder}${to}.java` : path, content };
  });
}

/** A class that is imported on demand would be ambiguous with its new namesake in `java.lang` (JLS 6.4.1). */
function singleImports({ tree, names }: BoundSource, from: string, to: string): Edit[] {
  return tree.imports
    .filter(({ starDotAt }) => starDotAt !== null)
    .filter(({ name }) => names.some(({ element }) => String(element) === `${nameText(name)}.${from}`))
    .map(({ name, end }) => insertion(end, ` import ${nameText(name)}.${to};`));
}

function renamed(
  { source, names }: BoundSource,
  textFor: (name: Name) => string,
  more: readonly Edit[] = [],
): NamedSource {
  const own = names.filter(({ role, origin }) => role !== 'package' && origin !== 'library');
  return edited(source, [
    ...more,
    ...own.flatMap((name) => (textFor(name) === name.text ? [] : { ...name, text: textFor(name) })),
  ]);
}
