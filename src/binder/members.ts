import { hasDeprecatedTag } from '../elements/doc-comment.js';
import { constantKindOf, type ConstantValue } from '../model/constant.js';
import { CONSTRUCTOR_NAME, ExecutableElement } from '../model/element/executable-element.js';
import { variableOf } from '../model/element/type-parameter-element.js';
import { VariableElement } from '../model/element/variable-element.js';
import { Flag, flagsOf } from '../model/flags.js';
import { FOREVER, Lazy, LAZY_NONE, LAZY_NULL, mapAll, NONE } from '../model/lazy.js';
import { ExecutableType } from '../model/type/executable-type.js';

import type { TypeMirror } from '../model/type/type-mirror.js';
import type {
  EnumConstant,
  Expression,
  FieldDeclaration,
  MethodDeclaration,
  ParameterNode,
} from '../syntax/tree.js';
import { bindValue } from './annotation-values.js';
import { lazyMemberAnnotations } from './annotations.js';
import { assignConstant, publicValue } from './constants/conversions.js';
import { evaluate, operandsOf } from './constants/evaluate.js';
import { fieldFlags, methodFlags } from './modifiers.js';
import { componentParameters } from './records.js';
import { resolveType } from './resolve-type.js';
import { quiet, scopeOf } from './scope/scope.js';
import { lazyTypeParameters } from './type-parameters.js';
import type { SourceClass, Unit } from './unit.js';

/** Declares a field, enum constant, method or constructor that is written out. */
export function declareMember(
  owner: SourceClass,
  tree: FieldDeclaration | EnumConstant | MethodDeclaration,
): VariableElement | ExecutableElement {
  return owner.unit.declare(
    tree,
    tree.kind === 'field' || tree.kind === 'enumConstant'
      ? declareField(owner, tree)
      : declareMethod(owner, tree),
  );
}

function declareField(
  { unit, element: enclosing, nested }: SourceClass,
  tree: FieldDeclaration | EnumConstant,
): VariableElement {
  const { program } = unit;
  const flags = tree.kind === 'field' ? fieldFlags(tree, enclosing) : Flag.PUBLIC | Flag.STATIC | Flag.FINAL;
  const initializer = tree.kind === 'field' && flags & Flag.FINAL ? tree.initializer : null;
  const element: VariableElement = new VariableElement(program, {
    kind: tree.kind === 'field' ? 'FIELD' : 'ENUM_CONSTANT',
    name: tree.name,
    flags,
    enclosing,
    type: new Lazy(program, () =>
      tree.kind === 'field'
        ? resolveType(scopeOf(unit, element), tree.type, tree.annotations)
        : enclosing.asType(),
    ),
    body: nested.get(tree)?.element,
    constant: initializer
      ? new Lazy(
          program,
          () => constantOf(unit, element, initializer),
          () => null,
        )
      : LAZY_NULL,
    annotations: lazyMemberAnnotations(unit, () => element, tree.annotations),
    site: unit.site(tree.at),
    doc: tree.doc,
  });
  return element;
}

function constantOf(unit: Unit, field: VariableElement, initializer: Expression): ConstantValue | null {
  const kind = constantKindOf(field.asType());
  if (!kind) return null;
  const scope = quiet(scopeOf(unit, field));
  // The constants that it names come first, or a chain of deep expressions would pile up on the stack.
  for (const operand of operandsOf(initializer)) if (operand.kind === 'name') evaluate(scope, operand);
  const value = evaluate(scope, initializer).constant;
  const assigned = value && assignConstant(value, kind);
  return assigned ? publicValue(assigned) : null;
}

function declareMethod(owner: SourceClass, tree: MethodDeclaration): ExecutableElement {
  const { unit, element: enclosing } = owner;
  const { program } = unit;
  const { defaultValue } = tree;
  const self = (): ExecutableElement => element;
  const isCompact = tree.kind === 'compactConstructor';
  const compactFlags = isCompact
    ? Flag.COMPACT | (owner.tree.components.at(-1)?.isVarArgs ? Flag.VARARGS : 0)
    : 0;
  const element: ExecutableElement = new ExecutableElement(program, {
    name: tree.kind === 'method' ? tree.name : CONSTRUCTOR_NAME,
    flags: methodFlags(tree, enclosing) | compactFlags,
    enclosing,
    parameterCount: (isCompact ? owner.tree.components : tree.parameters).length,
    type: new Lazy(program, () => methodType(unit, element, tree)),
    typeParameters: lazyTypeParameters(unit, self, tree.typeParameters),
    parameters:
      !isCompact && tree.parameters.length === 0
        ? LAZY_NONE
        : new Lazy(FOREVER, () =>
            isCompact
              ? componentParameters(owner, element)
              : tree.parameters.map((node) => unit.declare(node, declareParameter(unit, element, node))),
          ),
    defaultValue: defaultValue
      ? new Lazy(
          program,
          () => bindValue(scopeOf(unit, element), defaultValue, element.getReturnType()),
          () => null,
        )
      : LAZY_NULL,
    annotations: lazyMemberAnnotations(unit, self, tree.annotations),
    site: unit.site(tree.at),
    doc: tree.doc,
  });
  return element;
}

function methodType(unit: Unit, element: ExecutableElement, tree: MethodDeclaration): ExecutableType {
  const scope = scopeOf(unit, element);
  return new ExecutableType({
    typeVariables: mapAll(element.info.typeParameters.get(), variableOf),
    parameterTypes: mapAll(element.info.parameters.get(), typeOfVariable),
    returnType: tree.returnType
      ? resolveType(scope, tree.returnType, tree.annotations)
      : unit.program.voidType,
    thrownTypes: tree.throws.length ? tree.throws.map((node) => resolveType(scope, node)) : NONE,
    receiverType: tree.receiver && resolveType(scope, tree.receiver.type, tree.receiver.annotations),
  });
}

const typeOfVariable = (variable: VariableElement): TypeMirror => variable.asType();

function declareParameter(unit: Unit, enclosing: ExecutableElement, node: ParameterNode): VariableElement {
  const element: VariableElement = new VariableElement(unit.program, {
    kind: 'PARAMETER',
    name: node.name,
    flags: flagsOf(node.modifiers) | (hasDeprecatedTag(node.doc) ? Flag.DEPRECATED : 0),
    enclosing,
    type: new Lazy(unit.program, () => resolveType(scopeOf(unit, element), node.type, node.annotations)),
    constant: LAZY_NULL,
    annotations: lazyMemberAnnotations(unit, () => element, node.annotations),
    site: unit.site(node.at),
    doc: null,
  });
  return element;
}
