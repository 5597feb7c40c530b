import { laterReleaseWithClass, laterReleaseWithPackage } from '../../classfile/later-releases.js';
import { isVisibleFrom } from '../../elements/visibility.js';
import { childrenOf, isTypeElement, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { didYouMean, nearest, slipsBetween } from '../../source/suggest.js';
import type { DottedName } from '../../syntax/tree.js';
import { ancestorsOf } from '../../types/ancestry.js';
import type { Program } from '../program.js';
import { nameText, type Unit } from '../unit.js';
import type { Scope } from './scope.js';

const MOST = 3;
const COMMON = /^java\.(lang|util|io)$/;
/** Listing every package of the platform would make the first error of a process slow. */
const SEARCHED = /^java\.|^javax\.(annotation|lang|tools)/;
const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** A sentence that offers the classes that an unknown name may have been meant for; empty if there are none. */
export function typeHint(scope: Scope, name: DottedName, outer: TypeElement | null): string {
  const { program } = scope.unit;
  const wanted = name.at(-1)!.name;
  const outright = laterClassHint(scope, name, outer) || (outer ? '' : lombokHint(scope, wanted));
  if (outright) return outright;
  if (outer) {
    const members = ancestorsOf(outer).flatMap((type) => type.getEnclosedElements().filter(isTypeElement));
    return didYouMean(nearest(wanted, members.map(String), simpleNameOf));
  }
  if (name.length > 1) {
    const packageName = nameText(name.slice(0, -1));
    const neighbours = nearest(wanted, program.classNamesIn(packageName)).map(
      (simple) => `${packageName}.${simple}`,
    );
    if (neighbours.length) return didYouMean(neighbours);
    const namesakes = classesCalled(program, wanted);
    const misspelled = namesakes.filter((other) => slipsBetween(other, nameText(name)) <= 2);
    return didYouMean(misspelled.length ? misspelled : namesakes);
  }
  const namesakes = classesCalled(program, wanted);
  if (namesakes.length) return didYouMean(namesakes);
  const inScope = nearest(wanted, namesInScope(scope)).filter((other) => isLikely(wanted, other));
  return didYouMean(inScope.length ? inScope : classesLike(program, wanted));
}

/** A sentence on where a missing package may be had. `name` is that of a class in it, if one is named. */
export function packageHint(scope: Scope, packageName: string, name: DottedName | null): string {
  const { program } = scope.unit;
  const later = laterReleaseWithPackage(program.level.release, packageName);
  if (later) return releaseHint(later);
  const near = name ? typeHint(scope, name, null) : didYouMean(nearest(packageName, program.packageNames()));
  // A name with a capital is that of a class that was not imported.
  const isLibrary = /^\p{Ll}/u.test(packageName) && !packageName.startsWith('java.');
  return near + (isLibrary ? ` If ${packageName} is a library's, pass its jar in the option classpath.` : '');
}

/** A sentence on `onMethod_` and `@__`, which only Lombok's changes to javac make legal; empty for any other name. */
export function lombokHint({ unit }: Scope, name: string): string {
  const isLombok = /^(on(Method|Constructor|Param)_|_+)$/.test(name) && unit.program.hasPackage('lombok');
  return isLombok
    ? ' Only Lombok itself reads this syntax: use compileWithJavac, with Lombok on its processorPath.'
    : '';
}

/** Whether an unknown name is that of a class that is not imported, or is a slip away from one that is. */
export function resemblesKnownClass(unit: Unit, name: string): boolean {
  return (
    namesInScope({ unit, owner: null }).some((other) => isLikely(name, other)) ||
    usableClasses(unit.program, (other) => other === name, COMMON).length > 0
  );
}

function laterClassHint({ unit }: Scope, name: DottedName, outer: TypeElement | null): string {
  const simpleName = name.at(-1)!.name;
  const onDemand = unit.tree.imports.filter(({ starDotAt, isStatic }) => starDotAt !== null && !isStatic);
  const inPackages = ['java.lang', ...onDemand.map((one) => nameText(one.name))].map(
    (one) => `${one}.${simpleName}`,
  );
  const imported = unit.tree.imports.find(
    (one) => one.starDotAt === null && one.name.at(-1)!.name === simpleName,
  );
  const binaryNames = outer
    ? [`${outer.info.binaryName}$${simpleName}`]
    : name.length > 1
      ? [nameText(name)]
      : imported
        ? [nameText(imported.name)]
        : inPackages;
  const { program } = unit;
  const isMissing = (binaryName: string): boolean =>
    /^(javax?|jdk|com\.sun)\./.test(binaryName) && !program.classNamed(binaryName.replaceAll('$', '.'));
  const later = binaryNames
    .filter(isMissing)
    .map((one) => laterReleaseWithClass(program.level.release, one))
    .find(Boolean);
  return later ? releaseHint(later) : '';
}

/** A sentence that says which release to pass. */
export function releaseHint(release: number): string {
  return ` Java ${release} has it: pass { release: ${release} }.`;
}

/** Most unknown names are of classes that are yet to be written, and among thousands some other is always near. */
function isLikely(wanted: string, other: string): boolean {
  const slips = wanted.length < 2 ? 0 : wanted.length < 9 ? 1 : 2;
  return (
    Math.abs(wanted.length - other.length) <= slips &&
    wanted[0]!.toLowerCase() === other[0]!.toLowerCase() &&
    slipsBetween(wanted, other) <= slips
  );
}

function namesInScope({ unit, owner }: Pick<Scope, 'unit' | 'owner'>): string[] {
  const around: Element[] = [];
  for (let current = owner; current; current = current.getEnclosingElement())
    around.push(...childrenOf(current));
  const packages = [unit.package.getQualifiedName(), 'java.lang'];
  const imported = unit.tree.imports.flatMap(({ name, starDotAt }) =>
    starDotAt === null ? [name.at(-1)!.name] : unit.program.classNamesIn(nameText(name)),
  );
  return [
    ...around
      .filter((one) => isTypeElement(one) || one.kind === 'TYPE_PARAMETER')
      .map((one) => one.getSimpleName()),
    ...imported.filter((name) => unit.imports.findType(name)),
    ...packages.flatMap((name) => unit.program.classNamesIn(name)),
  ];
}

function classesCalled(program: Program, simpleName: string): string[] {
  return usableClasses(program, (name) => name === simpleName);
}

/** A short name is compared with the platform's most used packages only. */
function classesLike(program: Program, simpleName: string): string[] {
  return usableClasses(
    program,
    (name) => isLikely(simpleName, name),
    simpleName.length < 7 ? COMMON : SEARCHED,
  );
}

/** The first classes whose simple name fits: of the sources, then the class path, then the platform. */
function usableClasses(program: Program, fits: (simpleName: string) => boolean, among = SEARCHED): string[] {
  const { library } = program;
  const declared = program
    .units()
    .flatMap((unit) => unit.classes.flatMap(({ element, tree }) => (tree.isImplicit ? [] : element)));
  const found = new Set(declared.filter((type) => type.info.name && fits(type.info.name)));
  const platform = library
    .platformPackages()
    .filter((name) => among.test(name))
    .sort((a, b) => Number(COMMON.test(b)) - Number(COMMON.test(a)));
  for (const name of [...library.classPathPackages(), ...platform]) {
    if (found.size >= MOST) break;
    for (const simpleName of library.classNamesIn(name).filter(fits)) {
      const type = program.topLevelClass(name, simpleName);
      if (type?.has(Flag.PUBLIC) && isVisibleFrom(type.package, program.moduleNamed(''))) found.add(type);
    }
  }
  return [...found].slice(0, MOST).map(String);
}
