import type { Fault } from '../binder/log.js';
import { declarationAt } from '../binder/positions.js';
import type { Unit } from '../binder/unit.js';
import type { Detail } from '../messages/keys.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { type Element, isElement, isTypeElement } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { isTypeMirror, type TypeMirror } from '../model/type/type-mirror.js';
import type { Addition, Wanted } from './addition.js';
import { additionsTo, findAddition, firstConstructor } from './additions.js';
import { lombokAnnotation } from './annotations.js';
import { Attempt } from './attempt.js';
import { awaitsLombok } from './awaiting.js';
import { rewrittenBy } from './code.js';

/** Ends the message of each error that Lombok may mend. */
const LOMBOK_REMEDY = 'compileWithJavac, with Lombok on its processorPath.';

/** Whether Lombok may mend an error. */
export function dependsOnLombok({ message }: Pick<Diagnostic, 'message'>): boolean {
  return message.endsWith(LOMBOK_REMEDY);
}

/** A sentence for an error that Lombok may mend; empty for any other fault. `isInCode` if the check of bodies found it. */
export function lombokAdvice(unit: Unit, fault: Fault, isInCode: boolean): string {
  if (fault.message.kind !== 'ERROR' || !awaitsLombok(unit.program)) return '';
  const annotation = addedBy(unit, fault) ?? (isInCode && rewrittenBy(unit, fault));
  return annotation
    ? `\nLombok's ${annotation} may mend this, but compile does not run Lombok: use ${LOMBOK_REMEDY}`
    : '';
}

/** A sentence on a member that is not in the model, and may be in that of a build. */
export function leftToLombok({ by }: Addition): string {
  return `Lombok's @${by.name} changes the members of this class, but compile does not run Lombok: use ${LOMBOK_REMEDY}`;
}

/** The annotation whose work the error misses. javac refuses the single static import of a member before Lombok runs. */
function addedBy(unit: Unit, { at, message: { key = '', details = [] } }: Fault): string | undefined {
  const attempt = details.find((detail) => detail instanceof Attempt);
  const around = (): TypeElement[] => classesAround(declarationAt(unit, at));
  const by = attempt ? called(unit, attempt) : named(unit, key, details, around);
  return by && `@${by.name}`;
}

type Cause = Addition['by'] | undefined;

function called(unit: Unit, { site, wanted }: Attempt): Cause {
  const around = classesAround(wanted.from ?? null);
  if (!site) return inScope(unit, around, wanted);
  // Its constructor calls that of the superclass's builder, where the default one would call `super()`.
  const isImplied =
    wanted.name === '<init>' &&
    wanted.argumentTypes?.length === 0 &&
    wanted.from?.getSuperclass().equals(site);
  return (
    inType(site, wanted) ??
    extension(around, wanted.name) ??
    (isImplied ? lombokAnnotation(wanted.from!, 'SuperBuilder') : undefined)
  );
}

function named(unit: Unit, key: string, details: readonly Detail[], around: () => TypeElement[]): Cause {
  const [first, second] = details;
  const wanted = (name: Detail | undefined, ...sorts: Addition['sort'][]): Wanted => ({
    sorts,
    name: String(name),
    from: around()[0],
  });
  switch (key.replace('.location', '')) {
    case 'cant.resolve/class':
      return inScope(unit, around(), wanted(first, 'class'));
    case 'cant.resolve/variable':
      return inScope(unit, around(), wanted(first, 'field'));
    case 'cant.resolve/name':
      return inScope(unit, around(), wanted(second, 'field', 'class'));
    // A name such as `Fields.id.length()` is taken to start with a package.
    case 'doesnt.exist':
      return inScope(unit, around(), wanted(String(first).split('.')[0], 'field', 'class'));
    case 'cant.resolve/member-class':
      return inType(second, wanted(first, 'class'));
    case 'cant.resolve/member-variable':
    case 'cant.resolve/field':
      return inType(second, wanted(first, 'field', 'class'));
    case 'invalid.mref/unknown':
      return inType(second, wanted(first, 'method'));
    case 'non-static.cant.be.ref':
      // The field of a builder hides that of the class around it.
      return (
        inType(around()[0], wanted(first, 'field')) ??
        madeStatic(unit, typeof first === 'function' ? first() : String(first))
      );
    case 'encl.class.required':
      return isElement(second) ? lombokAnnotation(second, 'UtilityClass') : undefined;
    case 'cant.assign.val.to.final.var':
      return movedInitializer(around()[0], String(first));
    case 'method.does.not.override.superclass':
      return isElement(first) ? overridden(first) : undefined;
    case 'var.not.initialized.in.default.constructor':
      return isElement(first) ? initializer(first.getEnclosingElement() as TypeElement) : undefined;
    default:
      return undefined;
  }
}

function classesAround(element: Element | null): TypeElement[] {
  const classes: TypeElement[] = [];
  for (let each = element; each; each = each.getEnclosingElement())
    if (isTypeElement(each)) classes.push(each);
  return classes;
}

function inType(site: Detail | undefined, wanted: Wanted): Cause {
  const types = isTypeMirror(site) ? classesOf(site) : isElement(site) && isTypeElement(site) ? [site] : [];
  return types.flatMap((type) => findAddition(type, wanted) ?? [])[0]?.by;
}

function classesOf(type: TypeMirror): TypeElement[] {
  if (type.kind === 'TYPEVAR') return classesOf(type.getUpperBound());
  if (type.kind === 'INTERSECTION') return type.getBounds().flatMap(classesOf);
  return type.kind === 'DECLARED' ? [type.asElement()] : [];
}

/** A simple name may be of a member of the classes around it, or of one that the file imports members from. */
function inScope({ tree, program }: Unit, around: readonly TypeElement[], wanted: Wanted): Cause {
  const owners = new Set(
    tree.imports.flatMap(({ name, starDotAt }) => {
      const parts = name.map((part) => part.name);
      return starDotAt !== null || parts.pop() === wanted.name ? parts.join('.') : [];
    }),
  );
  const imported = program
    .units()
    .flatMap(({ classes }) => classes.map(({ element }) => element))
    .filter((type) => owners.has(type.getQualifiedName()));
  return (
    [...around, ...imported].flatMap((type) => findAddition(type, wanted) ?? [])[0]?.by ??
    imported.flatMap((type) => utility(type, wanted.name) ?? [])[0]
  );
}

/** `@UtilityClass` makes every member static. `text` is how a message names one. */
function madeStatic({ program }: Unit, text: string): Cause {
  const name = text.replace(/\(.*/, '').replace(/.*[.#]/, '');
  return program
    .units()
    .flatMap(({ classes }) => classes.flatMap(({ element }) => utility(element, name) ?? []))[0];
}

function utility(type: TypeElement, name: string): Cause {
  return type.membersNamed(name).length > 0 ? lombokAnnotation(type, 'UtilityClass') : undefined;
}

/** `@ExtensionMethod` lets code call the static methods of some classes on their first argument. */
function extension(around: readonly TypeElement[], name: string): Cause {
  return around
    .flatMap((type) => lombokAnnotation(type, 'ExtensionMethod') ?? [])
    .find((by) =>
      by
        .types('value')
        .flatMap(classesOf)
        .some((type) => type.methods(name).length > 0),
    );
}

/** `@Builder.Default` takes the initializer from a final field, so that a constructor may assign it. */
function movedInitializer(owner: TypeElement | undefined, name: string): Cause {
  const isMoved = owner?.membersNamed(name).some((member) => lombokAnnotation(member, 'Default'));
  return isMoved ? lombokAnnotation(owner!, 'Builder', 'SuperBuilder') : undefined;
}

function overridden(method: Element): Cause {
  if (method.kind !== 'METHOD') return undefined;
  const owner = method.getEnclosingElement();
  const wanted: Wanted = {
    sorts: ['method'],
    name: method.getSimpleName(),
    parameterTypes: method.asType().getParameterTypes(),
    from: owner,
  };
  return inType(owner.getSuperclass(), wanted);
}

/** Each constructor of Lombok's assigns the final fields, but that of `@NoArgsConstructor` only by force. */
function initializer(owner: TypeElement): Cause {
  const leavesBlank = additionsTo(owner).some(
    ({ by }) => by.name === 'NoArgsConstructor' && !by.flag('force'),
  );
  return leavesBlank ? undefined : firstConstructor(owner)?.by;
}
