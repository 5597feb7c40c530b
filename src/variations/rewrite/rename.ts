import type { NamedSource } from '../../compilation/sources.js';
import { classOf, isTypeElement } from '../../model/element/element.js';
import type { BoundFixture, BoundSource, Name } from './bind.js';
import { edited } from './edits.js';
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
export function renameType({ sources }: BoundFixture, from: string, to: string): NamedSource[] {
  return sources.map((source) => {
    const { path, content } = renamed(source, ({ text, role, origin, element }) => {
      if (origin === 'generated') return withWordReplaced(text, from, to);
      return text === from && (element ? isTypeElement(element) : role !== 'member') ? to : text;
    });
    const folder = path.slice(0, -`${from}.java`.length);
    const isNamedAfterIt = path === `${folder}${from}.java` && /(^|[/\\])$/.test(folder);
    return { path: isNamedAfterIt ? `${folder}${to}.java` : path, content };
  });
}

function renamed({ source, names }: BoundSource, textFor: (name: Name) => string): NamedSource {
  const own = names.filter(({ role, origin }) => role !== 'package' && origin !== 'library');
  return edited(
    source,
    own.flatMap((name) => (textFor(name) === name.text ? [] : { ...name, text: textFor(name) })),
  );
}
