import { child, children, type Cst, NOTHING, unwrap } from '../grammar/cst.js';
import type {
  ClassDeclaration,
  CompilationUnit,
  DirectiveNode,
  ImportDeclaration,
  Member,
  ModuleDeclaration,
  ModuleImport,
  PackageDeclaration,
  SyntaxProblem,
} from '../tree.js';
import { membersOf, membersOfAll } from './classes.js';
import { declaration } from './declaration.js';
import { dottedName, placed } from './names.js';
import { buildStatement } from './statements.js';

/** Builds our tree from what java-parser's `compilationUnit` matched. */
export function buildUnit(root: Cst, warnings: readonly SyntaxProblem[]): CompilationUnit {
  const unit = root.children[0];
  const members = membersOfAll(children(unit, 'typeDeclaration'));
  const classes = members.filter((member) => 'members' in member);
  const imports: ImportDeclaration[] = [];
  const moduleImports: ModuleImport[] = [];
  for (const node of children(unit, 'importDeclaration')) {
    if (node.built) imports.push(node.built as ImportDeclaration);
    else if (node.tokens.length > 0) imports.push(buildImport(node));
    else if (child(node, 'moduleImport')) moduleImports.push(buildModuleImport(node));
  }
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

function buildModuleImport(node: Cst): ModuleImport {
  return { ...placed(node), name: dottedName(unwrap(node).children[0]!.tokens) };
}

/** Builds a member or a statement as soon as it is parsed. Its nodes then die young, which spares the collector. */
export function buildEarly(node: Cst): unknown {
  return node.rule === 'blockStatement' ? buildStatement(node) : membersOf(node);
}

function buildPackage(node: Cst): PackageDeclaration {
  const { start, end, at, modifiers, annotations, doc } = declaration(node, node.tokens[0]!);
  return { name: dottedName(node.tokens.slice(1, -1)), start, end, at, modifiers, annotations, doc };
}

function buildImport(node: Cst): ImportDeclaration {
  const { first, last, tokens } = node;
  return {
    start: first.start,
    end: last.end,
    at: first.start,
    name: dottedName(child(node, 'packageOrTypeName')!.tokens),
    isStatic: tokens[1]!.text === 'static',
    starDotAt: tokens.find(({ text }) => text === '.')?.start ?? null,
  };
}

function buildModule(node: Cst): ModuleDeclaration {
  const keyword = node.tokens[0]!.text === 'open' ? 1 : 0;
  return {
    name: dottedName(node.tokens.slice(keyword + 1, -2)),
    ...declaration(node, node.tokens[keyword]!),
    modifiers: keyword ? ['open'] : [],
    directives: children(node, 'moduleDirective').map((directive) => buildDirective(directive.children[0]!)),
  };
}

function buildDirective(node: Cst): DirectiveNode {
  const { first, last } = node;
  const modifiers = children(node, 'requiresModifier').map((modifier) => modifier.first.text);
  const [name, ...targets] = node.children.slice(modifiers.length).map(({ tokens }) => dottedName(tokens));
  const kind = first.text as DirectiveNode['kind'];
  return { kind, start: first.start, end: last.end, at: first.start, modifiers, name: name!, targets };
}
