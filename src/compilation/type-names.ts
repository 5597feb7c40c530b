import { openUnit } from '../binder/enter.js';
import type { Program } from '../binder/program.js';
import { findMemberType, meaningOf } from '../binder/scope/member-lookup.js';
import type { FoundType } from '../binder/scope/names.js';
import { findType, type Scope } from '../binder/scope/scope.js';
import { typeHint } from '../binder/scope/suggestions.js';
import { nameText, type SourceClass, type Unit } from '../binder/unit.js';
import type { Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { Universe } from '../model/universe.js';
import { LIMITS } from '../source/limits.js';
import { SourceFile } from '../source/source-file.js';
import type { DottedName } from '../syntax/tree.js';
import { ambiguous, LookupError } from './lookup-error.js';

const NO_FILE = new SourceFile('', '');
const EMPTY_TREE = { package: null, imports: [], moduleImports: [], classes: [], module: null };

/** The scope in which a test's names are looked up: inside `context`, if there is one. */
export function testScope(
  program: Program,
  context: Element | null,
  report: Scope['report'] = () => {},
): Scope {
  const unit = (context && program.unitOf(context)) ?? program.service(OutsideFiles).unit;
  return { unit, owner: context, inBody: true, locals: null, context: null, report };
}

/** Has the unit for the names that stand in no file. */
class OutsideFiles {
  readonly unit: Unit;

  constructor(program: Universe) {
    this.unit = openUnit(program as Program, { file: NO_FILE, tree: EMPTY_TREE });
  }
}

/** What each part of a name in a test means, null for a package; null if it is unknown. Access does not count. */
export function findTestName(scope: Scope, name: DottedName): (FoundType | null)[] | null {
  if (name.length > LIMITS.nameParts)
    throw new LookupError(`A name may have at most ${LIMITS.nameParts} parts.`);
  const { program } = scope.unit;
  const first = name[0]!.name;
  const inScope = findType(scope, first);
  let found = inScope && withMembers(scope, name, [unambiguous(first, inScope)]);
  for (let length = 0, packageName = ''; !found && length < name.length; length++) {
    const simpleName = name[length]!.name;
    const element =
      program.topLevelClass(packageName, simpleName) ?? byBinaryName(program, packageName, simpleName);
    if (element) found = withMembers(scope, name, afterPackage(length, element));
    packageName += length ? `.${simpleName}` : simpleName;
  }
  return found ?? findAnywhere(scope, name);
}

function afterPackage(length: number, element: TypeElement): (FoundType | null)[] {
  const found: (FoundType | null)[] = [];
  while (found.length < length) found.push(null);
  found.push(meaningOf(element));
  return found;
}

/** Adds the meanings of the rest of a name to those of its start; null if a member is missing. */
function withMembers(
  scope: Scope,
  name: DottedName,
  found: (FoundType | null)[],
): (FoundType | null)[] | null {
  for (let i = found.length; i < name.length; i++) {
    const outer = found[i - 1]!.element;
    const member = outer.kind === 'TYPE_PARAMETER' ? null : findMemberType(scope, outer, name[i]!.name);
    if (!member) return null;
    found.push(unambiguous(name[i]!.name, member));
  }
  return found;
}

/** The error for a name that `findTestName` does not know, with the nearest candidates. */
export function unknownName(scope: Scope, name: DottedName, what: string): LookupError {
  const outer = name.length > 1 ? findTestName(scope, name.slice(0, -1))?.at(-1)?.element : null;
  const hint =
    variableHint(scope, name) ||
    typeHint(scope, name, outer && outer.kind !== 'TYPE_PARAMETER' ? outer : null);
  return new LookupError(`Cannot find the ${what} ${nameText(name)}.${hint}`);
}

function variableHint({ unit, owner }: Scope, name: DottedName): string {
  const declares = ({ element }: SourceClass): boolean =>
    element.getTypeParameters().some((parameter) => parameter.getSimpleName() === nameText(name));
  const generic =
    !owner &&
    unit.program
      .units()
      .flatMap(({ classes }) => classes)
      .find(declares)?.element;
  return generic
    ? ` For the type variable of ${generic}, give that class too: type(text, '${generic}').`
    : '';
}

/** A name that starts with that of any class of the sources, as long as only one has it. */
function findAnywhere(scope: Scope, name: DottedName): (FoundType | null)[] | null {
  const units = scope.unit.program.units();
  const first = name[0]!.name;
  const startingWith = (classes: readonly TypeElement[]): (FoundType | null)[] | null => {
    const distinct = [...new Set(classes)];
    if (distinct.length > 1) throw ambiguous(first, distinct.map(String));
    return distinct[0] ? withMembers(scope, name, [meaningOf(distinct[0])]) : null;
  };
  const declared = units.flatMap((unit) => unit.classes.map(({ element }) => element));
  const found = startingWith(declared.filter((element) => element.getSimpleName() === first));
  // With no file of its own to go by, a name may be one that the sources import.
  if (found || scope.unit.file !== NO_FILE) return found;
  return startingWith(units.flatMap((unit) => unit.imports.findType(first)?.element ?? []));
}

function byBinaryName(program: Program, packageName: string, name: string): TypeElement | null {
  return name.includes('$')
    ? program.classNamed(`${packageName && `${packageName}.`}${name.replaceAll('$', '.')}`)
    : null;
}

function unambiguous(name: string, found: FoundType): FoundType {
  if (found.rival) throw ambiguous(name, [found.element.reference, found.rival.reference]);
  return found;
}
