import { nameText } from '../../binder/unit.js';
import type { NamedSource } from '../../compilation/sources.js';
import type { ImportDeclaration, Span } from '../../syntax/tree.js';
import type { BoundFixture } from './bind.js';
import { edited } from './edits.js';

/** The named packages of a fixture's sources. */
export function packagesOf({ sources }: BoundFixture): string[] {
  return [...new Set(sources.flatMap(({ tree }) => (tree.package ? nameText(tree.package.name) : [])))];
}

/** Moves every source to the unnamed package. */
export function dropPackages(fixture: BoundFixture): NamedSource[] {
  const packages = packagesOf(fixture);
  const isNeedless = ({ name, isStatic, starDotAt }: ImportDeclaration): boolean =>
    !isStatic && packages.includes(nameText(starDotAt === null ? name.slice(0, -1) : name));
  return fixture.sources.map(({ source, tree, names }) => {
    const spans: Span[] = [
      ...(tree.package ? [tree.package] : []),
      ...tree.imports.filter(isNeedless),
      ...names.flatMap(({ qualifier, origin }) =>
        qualifier && origin !== 'library' && packages.includes(qualifier.name) ? qualifier : [],
      ),
    ];
    const { content } = edited(
      source,
      spans.map(({ start, end }) => ({ start, end, text: '' })),
    );
    return { path: source.path.replace(/.*[/\\]/, ''), content };
  });
}
