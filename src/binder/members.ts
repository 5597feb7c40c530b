import { constantKindOf, type ConstantValue } from '../model/constant.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { VariableElement, type VariableInfo } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, LAZY_NULL } from '../model/lazy.js';

import type { EnumConstant, Expression, FieldDeclaration, MethodDeclaration } from '../syntax/tree.js';
import { lazyMemberAnnotations } from './annotations.js';
import { assignConstant, publicValue } from './constants/conversions.js';
import { evaluate, operandsOf } from './constants/evaluate.js';
import { SourceMethodInfo } from './methods.js';
import { fieldFlags } from './modifiers.js';
import { resolveType } from './resolve-type.js';
import { quiet, scopeOf } from './scope/scope.js';
import type { SourceClass, Unit } from './unit.js';
import { type TypeElement } from '../model/element/type-element.js';
import { type Site } from '../source/source-file.js';
import { type TypeMirror } from '../model/type/type-mirror.js';
import { type AnnotationMirror } from '../model/annotation/annotation-mirror.js';

/** Declares a field, enum constant, method or constructor that is written out. */
export function declareMember(
  owner: SourceClass,
  tree: FieldDeclaration | EnumConstant | MethodDeclaration,
): VariableElement | ExecutableElement {
  return owner.unit.declare(
    tree,
    tree.kind === 'field' || tree.kind === 'enumConstant'
      ? new SourceFieldInfo(owner, tree).element
      : new SourceMethodInfo(owner, tree).element,
  );
}

/** A field or enum constant that is written out. */
class SourceFieldInfo implements VariableInfo {
  readonly element: VariableElement;
  readonly kind: 'FIELD' | 'ENUM_CONSTANT';
  readonly name: string;
  readonly flags: number;
  readonly enclosing: TypeElement;
  readonly site: Site;
  readonly doc: string | null;
  readonly body: TypeElement | undefined;
  readonly type: Lazy<TypeMirror>;
  readonly constant: Lazy<ConstantValue | null>;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;
  readonly #unit: Unit;
  readonly #tree: FieldDeclaration | EnumConstant;

  constructor({ unit, element: enclosing, nested }: SourceClass, tree: FieldDeclaration | EnumConstant) {
    const { program } = unit;
    const isField = tree.kind === 'field';
    this.#unit = unit;
    this.#tree = tree;
    this.kind = isField ? 'FIELD' : 'ENUM_CONSTANT';
    this.name = tree.name;
    this.flags = isField ? fieldFlags(tree, enclosing) : Flag.PUBLIC | Flag.STATIC | Flag.FINAL;
    this.enclosing = enclosing;
    this.site = unit.site(tree.at);
    this.doc = tree.doc;
    this.body = isField ? undefined : nested.get(tree)?.element;
    this.element = new VariableElement(program, this);
    this.type = Lazy.about(program, this, SourceFieldInfo.#resolveType);
    this.constant =
      isField && tree.initializer && this.flags & Flag.FINAL
        ? Lazy.about(program, this, SourceFieldInfo.#evaluate, noConstant)
        : LAZY_NULL;
    this.annotations = lazyMemberAnnotations(unit, this.element, tree.annotations);
  }

  static #resolveType(info: SourceFieldInfo): TypeMirror {
    const tree = info.#tree;
    if (tree.kind !== 'field') return info.enclosing.asType();
    return resolveType(scopeOf(info.#unit, info.element), tree.type, tree.annotations);
  }

  static #evaluate(info: SourceFieldInfo): ConstantValue | null {
    return constantOf(info.#unit, info.element, (info.#tree as FieldDeclaration).initializer!);
  }
}

const noConstant = (): null => null;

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
