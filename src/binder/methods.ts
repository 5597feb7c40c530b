import { hasDeprecatedTag } from '../elements/doc-comment.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../model/annotation/annotation-value.js';
import type { Element } from '../model/element/element.js';
import {
  CONSTRUCTOR_NAME,
  ExecutableElement,
  type ExecutableInfo,
} from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { type TypeParameterElement, variableOf } from '../model/element/type-parameter-element.js';
import { VariableElement, type VariableInfo } from '../model/element/variable-element.js';
import { Flag, flagsOf } from '../model/flags.js';
import { FOREVER, Lazy, LAZY_NONE, LAZY_NULL, mapAll, NONE } from '../model/lazy.js';
import type { TypeUse } from '../model/type/base-type.js';
import { ExecutableType } from '../model/type/executable-type.js';

import type { TypeMirror } from '../model/type/type-mirror.js';
import type { Site } from '../source/source-file.js';
import type { Expression, MethodDeclaration, ParameterNode, TypeNode, TypePart } from '../syntax/tree.js';
import { bindValue } from './annotation-values.js';
import { lazyMemberAnnotations } from './annotations.js';
import { methodFlags } from './modifiers.js';
import { componentParameters } from './records.js';
import { resolveType, TypeResolver } from './resolve-type.js';
import { scopeOf } from './scope/scope.js';
import { lazyTypeParameters } from './type-parameters.js';
import type { SourceClass, Unit } from './unit.js';

/** A method or constructor that is written out. */
export class SourceMethodInfo implements ExecutableInfo {
  readonly element: ExecutableElement;
  readonly name: string;
  readonly flags: number;
  readonly enclosing: TypeElement;
  readonly site: Site;
  readonly doc: string | null;
  readonly parameterCount: number;
  readonly type: Lazy<ExecutableType>;
  readonly typeParameters: Lazy<readonly TypeParameterElement[]>;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;
  readonly defaultValue: Lazy<AnnotationValue | null>;
  readonly #owner: SourceClass;
  readonly #tree: MethodDeclaration;
  #parameters: Lazy<readonly VariableElement[]> | undefined;

  constructor(owner: SourceClass, tree: MethodDeclaration) {
    const { unit, element: enclosing } = owner;
    const { program } = unit;
    const isCompact = tree.kind === 'compactConstructor';
    const { components } = owner.tree;
    this.#owner = owner;
    this.#tree = tree;
    this.name = tree.kind === 'method' ? tree.name : CONSTRUCTOR_NAME;
    this.flags =
      methodFlags(tree, enclosing) |
      (isCompact ? Flag.COMPACT | (components.at(-1)?.isVarArgs ? Flag.VARARGS : 0) : 0);
    this.enclosing = enclosing;
    this.site = unit.site(tree.at);
    this.doc = tree.doc;
    this.parameterCount = (isCompact ? components : tree.parameters).length;
    this.element = new ExecutableElement(program, this);
    this.type = Lazy.about(program, this, SourceMethodInfo.#resolveType);
    this.typeParameters = lazyTypeParameters(unit, this.element, tree.typeParameters);
    this.annotations = lazyMemberAnnotations(unit, this.element, tree.annotations);
    this.defaultValue = tree.defaultValue ? lazyDefault(unit, this.element, tree.defaultValue) : LAZY_NULL;
  }

  /** Most parameters are never asked for, so only those with annotations are declared along with the method. */
  get parameters(): Lazy<readonly VariableElement[]> {
    if (this.parameterCount === 0) return LAZY_NONE;
    return (this.#parameters ??= Lazy.about(FOREVER, this, SourceMethodInfo.#declareParameters));
  }

  static #declareParameters(info: SourceMethodInfo): readonly VariableElement[] {
    const { element } = info;
    const { unit } = info.#owner;
    if (info.#tree.kind === 'compactConstructor') return componentParameters(info.#owner, element);
    return info.#tree.parameters.map((node, index) =>
      unit.declare(node, new SourceParameterInfo(unit, element, node, index).element),
    );
  }

  static #resolveType(info: SourceMethodInfo): ExecutableType {
    const { element } = info;
    const { unit } = info.#owner;
    const tree = info.#tree;
    const resolver = new TypeResolver(scopeOf(unit, element));
    const typeVariables = mapAll(info.typeParameters.get(), variableOf);
    return new ExecutableType({
      typeVariables,
      parameterTypes:
        tree.kind === 'compactConstructor'
          ? element.getParameters().map((parameter) => parameter.asType())
          : parameterTypes(resolver, element, tree.parameters),
      returnType: tree.returnType
        ? resolver.resolve(tree.returnType, tree.annotations)
        : unit.program.voidType,
      thrownTypes: tree.throws.length > 0 ? thrownTypes(resolver, tree.throws) : NONE,
      receiverType: tree.receiver && resolver.resolve(tree.receiver.type, tree.receiver.annotations),
    });
  }
}

function lazyDefault(unit: Unit, method: ExecutableElement, value: Expression): Lazy<AnnotationValue | null> {
  return new Lazy<AnnotationValue | null>(
    unit.program,
    () => bindValue(scopeOf(unit, method), value, method.getReturnType()),
    () => null,
  );
}

function thrownTypes(resolver: TypeResolver, nodes: readonly TypeNode[]): readonly TypeMirror[] {
  return mapAll(nodes, (node) => resolver.resolve(node));
}

function parameterTypes(
  resolver: TypeResolver,
  method: ExecutableElement,
  nodes: readonly ParameterNode[],
): readonly TypeMirror[] {
  return mapAll(nodes, (node, i) =>
    isAnnotated(node)
      ? method.getParameters()[i]!.asType()
      : resolver.resolveAs(node.type, new ParameterUse(method, i)),
  );
}

function isAnnotated({ annotations, type }: ParameterNode): boolean {
  return annotations.length > 0 || hasAnnotations(type);
}

function hasAnnotations(node: TypeNode | null): boolean {
  if (!node) return false;
  if (node.kind === 'named') return node.parts.some(isAnnotatedPart);
  if (node.annotations.length > 0) return true;
  if (node.kind === 'primitive') return false;
  return hasAnnotations(node.kind === 'array' ? node.component : (node.extendsBound ?? node.superBound));
}

function isAnnotatedPart({ annotations, typeArguments }: TypePart): boolean {
  return annotations.length > 0 || (typeArguments.length > 0 && typeArguments.some(hasAnnotations));
}

/** The mention of a type in a parameter that may not be declared yet. */
class ParameterUse implements TypeUse {
  constructor(
    private readonly method: ExecutableElement,
    private readonly index: number,
  ) {}

  get writtenIn(): Element {
    return this.method.getParameters()[this.index]!;
  }

  get annotations(): Lazy<readonly AnnotationMirror[]> {
    return LAZY_NONE;
  }
}

class SourceParameterInfo implements VariableInfo {
  readonly kind = 'PARAMETER';
  readonly element: VariableElement;
  readonly name: string;
  readonly flags: number;
  readonly type: Lazy<TypeMirror>;
  readonly constant = LAZY_NULL;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;
  readonly site: Site;
  readonly doc = null;

  constructor(
    unit: Unit,
    readonly enclosing: ExecutableElement,
    node: ParameterNode,
    index: number,
  ) {
    this.name = node.name;
    this.flags = flagsOf(node.modifiers) | (hasDeprecatedTag(node.doc) ? Flag.DEPRECATED : 0);
    this.site = unit.site(node.at);
    this.element = new VariableElement(unit.program, this);
    this.annotations = lazyMemberAnnotations(unit, this.element, node.annotations);
    this.type = new Lazy(unit.program, () =>
      isAnnotated(node)
        ? resolveType(scopeOf(unit, this.element), node.type, node.annotations)
        : enclosing.asType().signature.parameterTypes[index]!,
    );
  }
}
