import { programOf } from '../binder/program.js';
import type { SourceClass } from '../binder/unit.js';
import { CONSTRUCTOR_NAME } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { ancestorsOf } from '../types/ancestry.js';
import { accessorAdditions } from './accessors.js';
import { type Addition, fits, type Wanted } from './addition.js';
import { lombokAnnotation, lombokAnnotations } from './annotations.js';
import { awaitsLombok } from './awaiting.js';
import { builderAdditions, fillings } from './builders.js';
import { constructorAdditions } from './constructors.js';
import { finalClassBy } from './modifiers.js';

const known = new WeakMap<SourceClass, { generation: number; additions: readonly Addition[] }>();

/** The members that Lombok may add to a class of the sources. */
export function additionsTo(type: TypeElement): readonly Addition[] {
  const program = programOf(type);
  const source = awaitsLombok(program) && program.sourceOf(type);
  if (!source) return [];
  const { generation } = program;
  let entry = known.get(source);
  if (entry?.generation !== generation)
    known.set(source, (entry = { generation, additions: workOut(source) }));
  return entry.additions;
}

/** The addition to a class that may be what is wanted. */
export function ownAddition(type: TypeElement, wanted: Wanted): Addition | undefined {
  return additionsTo(type).find((addition) => fits(addition, type, wanted));
}

/** The same, or one that the class would inherit. */
export function findAddition(type: TypeElement, wanted: Wanted): Addition | undefined {
  const owners = wanted.name === CONSTRUCTOR_NAME ? [type] : ancestorsOf(type);
  return owners.flatMap((owner) => ownAddition(owner, wanted) ?? [])[0];
}

/** The first of the constructors that Lombok adds, after which a class has no default one. */
export function firstConstructor(type: TypeElement): Addition | undefined {
  return ownAddition(type, { sorts: ['method'], name: CONSTRUCTOR_NAME });
}

function workOut(source: SourceClass): Addition[] {
  const { element, unit } = source;
  // The written members of a class are listed once they have been asked for.
  element.getEnclosedElements();
  const outer = element.outerClass && unit.program.sourceOf(element.outerClass);
  outer?.element.getEnclosedElements();
  return [
    ...accessorAdditions(source),
    ...constructorAdditions(source),
    ...builderAdditions(source),
    ...(outer ? fillings(element.getSimpleName(), outer) : []),
    ...objectMethods(element),
    ...logger(element),
    ...delegated(source),
  ];
}

function objectMethods(type: TypeElement): Addition[] {
  const { universe } = type;
  const object = universe.coreClass('Object').asType();
  const text = lombokAnnotation(type, 'ToString', 'Data', 'Value');
  const equality = lombokAnnotation(type, 'EqualsAndHashCode', 'Data', 'Value');
  const additions: Addition[] = text ? [{ sort: 'method', name: 'toString', by: text, parameters: [] }] : [];
  // Lombok adds none of these if either is written.
  if (
    !equality ||
    type.methods('equals').some(({ arity }) => arity === 1) ||
    type.methods('hashCode').some(({ arity }) => arity === 0)
  )
    return additions;
  const isFinal = type.has(Flag.FINAL) || finalClassBy(type);
  additions.push(
    { sort: 'method', name: 'equals', by: equality, parameters: [object] },
    { sort: 'method', name: 'hashCode', by: equality, parameters: [] },
  );
  if (!isFinal || !type.getSuperclass().equals(object))
    additions.push({
      sort: 'method',
      name: 'canEqual',
      by: equality,
      parameters: [object],
      access: 'PROTECTED',
    });
  return additions;
}

const LOGGERS = /^(Log|Log4j2?|X?Slf4j|CommonsLog|JBossLog|Flogger|CustomLog)$/;

function logger(type: TypeElement): Addition[] {
  const by = lombokAnnotations(type).find(({ name }) => LOGGERS.test(name));
  return by
    ? [{ sort: 'field', name: 'log', by, access: by.text('access') ?? 'PRIVATE', isStatic: true }]
    : [];
}

/** `@Delegate` adds the public methods of a field's or method's type, or of the types that it names. */
function delegated({ fields, methods }: SourceClass): Addition[] {
  return [...fields, ...methods].flatMap(({ element }) => {
    const by = lombokAnnotation(element, 'Delegate');
    if (!by) return [];
    const types = by.has('types')
      ? by.types('types')
      : ['getReturnType' in element ? element.getReturnType() : element.asType()];
    return types
      .flatMap((type) => (type.kind === 'DECLARED' ? ancestorsOf(type.asElement()) : []))
      .filter((owner) => owner.getQualifiedName() !== 'java.lang.Object')
      .flatMap((owner) => owner.methods())
      .filter((method) => method.kind === 'METHOD' && method.has(Flag.PUBLIC) && !method.has(Flag.STATIC))
      .map((method): Addition => ({ sort: 'method', name: method.getSimpleName(), by }));
  });
}
