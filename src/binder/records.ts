import { appliesTo, type Target } from '../model/annotation/meta-annotations.js';
import type { Element } from '../model/element/element.js';
import { CONSTRUCTOR_NAME, type ExecutableElement } from '../model/element/executable-element.js';
import { RecordComponentElement } from '../model/element/record-component-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { ACCESS, Flag } from '../model/flags.js';
import { Lazy, NONE, mapAll } from '../model/lazy.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { ParameterNode } from '../syntax/tree.js';
import { erasure } from '../types/erasure.js';
import { lazyAnnotations } from './annotations.js';
import { mandatedMethod, mandatedVariable, type Mandated } from './mandated.js';
import { resolveType } from './resolve-type.js';
import { scopeOf } from './scope/scope.js';
import type { SourceClass } from './unit.js';
import { type AnnotationMirror } from '../model/annotation/annotation-mirror.js';

/** Declares the components of a record; nothing for another class. */
export function declareComponents(owner: SourceClass): readonly RecordComponentElement[] {
  return mapAll(owner.tree.components, (node) => owner.unit.declare(node, declareComponent(owner, node)));
}

/** The members of a record: its components, what else it writes out, and what JLS 8.10.3 and 8.10.4 add. */
export function recordMembers(owner: SourceClass, declared: readonly Element[]): Element[] {
  const { element: record, tree } = owner;
  const { universe } = record;
  const components = declared.filter((member) => member.kind === 'RECORD_COMPONENT');
  const written = declared.slice(components.length);
  const lacks = (name: string, parameters: readonly TypeMirror[]): boolean =>
    !written.some((member) => member.getSimpleName() === name && takes(member, parameters));

  const fields = components.map((component) =>
    mandatedVariable(record, 'FIELD', derived(owner, component, 'FIELD', Flag.PRIVATE | Flag.FINAL)),
  );
  const accessors = components
    .filter((component) => lacks(component.getSimpleName(), []))
    .map((component) => mandatedMethod(record, derived(owner, component, 'METHOD', Flag.PUBLIC)));

  const flags =
    (record.info.flags & (ACCESS | Flag.STRICTFP)) | (tree.components.at(-1)?.isVarArgs ? Flag.VARARGS : 0);
  const canonical = { name: CONSTRUCTOR_NAME, flags, type: () => universe.voidType };
  const hasCanonical =
    written.some((member) => member.has(Flag.COMPACT)) ||
    !lacks(
      CONSTRUCTOR_NAME,
      components.map((one) => one.asType()),
    );
  const constructors = hasCanonical
    ? []
    : [mandatedMethod(record, canonical, (self) => componentParameters(owner, self))];

  const objectMethod = (
    name: string,
    type: () => TypeMirror,
    parameters: readonly TypeMirror[] = [],
  ): Element[] => {
    const declareParameters = (method: ExecutableElement): VariableElement[] =>
      parameters.map((parameter) =>
        mandatedVariable(method, 'PARAMETER', { name: 'o', flags: 0, type: () => parameter }),
      );
    const method = { name, flags: Flag.PUBLIC | Flag.FINAL, type };
    return lacks(name, parameters) ? [mandatedMethod(record, method, declareParameters)] : [];
  };
  const afterConstructors = written.findLastIndex((member) => member.kind === 'CONSTRUCTOR') + 1;
  return [
    ...components,
    ...fields,
    ...written.toSpliced(afterConstructors, 0, ...constructors),
    ...objectMethod('toString', () => universe.coreClass('String').asType()),
    ...objectMethod('hashCode', () => universe.primitive('INT')),
    ...objectMethod('equals', () => universe.primitive('BOOLEAN'), [universe.objectType]),
    ...accessors,
  ];
}

/** The parameters of a canonical constructor that does not list them. */
export function componentParameters(owner: SourceClass, constructor: ExecutableElement): VariableElement[] {
  return owner.element
    .getRecordComponents()
    .map((component) =>
      mandatedVariable(constructor, 'PARAMETER', derived(owner, component, 'PARAMETER', 0)),
    );
}

function takes(member: Element, types: readonly TypeMirror[]): boolean {
  if ((member.kind !== 'METHOD' && member.kind !== 'CONSTRUCTOR') || member.has(Flag.COMPACT)) return false;
  const parameters = member.getParameters();
  const matches = (parameter: VariableElement, i: number): boolean =>
    erasure(parameter.asType()).equals(erasure(types[i]!));
  return parameters.length === types.length && parameters.every(matches);
}

function declareComponent(
  { unit, element: enclosing }: SourceClass,
  node: ParameterNode,
): RecordComponentElement {
  const annotations = (): readonly AnnotationMirror[] =>
    lazyAnnotations(unit, element, node.annotations, (type) => appliesTo(type, 'RECORD_COMPONENT')).get();
  const element: RecordComponentElement = new RecordComponentElement(unit.program, {
    name: node.name,
    flags: Flag.PUBLIC,
    enclosing,
    type: new Lazy(unit.program, () => resolveType(scopeOf(unit, element), node.type, node.annotations)),
    annotations: new Lazy(unit.program, annotations, () => NONE),
    site: unit.site(node.at),
    doc: null,
  });
  return element;
}

/** A member that a component implies. It gets those of the component's annotations that apply to it. */
function derived(
  { unit }: SourceClass,
  component: RecordComponentElement,
  target: Target,
  flags: number,
): Mandated {
  const { annotations, type } = unit.treeOf(component) as ParameterNode;
  return {
    name: component.getSimpleName(),
    flags,
    type: (self) => resolveType(scopeOf(unit, self), type, annotations),
    annotations: lazyAnnotations(unit, component, annotations, (annotation) => appliesTo(annotation, target)),
    site: component.info.site,
  };
}
