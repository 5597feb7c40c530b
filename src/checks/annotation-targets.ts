import { isOnlyForTypeOf } from '../binder/annotations.js';
import { supertypeNodesOf, type LocalTarget, type Unit } from '../binder/unit.js';
import {
  appliesTo,
  containerOf,
  directAnnotation,
  targetsFor,
  targetsOf,
  type Target,
} from '../model/annotation/meta-annotations.js';
import type { Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type {
  AnnotationNode,
  Declaration,
  NamedTypeNode,
  TypeNode,
  TypeParameterNode,
  Variable,
} from '../syntax/tree.js';
import { faultOfValue, needsMoreThanValue } from './repeatable.js';

/** An annotation whose type was found. */
interface Use {
  readonly at: number;
  readonly type: TypeElement;
}

const COMPONENT_TARGETS: readonly Target[] = ['RECORD_COMPONENT', 'FIELD', 'METHOD', 'PARAMETER'];

/** Annotations that stand where they do not apply, or more than once (JLS 9.7.4, 9.7.5). */
export function checkAnnotationTargets(unit: Unit): void {
  if (unit.bindings().annotations.size === 0) return;
  unit.annotated.forEach((tree, element) => checkDeclaration(unit, element, tree));
  for (const { methods } of unit.classes) {
    for (const { tree } of methods) if (tree.receiver) checkReceiver(unit, tree.receiver.annotations);
  }
  unit.bindings().locals.forEach((target, variable) => checkLocal(unit, variable, target));
  if (!unit.bindings().hasAnnotatedType) return;
  let supertypes: ReadonlySet<TypeNode> | undefined;
  unit.bindings().types.forEach((_, node) => {
    if (!('kind' in node)) return;
    if (node.kind === 'named') {
      if (node.parts.some(isAnnotated))
        checkParts(unit, node, (supertypes ??= supertypesAndBounds(unit)).has(node));
    } else if (isAnnotated(node)) checkOnType(unit, node.annotations);
  });
}

const isAnnotated = (node: { readonly annotations: readonly AnnotationNode[] }): boolean =>
  node.annotations.length > 0;

/** javac lets an annotation pass on the scope of these. */
function supertypesAndBounds(unit: Unit): Set<TypeNode> {
  const bounds = unit.nodes().flatMap((tree) => ('bounds' in tree ? tree.bounds : []));
  return new Set([...unit.classes.flatMap(({ tree }) => supertypeNodesOf(tree)), ...bounds]);
}

function usesOf(unit: Unit, nodes: readonly AnnotationNode[]): Use[] {
  const uses: Use[] = [];
  for (const node of nodes) {
    const type = unit.bindings().annotations.get(node)?.getAnnotationType();
    if (type?.kind === 'DECLARED') uses.push({ at: node.at, type: type.asElement() });
  }
  return uses;
}

function checkDeclaration(unit: Unit, element: Element, tree: Declaration | TypeParameterNode): void {
  const uses = usesOf(unit, tree.annotations);
  if (uses.length === 0) return;
  const own = element.kind === 'RECORD_COMPONENT' ? COMPONENT_TARGETS : targetsFor(element);
  // Most often one annotation stands on the very sort of declaration that it is for.
  if (uses.length === 1 && appliesTo(uses[0]!.type, own[0]!) && !appliesTo(uses[0]!.type, 'TYPE_USE')) return;
  const isVoid = element.kind === 'METHOD' && element.getReturnType().kind === 'VOID';
  const hasType = !isVoid && element.kind !== 'PACKAGE' && element.kind !== 'MODULE';
  const applies = (type: TypeElement): boolean =>
    own.some((target) => appliesTo(type, target)) || (hasType && appliesTo(type, 'TYPE_USE'));
  const isTypeContext = element.kind === 'TYPE_PARAMETER';
  checkRepetition(unit, uses, applies, false);
  for (const { at, type } of uses.filter((use) => !applies(use.type))) {
    const key = isTypeContext ? 'annotation.type.not.applicable.to.type' : 'annotation.type.not.applicable';
    unit.error(at, key, type, element.kind.toLowerCase().replace('_', ' '), targetList(type));
  }

  const { type, returnType } = tree as { type?: TypeNode; returnType?: TypeNode | null };
  const written = annotatedPart(unit, type ?? returnType);
  const isForType = ({ type: annotation }: Use): boolean =>
    element.kind === 'RECORD_COMPONENT'
      ? appliesTo(annotation, 'TYPE_USE') &&
        !COMPONENT_TARGETS.slice(1).every((target) => appliesTo(annotation, target))
      : isOnlyForTypeOf(element, annotation);
  // Repeated annotations count as one here, as they are in their container by now.
  const forType = uses.filter(
    (use, i) => isForType(use) && uses.findIndex(({ type }) => type === use.type) === i,
  );
  if (written?.kind === 'named' && forType.length && !isAnnotatable(unit, written, 0))
    reportScoping(unit, written.at, forType);
}

/** The part of a declaration's type to which javac takes the annotations before it. */
function annotatedPart(unit: Unit, type: TypeNode | null | undefined): TypeNode | null | undefined {
  const isEntered = type?.kind === 'array' && unit.program.level.has('annotatesOuterTypeOfArrays');
  return isEntered ? annotatedPart(unit, type.component) : type;
}

function checkLocal(unit: Unit, { annotations, type, initializer }: Variable, target: LocalTarget): void {
  const written = annotatedPart(unit, type);
  const uses = usesOf(unit, annotations);
  const applies = (type: TypeElement): boolean => appliesTo(type, target) || appliesTo(type, 'TYPE_USE');
  checkRepetition(unit, uses, applies, false);
  const what = target === 'PARAMETER' ? 'parameter' : 'local variable';
  for (const { at, type } of uses.filter((use) => !applies(use.type)))
    unit.error(at, 'annotation.type.not.applicable', type, what, targetList(type));
  const forType = uses.filter(({ type }) => applies(type) && !appliesTo(type, target));
  if (!written) {
    // javac overlooks the `var` of a loop or a lambda.
    if (!initializer) return;
    for (const { at, type } of forType) unit.error(at, 'annotation.type.not.applicable.to.type/var', type);
  } else if (written.kind === 'named' && forType.length && !isAnnotatable(unit, written, 0)) {
    reportScoping(unit, written.at, forType);
  }
}

/** javac takes a receiver for a parameter first, and only then for a type. */
function checkReceiver(unit: Unit, nodes: readonly AnnotationNode[]): void {
  const uses = usesOf(unit, nodes);
  const applies = (type: TypeElement): boolean => appliesTo(type, 'TYPE_USE') || appliesTo(type, 'PARAMETER');
  checkRepetition(unit, uses, applies, false);
  for (const { at, type } of uses.filter((use) => !appliesTo(use.type, 'TYPE_USE'))) {
    const key = applies(type) ? 'annotation.type.not.applicable.to.type' : 'annotation.type.not.applicable';
    unit.error(at, key, type, 'receiver', targetList(type));
  }
}

function checkParts(unit: Unit, node: NamedTypeNode, isSupertype: boolean): void {
  for (const [index, part] of node.parts.entries()) {
    const uses = checkOnType(unit, part.annotations);
    if (uses.length && !isSupertype && !isAnnotatable(unit, node, index))
      reportScoping(unit, part.dotAt, uses);
  }
}

function checkOnType(unit: Unit, nodes: readonly AnnotationNode[]): Use[] {
  const uses = usesOf(unit, nodes);
  const applies = (type: TypeElement): boolean => appliesTo(type, 'TYPE_USE');
  checkRepetition(unit, uses, applies, true);
  for (const { at, type } of uses.filter((use) => !applies(use.type))) {
    unit.error(at, 'annotation.type.not.applicable.to.type', type, 'type', targetList(type));
  }
  return uses;
}

/** Whether a part of a name is a type in its own right, rather than a package or the scope of a static class. */
function isAnnotatable(unit: Unit, node: NamedTypeNode, index: number): boolean {
  const types = node.parts.map((_, i) => unit.bindings().typeUpTo(node, i));
  if (types.at(-1)?.kind !== 'DECLARED') return true;
  return types.slice(index + 1).every((type) => type?.kind === 'DECLARED' && type.enclosing !== null);
}

function reportScoping(unit: Unit, at: number, uses: readonly Use[]): void {
  const key = uses.length === 1 ? 'cant.type.annotate.scoping.1' : 'cant.type.annotate.scoping';
  unit.error(at, key, uses.map(({ type }) => `@${type.getSimpleName()}`).join(' '));
}

function checkRepetition(
  unit: Unit,
  uses: readonly Use[],
  applies: (type: TypeElement) => boolean,
  isTypeContext: boolean,
): void {
  for (const type of uses.length > 1 ? new Set(uses.map((use) => use.type)) : []) {
    const [first, ...repeats] = uses.filter((use) => use.type === type);
    const container = containerOf(type);
    if (repeats.length === 0) continue;
    if (!container) {
      const isRepeatable = directAnnotation(type, 'java.lang.annotation.Repeatable') !== null;
      for (const { at } of isRepeatable ? [first!, ...repeats] : repeats) {
        unit.error(
          at,
          isRepeatable ? 'invalid.repeatable.annotation' : 'duplicate.annotation.missing.container',
          type,
        );
      }
      continue;
    }
    const written = uses.find((use) => use.type === container);
    const fault = faultOfValue(type, container);
    if (fault) for (const { at } of [first!, ...repeats]) unit.report({ at, message: fault });
    else if (needsMoreThanValue(container))
      unit.error(first!.at, 'duplicate.annotation.invalid.repeated', type, container);
    else if (written)
      unit.error(written.at, 'invalid.repeatable.annotation.repeated.and.container.present', container, type);
    else if (!applies(container)) {
      const key = isTypeContext
        ? 'invalid.repeatable.annotation.not.applicable.in.context'
        : 'invalid.repeatable.annotation.not.applicable';
      unit.error(first!.at, key, container, type);
    }
  }
}

function targetList(type: TypeElement): string {
  const targets = targetsOf(type);
  if (!targets) return 'it has no @Target, so it is for declarations only';
  return targets.length ? `its @Target is ${targets.join(', ')}` : 'its @Target is empty';
}
