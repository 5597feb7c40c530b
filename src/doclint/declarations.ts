import { declareAnonymousClass, membersOf } from '../binder/code.js';
import { resolveType } from '../binder/resolve-type.js';
import { bodyScopeOf, scopeOf, trial, type Scope } from '../binder/scope/scope.js';
import type { SourceClass, Unit } from '../binder/unit.js';
import { codeOf } from '../syntax/code.js';
import type { Declaration, EnumConstant, FieldDeclaration, NewObject } from '../syntax/tree.js';
import { walk } from '../syntax/walk.js';

/** A declaration whose comment javac checks, and the scope of the names in that comment. */
export interface Documented {
  readonly tree: Declaration;
  readonly scope: Scope;
  /** The HTML ids on its page, which a class shares with its fields and methods. */
  readonly ids: Set<string>;
}

/**
 * The declarations of a file, in the order of the text. What stands in a block or a lambda is left out, as in javac; with
 * `readsCode`, an anonymous class in the initializer of a field is not.
 */
export function* declarationsOf(unit: Unit, readsCode: boolean): Generator<Documented> {
  const { tree, classes, program } = unit;
  if (tree.package) yield { tree: tree.package, scope: scopeOf(unit, unit.package), ids: new Set() };
  if (tree.module) yield { tree: tree.module, scope: scopeOf(unit, program.sourceModule), ids: new Set() };
  for (const source of classes) if (!source.element.outerClass) yield* declarationsIn(source, readsCode);
}

function* declarationsIn(source: SourceClass, readsCode: boolean): Generator<Documented> {
  const ids = new Set<string>();
  yield { tree: source.tree, scope: bodyScopeOf(source.unit, source.element), ids };
  for (const { tree, element, nested } of membersOf(source)) {
    if (element && !('members' in tree)) {
      const scope = bodyScopeOf(source.unit, element);
      yield { tree, scope, ids };
      if (readsCode && (tree.kind === 'field' || tree.kind === 'enumConstant'))
        for (const anonymous of anonymousClassesIn(tree, scope)) yield* declarationsIn(anonymous, readsCode);
    }
    if (nested) yield* declarationsIn(nested, readsCode);
  }
}

function anonymousClassesIn(tree: FieldDeclaration | EnumConstant, around: Scope): SourceClass[] {
  const { unit } = around;
  // Spares building the code of most files.
  if (!/\/\*\*|\/\/\//.test(unit.file.content.slice(tree.at, tree.end))) return [];
  const found: NewObject[] = [];
  for (const root of tree.kind === 'field'
    ? [codeOf(unit.tree, tree) ?? []].flat()
    : codeOf(unit.tree, tree)) {
    walk(root, (node) => {
      if (node.kind === 'newObject' && node.body) found.push(node);
      return node.kind !== 'block' && node.kind !== 'lambda' && !('doc' in node);
    });
  }
  return found.flatMap((node) => {
    const scope = trial(around);
    const supertype = resolveType(scope, node.type);
    return supertype.kind === 'DECLARED' ? declareAnonymousClass(scope, node, supertype) : [];
  });
}
