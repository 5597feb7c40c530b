import type { TypeMirror } from '../../model/type/type-mirror.js';
import { ancestorsOf } from '../ancestry.js';
import { asSuper } from '../supertypes.js';
import { listing } from '../../source/paragraphs.js';
import { fullName } from './names.js';

const LONGEST_CHAIN = 8;
const MOST_LISTED = 8;

/** The way from a type up to a supertype, a line for each `extends` or `implements`. */
export function chainLines(path: readonly TypeMirror[]): string[] {
  const chain = withoutDetours(path);
  const links = chain.slice(1).map((type, i) => `  ${keywordBetween(chain[i]!, type)} ${fullName(type)}`);
  if (links.length > LONGEST_CHAIN) links.splice(3, links.length - 6, `  ... ${links.length - 6} more`);
  return links.length ? [fullName(chain[0]!), ...links] : [];
}

/** `ArrayList` names `List` itself, so the classes between them add nothing. */
function withoutDetours(path: readonly TypeMirror[]): TypeMirror[] {
  const chain: TypeMirror[] = [];
  for (let at = 0; at < path.length;) {
    const type = path[at]!;
    const parents = type.kind === 'DECLARED' ? type.asElement().parents() : [];
    chain.push(type);
    at = Math.max(
      at + 1,
      path.findLastIndex((other) => other.kind === 'DECLARED' && parents.includes(other.asElement())),
    );
  }
  return chain;
}

function keywordBetween(below: TypeMirror, above: TypeMirror): string {
  const isInterface = (type: TypeMirror): boolean => type.kind === 'DECLARED' && type.asElement().isInterface;
  if (below.kind === 'INTERSECTION') return 'includes';
  return below.kind !== 'TYPEVAR' && !isInterface(below) && isInterface(above) ? 'implements' : 'extends';
}

/** Lists the supertypes of a type, nearest first. */
export function supertypeListing(type: TypeMirror): string {
  if (type.kind === 'ARRAY')
    return 'The only classes above an array are Object, Cloneable and Serializable (JLS 4.10.3).';
  const bounds = type.kind === 'INTERSECTION' ? type.getBounds() : [type];
  const ancestors = new Set(
    bounds.flatMap((bound) => (bound.kind === 'DECLARED' ? ancestorsOf(bound.asElement()) : [])),
  );
  if (type.kind === 'DECLARED') ancestors.delete(type.asElement());
  // Those that are only counted need no type arguments, which are costly far up a long chain.
  const names = [...ancestors].map((ancestor, i) =>
    fullName((i < MOST_LISTED && asSuper(type, ancestor)) || ancestor.rawType()),
  );
  return listing('Its supertypes are:', names, MOST_LISTED);
}
