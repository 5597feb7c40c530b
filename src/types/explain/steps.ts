import type { PrimitiveType } from '../../model/type/simple-types.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { pathOf, type Rule, type Step } from '../steps.js';
import { chainLines, supertypeListing } from './hierarchy.js';
import { namesApart, shortName } from './names.js';

const MOST_LINES = 16;

/** The lines that say why a relation holds or fails, from the steps that decided it. */
export function explainSteps(steps: readonly Step[]): string {
  const all = steps.slice(-1).flatMap((step) => explain(step, null));
  if (all.length > MOST_LINES) all.splice(8, all.length - 14, `... ${all.length - 14} more steps ...`);
  return all.join('\n');
}

function explain(step: Step, parent: Rule | null): string[] {
  const own = step.holds ? whyItHolds(step, parent) : whyItFails(step, parent);
  const path = chainLines(pathOf(step) ?? []);
  return [...path, ...own, ...causesOf(step, parent).flatMap((cause) => explain(cause, step.rule))];
}

/** The steps under a step that add something to what it says itself. */
function causesOf({ rule, holds, because, right }: Step, parent: Rule | null): readonly Step[] {
  if (holds) return rule === 'same' ? [] : because.filter((cause) => cause.holds && cause.rule !== 'same');
  const cause = because.at(-1);
  if (!cause || cause.holds || (rule === 'same' && right.kind === 'INTERSECTION')) return [];
  const isInvariant = rule === 'argument' && (right.kind !== 'WILDCARD' || parent === 'same');
  return isInvariant && cause.because.length === 0 ? [] : [cause];
}

/** The sentence of a rule that only passes the question on, and reads the same whatever the answer. */
function redirection({ rule, left, right, because }: Step): string[] {
  const [from, to] = namesApart(left, right);
  const next = because[0];
  if (!next) return [];
  const [nextFrom, nextTo] = namesApart(next.left, next.right);
  switch (rule) {
    case 'upper-bound':
      return [`${from} counts through its upper bound, ${nextFrom}.`];
    case 'lower-bound':
      return [`${to} counts through its lower bound, ${nextTo}.`];
    case 'intersection':
      return [`${from} has to be a subtype of each part of ${to} (JLS 4.10.2).`];
    case 'components':
      return [`Arrays are compared by their components, ${nextFrom} and ${nextTo} (JLS 4.10.3).`];
    case 'enclosing':
      return [`The enclosing types, ${from} and ${to}, are compared too.`];
    case 'extends-wildcard':
      return [`${to} contains the subtypes of ${nextTo} (JLS 4.5.1).`];
    case 'super-wildcard':
      return next.right.kind === 'NULL'
        ? [`${to} contains the supertypes of ${nextFrom}, and ${from} has no lower bound (JLS 4.5.1).`]
        : [`${to} contains the supertypes of ${nextFrom} (JLS 4.5.1).`];
    case 'boxing':
      return [`${from} is boxed to ${nextFrom}, and to nothing else (JLS 5.1.7).`];
    case 'unboxing':
      return [`${from} is unboxed to ${nextFrom} (JLS 5.1.8).`];
    default:
      return [];
  }
}

function whyItHolds(step: Step, parent: Rule | null): string[] {
  const [from, to] = namesApart(step.left, step.right);
  switch (step.rule) {
    case 'same':
      return [`Both are the type ${to}.`];
    case 'primitive':
      return [`${from} widens to ${to}, which makes it a subtype (JLS 4.10.1).`];
    case 'null':
      return ['The null type is a subtype of every reference type (JLS 4.10.2).'];
    case 'supertype':
      if (step.because.length > 0) return [];
      if (pathOf(step)!.length === 1) return [`${from} is a parameterization of ${to} (JLS 4.10.2).`];
      return parent ? [] : [`So ${from} is a subtype of ${to} (JLS 4.10.2).`];
    case 'argument':
      return [
        `Type argument ${step.index! + 1} is ${from}, ${from === to ? 'as required' : `which ${to} contains`}.`,
      ];
    case 'unbounded-wildcard':
      return parent ? [] : ['? contains every type argument (JLS 4.5.1).'];
    case 'unchecked':
      return [`The raw type ${shortName(pathOf(step)!.at(-1)!)} converts to ${to}, unchecked (JLS 5.1.9).`];
    default:
      return redirection(step);
  }
}

function whyItFails(step: Step, parent: Rule | null): string[] {
  const { left, right } = step;
  const [from, to] = namesApart(left, right);
  switch (step.rule) {
    case 'same':
      return causesOf(step, parent).length ? [] : [whyDifferent(left, right)];
    case 'primitive':
      return [`${from} does not widen to ${to} (JLS 4.10.1).`];
    case 'null':
      return [`The null type is a subtype of reference types only, and ${to} is none (JLS 4.10.2).`];
    case 'sorts':
      if (right.kind === 'NULL' && parent === 'super-wildcard') return [];
      return [
        `${from} is ${sortOf(left)}, and ${to} is ${sortOf(right)}: no rule of subtyping relates them (JLS 4.10).`,
      ];
    case 'lower-bound':
      return step.because.length
        ? redirection(step)
        : [`No lower bound of ${to} is above ${from} (JLS 4.10.2).`];
    case 'supertype':
      return pathOf(step) ? [] : whyNoSupertype(left, right, parent);
    case 'raw':
      return [
        `${left.kind === 'DECLARED' && left.isRaw ? from : to} is a raw type: it has no type arguments to compare (JLS 4.8).`,
      ];
    case 'circular':
      return ['That is the question that was asked before, so nothing proves it (JLS 4.10).'];
    case 'argument':
      return [whyArgumentFails(step, parent)];
    case 'unboxing':
      return step.because.length ? redirection(step) : [`${from} has no unboxed type (JLS 5.1.8).`];
    default:
      return redirection(step);
  }
}

function whyNoSupertype(left: TypeMirror, right: TypeMirror, parent: Rule | null): string[] {
  const [from, to] = namesApart(left, right.kind === 'DECLARED' ? right.asElement().rawType() : right);
  const sentence = `${from} does not extend or implement ${to} (JLS 4.10.2).`;
  return parent === null || parent === 'upper-bound'
    ? [sentence, supertypeListing(left)].filter(Boolean)
    : [sentence];
}

function whyArgumentFails({ left, right, index }: Step, parent: Rule | null): string {
  const [from, to] = namesApart(left, right);
  const head = `Type argument ${index! + 1} is ${from}`;
  if (parent === 'same') return `${head}, not ${to}.`;
  const rule = right.kind === 'WILDCARD' ? '' : ': type arguments are invariant (JLS 4.5.1)';
  return `${head}, and ${to} does not contain it${rule}.`;
}

function whyDifferent(left: TypeMirror, right: TypeMirror): string {
  const [from, to] = namesApart(left, right);
  if (left.kind === 'DECLARED' && right.kind === 'DECLARED') {
    return `${namesApart(left.asElement().rawType(), right.asElement().rawType()).join(' and ')} are different classes (JLS 4.3.4).`;
  }
  if (sortOf(left) === sortOf(right)) return `${from} and ${to} are different types.`;
  return `${from} is ${sortOf(left)}, and ${to} is ${sortOf(right)}.`;
}

const SORTS: Record<Exclude<TypeMirror, PrimitiveType>['kind'], string> = {
  DECLARED: 'a class or interface type',
  ERROR: 'an error type',
  ARRAY: 'an array type',
  TYPEVAR: 'a type variable',
  WILDCARD: 'a wildcard',
  INTERSECTION: 'an intersection type',
  EXECUTABLE: 'the type of a method',
  NULL: 'the null type',
  VOID: 'the pseudo-type of no result',
  NONE: 'the pseudo-type of no type',
  PACKAGE: 'the pseudo-type of a package',
  MODULE: 'the pseudo-type of a module',
};

/** What sort of type a type is, with its article. */
export function sortOf(type: TypeMirror): string {
  return type.isPrimitive() ? 'a primitive type' : SORTS[type.kind];
}
