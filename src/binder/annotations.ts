import { overloadCandidates } from '../elements/overloads.js';
import { error } from '../messages/message.js';
import { AnnotationMirror, type ElementValues } from '../model/annotation/annotation-mirror.js';
import { AnnotationValue } from '../model/annotation/annotation-value.js';
import { appliesTo, containerOf, targetsFor, type Target } from '../model/annotation/meta-annotations.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, LAZY_NONE, NONE } from '../model/lazy.js';
import { didYouMean, nearest } from '../source/suggest.js';
import type { AnnotationNode } from '../syntax/tree.js';
import { asSuper } from '../types/supertypes.js';
import { bindValue } from './annotation-values.js';
import { evaluate, operandsOf } from './constants/evaluate.js';
import { nameOfMissing, resolveTypeName } from './scope/names.js';
import { lombokHint } from './scope/suggestions.js';
import { scopeOf, type Scope } from './scope/scope.js';
import { nameAt, type Unit } from './unit.js';
import { writtenValuesOf } from './written-values.js';

type Mirrors = Lazy<readonly AnnotationMirror[]>;

const NO_VALUES: ElementValues = new Map();
const LAZY_NO_VALUES = Lazy.of(NO_VALUES);

/** The mirror of an annotation. Its values are bound on first need. */
export function bindAnnotation(scope: Scope, node: AnnotationNode): AnnotationMirror {
  const { unit } = scope;
  let mirror = unit.bindings().annotations.get(node);
  if (!mirror) {
    const type = annotationTypeOf(scope, node);
    const values =
      node.values.length === 0
        ? LAZY_NO_VALUES
        : new Lazy(
            unit.program,
            () => bindValues(scope, node, type),
            () => NO_VALUES,
          );
    mirror = new AnnotationMirror({
      type: type.rawType(),
      values,
      writtenValues: type.has(Flag.MISSING)
        ? new Lazy(unit.program, () => writtenValuesOf(scope, node))
        : undefined,
      site: unit.site(node.at),
      origin: 'EXPLICIT',
    });
    unit.bindings().annotations.set(node, mirror);
  }
  return mirror;
}

/** Whether an annotation of some type counts as one of a declaration. */
type Keeps = (type: TypeElement, owner: Element) => boolean;

interface Annotated {
  readonly unit: Unit;
  readonly owner: Element;
  readonly nodes: readonly AnnotationNode[];
  readonly keeps: Keeps;
}

const always = (): boolean => true;

/** The annotations of a declaration, of those that `keeps` accepts. */
export function lazyAnnotations(
  unit: Unit,
  owner: Element,
  nodes: readonly AnnotationNode[],
  keeps: Keeps = always,
): Mirrors {
  if (nodes.length === 0) return LAZY_NONE;
  return Lazy.about(unit.program, { unit, owner, nodes, keeps }, bindDeclared, none);
}

function bindDeclared({ unit, owner, nodes, keeps }: Annotated): readonly AnnotationMirror[] {
  return withContainers(bindAll(scopeOf(unit, owner), nodes, keeps));
}

/** Whether an annotation among a declaration's modifiers is meant for its type alone (JLS 9.7.4). */
export function isOnlyForTypeOf(declaration: Element, type: TypeElement): boolean {
  if (!appliesTo(type, 'TYPE_USE')) return false;
  // In this, javac does not tell a field from a record component.
  const isField = declaration.kind === 'FIELD' || declaration.kind === 'RECORD_COMPONENT';
  const targets: readonly Target[] = isField ? ['FIELD', 'RECORD_COMPONENT'] : targetsFor(declaration);
  return !targets.some((target) => appliesTo(type, target));
}

/** The annotations of a variable or method, less those that are meant for its type alone. */
export function lazyMemberAnnotations(unit: Unit, owner: Element, nodes: readonly AnnotationNode[]): Mirrors {
  return lazyAnnotations(unit, owner, nodes, isOfMember);
}

function isOfMember(type: TypeElement, owner: Element): boolean {
  return owner.kind === 'ENUM_CONSTANT' || !isOnlyForTypeOf(owner, type);
}

/**
 * The annotations on a type: its `own`, and the type annotations among those that lead its declaration.
 * `exclusive` leaves out those that the declaration has too.
 */
export function lazyTypeAnnotations(
  scope: Scope,
  own: readonly AnnotationNode[],
  leading: readonly AnnotationNode[],
  exclusive: boolean,
): Mirrors {
  if (own.length + leading.length === 0) return LAZY_NONE;
  const { program } = scope.unit;
  const bindings = scope.unit.bindings();
  const nodes = own.length ? leading.concat(own) : leading;
  for (const node of nodes)
    if (!bindings.typeAnnotations.has(node)) bindings.typeAnnotations.set(node, scope);
  bindings.hasAnnotatedType ||= own.length > 0;
  return Lazy.about(program, { scope, own, leading, exclusive }, bindTypeAnnotations, none);
}

const none = (): readonly never[] => NONE;

interface TypeAnnotations {
  readonly scope: Scope;
  readonly own: readonly AnnotationNode[];
  readonly leading: readonly AnnotationNode[];
  readonly exclusive: boolean;
}

function bindTypeAnnotations({
  scope,
  own,
  leading,
  exclusive,
}: TypeAnnotations): readonly AnnotationMirror[] {
  const keeps = (type: TypeElement): boolean =>
    exclusive ? isOnlyForTypeOf(scope.owner!, type) : appliesTo(type, 'TYPE_USE');
  // javac leaves repeated annotations inside a type without their container.
  return [...withContainers(bindAll(scope, leading, keeps)), ...bindAll(scope, own, always)];
}

function bindAll(scope: Scope, nodes: readonly AnnotationNode[], keeps: Keeps): readonly AnnotationMirror[] {
  return nodes
    .map((node) => bindAnnotation(scope, node))
    .filter((mirror) => keeps(mirror.getAnnotationType().asElement(), scope.owner!));
}

/** Puts repeated annotations in their container, at the place of the first (JLS 9.7.5). */
function withContainers(mirrors: readonly AnnotationMirror[]): readonly AnnotationMirror[] {
  if (mirrors.length < 2) return mirrors;
  return mirrors.flatMap((mirror) => {
    const type = mirror.getAnnotationType().asElement();
    const repeated = mirrors.filter((other) => other.getAnnotationType().asElement() === type);
    const value = repeated.length > 1 ? containerOf(type)?.methods('value')[0] : undefined;
    if (!value) return [mirror];
    return mirror === repeated[0] ? [container(value, repeated)] : [];
  });
}

function container(value: ExecutableElement, repeated: readonly AnnotationMirror[]): AnnotationMirror {
  const { universe } = value;
  const { site } = repeated[0]!.info;
  const items = repeated.map(
    (mirror) => new AnnotationValue(universe, { kind: 'ANNOTATION', value: mirror }, mirror.info.site),
  );
  const values = Lazy.of(
    new Map([[value, new AnnotationValue(universe, { kind: 'ARRAY', value: items }, site)]]),
  );
  return new AnnotationMirror({
    type: value.getEnclosingElement().rawType(),
    values,
    site,
    origin: 'MANDATED',
  });
}

function annotationTypeOf(scope: Scope, { name }: AnnotationNode): TypeElement {
  const resolution = resolveTypeName(scope, name);
  const element = resolution.fault ? null : resolution.found.at(-1)!.element;
  if (element?.kind === 'ANNOTATION_TYPE') return element;
  const marker = scope.unit.program.coreClass('Annotation', 'java.lang.annotation');
  const key =
    element && asSuper(element.asType(), marker) ? 'not.annotation.type' : 'prob.found.req/annotation';
  scope.report(resolution.fault ?? { at: nameAt(name), message: error(key, element!) });
  return scope.unit.program.missingClass(element ? String(element) : nameOfMissing(name, resolution));
}

function bindValues(scope: Scope, node: AnnotationNode, type: TypeElement): ElementValues {
  const values = new Map<ExecutableElement, AnnotationValue>();
  if (type.has(Flag.MISSING)) {
    // The values cannot be kept without their elements, but the names in them still have to resolve.
    for (const operand of operandsOf(node)) evaluate(scope, operand);
    return values;
  }
  for (const { name, at, value } of node.values) {
    if (name === null && node.values.length > 1) {
      scope.report({ at, message: error('annotation.value.must.be.name.value') });
      continue;
    }
    const element = type.methods(name ?? 'value').find((method) => method.arity === 0);
    if (element) {
      const bound = bindValue(scope, value, element.getReturnType());
      if (!values.has(element)) values.set(element, bound);
    } else {
      const hint = (): string =>
        lombokHint(scope, name ?? '') ||
        didYouMean(
          nearest(
            name ?? 'value',
            type.methods().map((method) => method.getSimpleName()),
          ),
        );
      const isInherited = overloadCandidates(type, name ?? 'value').some(
        (method) => method.getParameters().length === 0,
      );
      const message = isInherited
        ? error('no.annotation.member', name ?? 'value', type)
        : error('cant.resolve.location.args/annotation', name ?? 'value', type, hint);
      scope.report({ at, message });
    }
  }
  return values;
}
