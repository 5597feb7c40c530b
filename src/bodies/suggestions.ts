import { typeHint } from '../binder/scope/suggestions.js';
import { enclosingClasses, findVariable } from '../binder/scope/scope.js';
import { laterReleaseWithMember } from '../classfile/later-releases.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { didYouMean, nearest } from '../source/suggest.js';
import type { NamePart } from '../syntax/tree.js';
import { ancestorsOf } from '../types/ancestry.js';
import type { Env } from './env.js';
import { classesAbove } from './type-queries.js';

type Sort = 'method' | 'variable';

/** A sentence that offers what the unknown member of a type may have been meant for. */
export function memberHint(type: TypeMirror, name: string, sort: Sort): string {
  const classes = classesAbove(type);
  const { release } = type.universe.level;
  const later = classes
    .map(({ info }) => laterReleaseWithMember(release, info.binaryName, name))
    .find(Boolean);

  const opposite = namesIn(classes, sort === 'method' ? 'variable' : 'method');
  if (opposite.includes(name) || (type.kind === 'ARRAY' && name === 'length'))
    return sort === 'method' ? ` ${name} is a field: leave out the parentheses.` : ` Did you mean ${name}()?`;
  if (later) return ` Java ${later} has it: pass { release: ${later} }.`;
  return didYouMean(nearest(name, namesIn(classes, sort)));
}

/** A sentence that offers what an unknown simple name may have been meant for. */
export function nameHint(env: Env, part: NamePart, sort: Sort | 'qualifier'): string {
  const classes = enclosingClasses(env.scope).flatMap(({ type }) => ancestorsOf(type));
  if (sort === 'method') return didYouMean(nearest(part.name, namesIn(classes, sort)));
  const ofType = sort === 'qualifier' && /^\p{Lu}/u.test(part.name) && typeHint(env.scope, [part], null);
  if (ofType) return ofType;
  const { tree } = env.frame;
  const parameters = tree && 'parameters' in tree ? tree.parameters : [];
  const locals = [...parameters, ...env.facts.variables.values()].flatMap((one) =>
    'name' in one ? [one.name] : [],
  );
  const visible = [...new Set(locals)].filter((name) => name && findVariable(env.scope, name));
  return didYouMean(nearest(part.name, [...visible, ...namesIn(classes, 'variable')]));
}

function namesIn(classes: readonly TypeElement[], sort: Sort): string[] {
  return classes
    .flatMap((owner) => owner.info.members.get())
    .filter(({ kind }) =>
      sort === 'method' ? kind === 'METHOD' : kind === 'FIELD' || kind === 'ENUM_CONSTANT',
    )
    .map((member) => member.getSimpleName());
}
