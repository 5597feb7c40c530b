import { constantKindOf, type ConstantValue } from '../model/constant.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { VariableElement } from '../model/element/variable-element.js';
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

/** Declares a field, enum constant, method or constructor that is written out. */
export function declareMember(
  owner: SourceClass,
  tree: FieldDeclaration | EnumConstant | MethodDeclaration,
): VariableElement | ExecutableElement {
  return owner.unit.declare(
    tree,
    tree.kind === 'field' || tree.kind === 'enumConstant'
      ? declareField(owner, tree)
      : new SourceMethodInfo(owner, tree).element,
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
