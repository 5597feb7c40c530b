import { openUnit } from '../binder/enter.js';
import type { Program } from '../binder/program.js';
import { findMemberType } from '../binder/scope/member-lookup.js';
import type { FoundType } from '../binder/scope/names.js';
import { bodyScopeOf, findType, type Scope } from '../binder/scope/scope.js';
import { typeHint } from '../binder/scope/suggestions.js';
import { nameText, type SourceClass } from '../binder/unit.js';
import type { Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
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
  const unit = (context && program.unitOf(context)) ?? openUnit(program, { file: NO_FILE, tree: EMPTY_TREE });
  return { ...bodyScopeOf(unit, context), report };
}

/** What each part of a name in a test means, null for a package; null if it is unknown. Access does not count. */
export function findTestName(scope: Scope, name: DottedName): (FoundType | null)[] | null {
  if (name.length > LIMITS.nameParts)
    throw new LookupError(`A name may have at most ${LIMITS.nameParts} parts.`);
  for (const start of startsOf(scope, name)) {
    const found = [...start];
    for (const part of name.slice(start.length)) {
      const outer = found.at(-1)!.element;
      const member = outer.kind === 'TYPE_PARAMETER' ? null : findMemberType(scope, outer, part.name);
      if (!member) break;
      found.push(unambiguous(part.name, member));
    }
    if (found.length === name.length) return found;
  }
  return null;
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

/** The ways to read the start of a name as a class, best first. */
function* startsOf(scope: Scope, name: DottedName): Generator<(FoundType | null)[]> {
  const { program } = scope.unit;
  const first = name[0]!.name;
  const inScope = findType(scope, first);
  if (inScope) yield [unambiguous(first, inScope)];
  for (let length = 0; length < name.length; length++) {
    const [packageName, simpleName] = [nameText(name.slice(0, length)), name[length]!.name];
    const element =
      program.topLevelClass(packageName, simpleName) ?? byBinaryName(program, packageName, simpleName);
    if (element) yield [...name.slice(0, length).map(() => null), { element }];
  }
  const declared = program.units().flatMap((unit) => unit.classes.map(({ element }) => element));
  yield* theOnly(
    first,
    declared.filter((element) => element.getSimpleName() === first),
  );
  // With no file of its own to go by, a name may be one that the sources import.
  if (scope.unit.file !== NO_FILE) return;
  yield* theOnly(
    first,
    program.units().flatMap((unit) => unit.imports.findType(first)?.element ?? []),
  );
}

function byBinaryName(program: Program, packageName: string, name: string): TypeElement | null {
  return name.includes('$')
    ? program.classNamed(`${packageName && `${packageName}.`}${name.replaceAll('$', '.')}`)
    : null;
}

function theOnly(name: string, classes: readonly TypeElement[]): FoundType[][] {
  const distinct = [...new Set(classes)];
  if (distinct.length > 1) throw ambiguous(name, distinct.map(String));
  return distinct.map((element) => [{ element }]);
}

function unambiguous(name: string, found: FoundType): FoundType {
  if (found.rival) throw ambiguous(name, [found.element.reference, found.rival.reference]);
  return found;
}
