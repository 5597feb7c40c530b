import { child, children, type Cst, findToken, part, placed } from '../grammar/cst.js';
import type { CompilationUnit, ImportDeclaration, ModuleImport } from '../tree.js';
import { dottedName } from './names.js';

/** The imports of a file. The grammar takes a stray `;` for one too. */
export function importsIn(unit: Cst | undefined): Pick<CompilationUnit, 'imports' | 'moduleImports'> {
  const imports: ImportDeclaration[] = [];
  const moduleImports: ModuleImport[] = [];
  for (const node of children(unit, 'importDeclaration')) {
    const ofModule = child(node, 'moduleImport');
    if (ofModule) moduleImports.push(buildModuleImport(ofModule));
    else if (node.built) imports.push(node.built as ImportDeclaration);
    else if (!child(node, 'emptyStatement')) imports.push(buildImport(node));
  }
  return { imports, moduleImports };
}

function buildImport(node: Cst): ImportDeclaration {
  return {
    ...placed(node),
    name: dottedName(part(node, 'packageOrTypeName').tokens),
    isStatic: !!findToken(node, 'static'),
    starDotAt: findToken(node, '.')?.start ?? null,
  };
}

function buildModuleImport(node: Cst): ModuleImport {
  return { ...placed(node), name: dottedName(part(node, 'moduleName').tokens) };
}
