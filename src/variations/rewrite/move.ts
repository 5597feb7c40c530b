import { nameText } from '../../binder/unit.js';
import type { NamedSource } from '../../compilation/sources.js';
import type { ImportDeclaration, Span } from '../../syntax/tree.js';
import type { BoundFixture, BoundSource } from './bind.js';
import { edited, type Edit } from './edits.js';

const packageOf = ({ tree }: BoundSource): string => nameText(tree.package?.name ?? []);
const replaced = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

/** Moves some sources to one package, which may be the unnamed one. What is generated for them is taken to follow. */
export function moveToPackage(
  { sources }: BoundFixture,
  moves: (source: NamedSource) => boolean,
  target: string,
): NamedSource[] {
  const staying = sources.filter(({ source }) => !moves(source));
  const left = new Set(sources.filter(({ source }) => moves(source)).map(packageOf));
  const inhabited = new Set(staying.filter(({ tree }) => tree.classes.length > 0).map(packageOf));
  const hasMoved = (packageName: string, simpleName: string): boolean =>
    left.has(packageName) &&
    !staying.some(
      (one) => packageOf(one) === packageName && one.tree.classes.some(({ name }) => name === simpleName),
    );
  const isNeedless = ({ name, isStatic, starDotAt }: ImportDeclaration): boolean =>
    !isStatic &&
    (starDotAt === null
      ? hasMoved(nameText(name.slice(0, -1)), name.at(-1)!.name)
      : left.has(nameText(name)) && !inhabited.has(nameText(name)));

  return sources.map((each) => {
    const { source, tree, names } = each;
    if (!moves(source)) return source;
    const home = packageOf(each);
    const heading = [target && `package ${target};`, home && inhabited.has(home) && `import ${home}.*;`];
    const { content } = edited(source, [
      replaced(tree.package ?? { start: 0, end: 0 }, heading.filter(Boolean).join(' ')),
      ...tree.imports.filter(isNeedless).map((needless) => replaced(needless, '')),
      ...names.flatMap(({ qualifier, origin, text }) =>
        qualifier && origin !== 'library' && hasMoved(qualifier.name, text)
          ? replaced(qualifier, target && `${target}.`)
          : [],
      ),
    ]);
    return { path: source.path.replace(/^(.*[/\\])?/, target && `${target}/`), content };
  });
}
