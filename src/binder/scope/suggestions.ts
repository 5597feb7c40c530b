import { isVisibleFrom } from '../../elements/visibility.js';
import { childrenOf, isTypeElement, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import type { DottedName } from '../../syntax/tree.js';
import { ancestorsOf } from '../../types/ancestry.js';
import type { Program } from '../program.js';
import { nameText } from '../unit.js';
import type { Scope } from './scope.js';

const MOST = 3;
const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** A sentence that offers the classes that an unknown name may have been meant for; empty if there are none. */
export function typeHint(scope: Scope, name: DottedName, outer: TypeElement | null): string {
  const { program } = scope.unit;
  const wanted = name.at(-1)!.name;
  if (outer) {
    const members = ancestorsOf(outer).flatMap((type) => type.getEnclosedElements().filter(isTypeElement));
    return didYouMean(nearest(wanted, members.map(String), simpleNameOf));
  }
  if (name.length > 1) {
    const packageName = nameText(name.slice(0, -1));
    const neighbours = nearest(wanted, program.classNamesIn(packageName)).map(
      (simple) => `${packageName}.${simple}`,
    );
    const elsewhere = (): string[] => nearest(nameText(name), classesCalled(program, wanted), undefined, 1);
    return didYouMean(
      neighbours.length ? neighbours : elsewhere().length ? elsewhere() : classesCalled(program, wanted),
    );
  }
  const namesakes = classesCalled(program, wanted);
  if (namesakes.length) return didYouMean(namesakes);
  const inScope = nearest(wanted, namesInScope(scope));
  return didYouMean(
    inScope.length ? inScope : usable(program, nearest(wanted, allClassNames(program), simpleNameOf, 20)),
  );
}

function namesInScope({ unit, owner }: Scope): string[] {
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

/** The sources' classes, then the class path's, then the platform's with the most used packages first. */
function allClassNames(program: Program): string[] {
  const rank = (name: string): number =>
    ['java.lang', 'java.util'].includes(name) ? 0 : name.startsWith('java.') ? 1 : 2;
  const platform = program.library
    .platformPackages()
    .filter((name) => isVisibleFrom(program.packageNamed(name), program.moduleNamed('')));
  const packages = [...program.library.classPathPackages(), ...platform.sort((a, b) => rank(a) - rank(b))];
  return [
    ...program.units.flatMap((unit) => unit.classes.map(({ element }) => element.getQualifiedName())),
    ...packages.flatMap((name) =>
      program.classNamesIn(name).map((simple) => (name ? `${name}.${simple}` : simple)),
    ),
  ];
}

function classesCalled(program: Program, simpleName: string): string[] {
  return usable(
    program,
    allClassNames(program).filter((name) => simpleNameOf(name) === simpleName),
  );
}

function usable(program: Program, names: readonly string[]): string[] {
  const isUsable = (type: TypeElement | null): boolean =>
    !!type && (type.has(Flag.PUBLIC) || type.info.site !== null);
  return [...new Set(names)].filter((name) => isUsable(program.classNamed(name))).slice(0, MOST);
}
