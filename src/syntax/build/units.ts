import { child, children, type Cst, NOTHING, tokenOf, tokensBetween } from '../grammar/cst.js';
import type {
  ClassDeclaration,
  CompilationUnit,
  Member,
  PackageDeclaration,
  SyntaxProblem,
} from '../tree.js';
import { importsIn } from './imports.js';
import { membersOfAll } from './members.js';
import { declaration } from './modifiers.js';
import { buildModule } from './modules.js';
import { dottedName } from './names.js';

/** Builds our tree from what `compilationUnit` matched. */
export function buildUnit(root: Cst, warnings: readonly SyntaxProblem[]): CompilationUnit {
  const unit = child(root, 'ordinaryCompilationUnit') ?? child(root, 'modularCompilationUnit');
  const members = membersOfAll(children(unit, 'typeDeclaration'));
  const classes = members.filter((member) => 'members' in member);
  const { imports, moduleImports } = importsIn(unit);
  const packageNode = child(unit, 'packageDeclaration');
  const moduleNode = child(unit, 'moduleDeclaration');
  const tree = {
    package: packageNode ? buildPackage(packageNode) : null,
    imports,
    moduleImports,
    classes: classes.length === members.length ? classes : [implicitClass(members)],
    module: moduleNode ? buildModule(moduleNode) : null,
  };
  return warnings.length > 0 ? { ...tree, warnings } : tree;
}

/** JLS 8.1.8 */
function implicitClass(members: readonly Member[]): ClassDeclaration {
  const { start } = members[0]!;
  return {
    kind: 'class',
    name: '',
    isImplicit: true,
    start,
    end: members.at(-1)!.end,
    at: start,
    modifiers: ['final'],
    annotations: NOTHING,
    doc: null,
    keywordAt: start,
    bodyAt: start,
    typeParameters: NOTHING,
    superclass: null,
    interfaces: NOTHING,
    permits: NOTHING,
    components: NOTHING,
    members,
  };
}

/** Builds a `packageDeclaration`. */
export function buildPackage(node: Cst): PackageDeclaration {
  if (node.built) return node.built as PackageDeclaration;
  const keyword = tokenOf(node, 'package');
  const { start, end, at, modifiers, annotations, doc } = declaration(node, keyword);
  const name = dottedName(tokensBetween(node, keyword, tokenOf(node, ';')));
  return { name, start, end, at, modifiers, annotations, doc };
}
