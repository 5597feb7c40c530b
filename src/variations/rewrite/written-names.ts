import type { Program } from '../../binder/program.js';
import { nameText } from '../../binder/unit.js';
import { scan } from '../../syntax/scanner.js';
import type { CompilationUnit, Declaration, DottedName, Span } from '../../syntax/tree.js';
import { walk, type Node } from '../../syntax/walk.js';

/** An identifier that names a package, a class, a method or a variable. */
export interface WrittenName extends Span {
  readonly text: string;
  /** A method and a variable are a `member`. In an expression or an import, syntax alone does not tell: `either`. */
  readonly role: 'package' | 'type' | 'member' | 'either';
  readonly isDeclaration: boolean;
  /** The offset under which the checks report its use. */
  readonly usedAt: number;
  /** The package written before it, with the last dot, if it is the first name after one. */
  readonly qualifier?: Span & { readonly name: string };
  readonly isImportedFromLibrary?: boolean;
}

/** The identifiers of a file, apart from labels and the names of annotation elements and modules. */
export function namesIn(content: string, tree: CompilationUnit, program: Program): WrittenName[] {
  const tokens = scan(content).tokens.filter(({ kind }) => kind === 'identifier');
  const byStart = new Map(tokens.map((token) => [token.start, token]));
  const names = new Map<number, WrittenName>();
  const add = (at: number | undefined, facts: Omit<WrittenName, 'text' | 'start' | 'end'>): void => {
    const token = at === undefined ? undefined : byStart.get(at);
    if (token) names.set(token.start, { text: token.text, start: token.start, end: token.end, ...facts });
  };
  const declare = ({ at }: Declaration, role: 'type' | 'member'): void =>
    add(at, { role, isDeclaration: true, usedAt: at });
  const selectBefore = (limit: number, usedAt: number): void =>
    add(tokens.findLast(({ end }) => end <= limit)?.start, { role: 'member', isDeclaration: false, usedAt });

  const addDotted = (name: DottedName, role: 'type' | 'either', isImport = false): void => {
    const packageLength = name.findIndex(
      (part, i) => i > 0 && program.topLevelClass(nameText(name.slice(0, i)), part.name),
    );
    const packageName = nameText(name.slice(0, Math.max(0, packageLength)));
    const first = packageName ? program.topLevelClass(packageName, name[packageLength]!.name) : null;
    const isImportedFromLibrary = isImport && first !== null && !program.unitOf(first);
    for (const [i, { at, dotAt }] of name.entries()) {
      const qualifier =
        i === packageLength ? { name: packageName, start: name[0]!.at, end: dotAt + 1 } : undefined;
      const isPackage = i < packageLength;
      add(at, {
        role: isPackage ? 'package' : role,
        isDeclaration: false,
        usedAt: dotAt,
        qualifier,
        isImportedFromLibrary,
      });
    }
  };

  const visit = (node: Node): void => {
    if ('values' in node) return addDotted(node.name, 'type');
    if ('components' in node && 'members' in node) {
      if (!node.isImplicit) declare(node, 'type');
      return node.components.forEach((component) => declare(component, 'member'));
    }
    switch (node.kind) {
      case 'method':
      case 'constructor':
      case 'compactConstructor':
        declare(node, node.kind === 'method' ? 'member' : 'type');
        return node.parameters.forEach((parameter) => declare(parameter, 'member'));
      case 'field':
      case 'enumConstant':
      case 'variable':
        return declare(node, 'member');
      case 'named':
        return addDotted(node.parts, 'type');
      case 'name':
        return addDotted(node.name, 'either');
      case 'this':
      case 'super':
        return addDotted(node.qualifier ?? [], 'type');
      case 'call':
        return selectBefore(node.at, node.calleeAt);
      case 'fieldAccess':
        return selectBefore(node.end, node.at);
      case 'methodReference':
        if (node.name !== 'new') selectBefore(node.end, node.at);
    }
  };

  for (const { name, isStatic, starDotAt } of tree.imports) {
    const isPackage = starDotAt !== null && !isStatic && program.hasPackage(nameText(name));
    if (!isPackage) addDotted(name, isStatic ? 'either' : 'type', true);
  }
  for (const { kind, name, targets } of tree.module?.directives ?? [])
    if (kind === 'uses' || kind === 'provides')
      for (const each of [name, ...targets]) addDotted(each, 'type');
  for (const root of [...((tree.package ?? tree.module)?.annotations ?? []), ...tree.classes])
    walk(root, visit);
  return [...names.values()].sort((a, b) => a.start - b.start);
}
