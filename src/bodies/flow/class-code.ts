import type { SourceClass } from '../../binder/unit.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import { codeOf } from '../../syntax/code.js';
import type {
  Block,
  ConstructorCall,
  EnumConstant,
  Expression,
  FieldDeclaration,
  Initializer,
  MethodDeclaration,
} from '../../syntax/tree.js';
import type { Facts } from '../facts.js';
import { constructorCallOf } from './nodes.js';

/** A field, an enum constant or an initializer, with what it runs. */
export interface Initialization {
  readonly member: FieldDeclaration | EnumConstant | Initializer;
  readonly block: Block | null;
  readonly expressions: readonly Expression[];
}

/** A method or constructor that has a body. */
export interface Routine {
  readonly element: ExecutableElement;
  readonly tree: MethodDeclaration;
  readonly body: Block;
  /** The `this(...)` or `super(...)` that a constructor writes out. */
  readonly call: ConstructorCall | null;
}

/** The code of a class, sorted by when it runs. */
export interface ClassCode {
  readonly statics: Initialization[];
  readonly instance: Initialization[];
  readonly constructors: Routine[];
  readonly methods: Routine[];
  /** Member classes, and the bodies of enum constants. */
  readonly classes: SourceClass[];
}

/** Sorts the members of a class. */
export function classCode({ element, tree, unit, methods }: SourceClass, facts: Facts): ClassCode {
  const code: ClassCode = { statics: [], instance: [], constructors: [], methods: [], classes: [] };
  for (const member of tree.members) {
    const declaration = 'members' in member ? member : member.kind === 'enumConstant' && member.body;
    const nested = declaration && facts.classes.get(declaration);
    if (nested) code.classes.push(nested);
    const list = element.isInterface || member.modifiers.includes('static') ? code.statics : code.instance;
    if (member.kind === 'enumConstant') {
      code.statics.push({ member, block: null, expressions: codeOf(unit.tree, member) });
    } else if (member.kind === 'initializer') {
      list.push({ member, block: codeOf(unit.tree, member), expressions: [] });
    } else if (member.kind === 'field') {
      const value = codeOf(unit.tree, member);
      list.push({ member, block: null, expressions: value ? [value] : [] });
    }
  }
  // Asking for the members declares the methods.
  element.getEnclosedElements();
  for (const method of methods) {
    const body = codeOf(unit.tree, method.tree);
    if (!body) continue;
    if (method.tree.kind === 'method') code.methods.push({ ...method, body, call: null });
    else
      code.constructors.push({
        ...method,
        body,
        call: body.statements.map(constructorCallOf).find(Boolean) ?? null,
      });
  }
  return code;
}
