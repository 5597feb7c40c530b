import { memberIndexOf } from '../../elements/member-index.js';
import type { Detail, ErrorDetails, ErrorKey, ErrorKeyOf } from '../../messages/keys.js';
import { error } from '../../messages/message.js';
import { classOf, type Element } from '../../model/element/element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import { Flag } from '../../model/flags.js';
import type { DottedName, NamePart, TypePart } from '../../syntax/tree.js';
import { erasure } from '../../types/erasure.js';
import type { Fault } from '../log.js';
import type { Program } from '../program.js';
import { nameText } from '../unit.js';
import type { Local } from './locals.js';
import { findMemberType, type Found, meaningOf } from './member-lookup.js';
import { enclosingBodyOf } from './enclosing-body.js';
import { missingPackageAtStart } from './missing-packages.js';
import { findType, type Scope } from './scope.js';
import { packageHint, resemblesKnownClass, typeHint } from './suggestions.js';

/** A class or type variable that a name means. */
export type FoundType = Found<TypeElement | TypeParameterElement>;

/** The meaning of a dotted name. */
export interface NameResolution {
  /** One for each part, null for a part of a package's name. With a fault, it ends before the faulty part. */
  readonly found: readonly (FoundType | null)[];
  readonly fault: Fault | null;
  /** The class that the whole name means, if the fault is only that it cannot be accessed. */
  readonly denied?: FoundType['element'];
}

/** Resolves the name of a type (JLS 6.5.4, 6.5.5). The first part of a `qualified` name can only be a package. */
export function resolveTypeName(scope: Scope, name: DottedName, qualified = false): NameResolution {
  return (
    (name.length === 1 && !qualified && resolveSimpleName(scope, name[0]!)) ||
    resolveParts(scope, name, qualified)
  );
}

/** The meaning of a simple name, if nothing stands against it. */
function resolveSimpleName(scope: Scope, part: NamePart): NameResolution | null {
  const simple = findType(scope, part.name);
  return simple && !objectionTo(simple, part) ? { found: [simple], fault: null } : null;
}

function resolveParts(scope: Scope, name: DottedName, qualified: boolean): NameResolution {
  const found: (FoundType | null)[] = [];
  let packageName = '';
  for (const [index, part] of name.entries()) {
    const outer =
      index > 0 && found[index - 1] ? classBehind(found[index - 1]!.element, part.name) : undefined;
    let meaning: FoundType | null = null;
    if (outer) meaning = findMemberType(scope, outer, part.name);
    else if (index > 0) meaning = findInPackage(scope, packageName, part.name);
    else if (!qualified) meaning = findType(scope, part.name);

    const { annotations, typeArguments } = part as Partial<TypePart>;
    const mayBePackage = !outer && index < name.length - 1 && !annotations?.length && !typeArguments?.length;
    if (mayBePackage && (!meaning || (index === 0 && meaning.isInaccessible))) {
      packageName += (index ? '.' : '') + part.name;
      found.push(null);
      continue;
    }
    if (!meaning) return { found, fault: notFound(scope, name.slice(0, index + 1), outer ?? null) };
    const objection =
      (index > 0 && !outer ? invisible(scope, packageName, name[index - 1]!) : null) ??
      objectionTo(meaning, part);
    if (objection)
      return {
        found,
        fault: objection,
        denied: meaning.isInaccessible && index === name.length - 1 ? meaning.element : undefined,
      };
    found.push(meaning);
  }
  return { found, fault: null };
}

/** Resolves the simple name of a member class of a given class. */
export function resolveMemberName(scope: Scope, outer: TypeElement, part: NamePart): NameResolution {
  const meaning = findMemberType(scope, outer, part.name);
  const fault = meaning ? objectionTo(meaning, part) : notFound(scope, [part], outer);
  return { found: fault ? [] : [meaning], fault };
}

/** The class, or if `mayBePackage` the package, that an import names; else null, and the fault is reported. */
export function resolveImportedName(
  scope: Scope,
  name: DottedName,
  mayBePackage: boolean,
): TypeElement | PackageElement | null {
  const { program } = scope.unit;
  const packageName = mayBePackage ? asPackageName(program, name) : null;
  if (packageName !== null) return program.packageNamed(packageName);
  const { found, fault, denied } = resolveTypeName(scope, name, true);
  if (!fault) return found[found.length - 1]!.element as TypeElement;
  scope.report(fault);
  return (denied as TypeElement | undefined) ?? null;
}

/** A qualified name as text, unless it or a start of it is that of a class. */
function asPackageName(program: Program, name: DottedName): string | null {
  let text = name[0]!.name;
  for (const part of name.slice(1)) {
    if (program.topLevelClass(text, part.name)) return null;
    text += `.${part.name}`;
  }
  return text;
}

/** The name that an error type gets: what was resolved in full, and the rest as written. */
export function nameOfMissing(name: DottedName, { found }: NameResolution): string {
  const resolved = classBehind(found.at(-1)?.element, '');
  return resolved ? `${resolved}.${nameText(name.slice(found.length))}` : nameText(name);
}

/** The fault of using a package that the module of a scope cannot see. */
export function invisible({ unit }: Scope, packageName: string, lastPart: NamePart): Fault | null {
  const bar = unit.barTo(packageName);
  if (!bar) return null;
  const target = unit.program.packageNamed(packageName);
  return fault(lastPart, `package.not.visible/${bar}` as const, target, target.getEnclosingElement()!);
}

/** The fault of using what a name was found to mean, if there is one. */
export function objectionTo(found: Found<Element | Local>, part: NamePart): Fault | null {
  const { element, rival, memberOf } = found;
  if (element.kind === 'LOCAL')
    return found.isFromStaticContext ? fault(part, 'non-static.cant.be.ref', part.name) : null;
  if (rival && rival.kind !== 'LOCAL')
    return fault(part, 'ref.ambiguous', part.name, element.reference, rival.reference);
  if (found.isInaccessible) {
    if (!element.has(Flag.PRIVATE | Flag.PROTECTED)) {
      return fault(part, 'not.def.public.cant.access', element.reference, classOf(element)!.package);
    }
    return fault(
      part,
      'report.access',
      element.reference,
      element.has(Flag.PRIVATE) ? 'private' : 'protected',
    );
  }
  return found.isFromStaticContext && needsInstance(element, memberOf)
    ? fault(part, 'non-static.cant.be.ref', part.name)
    : null;
}

/** The class whose member is selected. javac lets a type variable stand for its bounds here. */
function classBehind(qualifier: FoundType['element'] | undefined, member: string): TypeElement | undefined {
  if (qualifier?.kind !== 'TYPE_PARAMETER') return qualifier;
  const bounds = qualifier
    .getBounds()
    .map((bound) => erasure(bound))
    .flatMap((bound) => (bound.kind === 'DECLARED' ? [bound.asElement()] : []));
  const declares = (bound: TypeElement): boolean =>
    memberIndexOf(bound.universe).memberTypes(bound, member).length > 0;
  return bounds.find(declares) ?? bounds[0] ?? qualifier.universe.coreClass('Object');
}

function needsInstance(element: Element, memberOf: TypeElement | undefined): boolean {
  if (element.kind === 'TYPE_PARAMETER' || element.kind === 'FIELD') return !element.has(Flag.STATIC);
  // An inner class of a generic class brings that class's type variables with it.
  return element.kind === 'CLASS' && !!memberOf?.isGeneric && !!element.outerInstance?.isGeneric;
}

function findInPackage({ unit }: Scope, packageName: string, name: string): FoundType | null {
  const element = unit.program.topLevelClass(packageName, name);
  return (
    element && meaningOf(element, undefined, !element.has(Flag.PUBLIC) && element.package !== unit.package)
  );
}

function notFound(scope: Scope, name: DottedName, outer: TypeElement | null): Fault {
  const part = name.at(-1)!;
  const hint = (): string => typeHint(scope, name, outer);
  if (outer) return fault(part, 'cant.resolve.location/member-class', part.name, outer, hint);
  if (name.length === 1) {
    const key = enclosingBodyOf(scope) ? 'cant.resolve.location/class' : 'cant.resolve/class';
    return unknownSimpleName(scope, part.dotAt, key, part.name, hint);
  }
  const packageName = nameText(name.slice(0, -1));
  if (!scope.unit.program.isObservablePackage(packageName)) {
    // The start of the name may be meant as that of a class: `JsonInclude.Include`.
    const missingPackage =
      missingImportOf(scope, name[0]!.name) ??
      missingPackageAtStart(scope.unit.program, name, name.length - 1);
    const advice = (): string => packageHint(scope, missingPackage ?? packageName, name);
    return { ...fault(part, 'doesnt.exist', packageName, advice), missingPackage };
  }
  return fault(part, 'cant.resolve.location/member-class', part.name, `package ${packageName}`, hint);
}

/** The fault of an unknown simple name, with its cause if an import from a missing package would give that name. */
export function unknownSimpleName(
  scope: Scope,
  at: number,
  key: ErrorKeyOf<2>,
  name: string,
  hint: Detail,
): Fault {
  const missingPackage = missingImportOf(scope, name);
  const cause = missingPackage && ` It would come from the package ${missingPackage}, which cannot be found.`;
  return { at, message: error(key, name, cause ?? hint), missingPackage };
}

/** An import on demand might give any name, so it is not blamed for one that looks like a mistake of its own. */
function missingImportOf({ unit }: Scope, name: string): string | undefined {
  const missing = unit.imports.missingPackageOf(name);
  return missing && (missing.isSingle || !resemblesKnownClass(unit, name)) ? missing.name : undefined;
}

function fault<Key extends ErrorKey>(part: NamePart, key: Key, ...details: ErrorDetails<Key>): Fault {
  return { at: part.dotAt, message: error(key, ...details) };
}
