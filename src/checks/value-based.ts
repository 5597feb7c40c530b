import type { Unit } from '../binder/unit.js';
import { warning } from '../messages/message.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { JavaLevel } from '../source/releases.js';
import { isSuppressedAt, warnAs } from './suppression.js';

// The JDK marks these with internal annotations, which the bundled signatures leave out.
const VALUE_BASED = new RegExp(
  `^java\\.(${[
    'lang\\.(Boolean|Byte|Character|Double|Float|Integer|Long|Short|ProcessHandle|Runtime\\$Version)',
    'util\\.Optional(Double|Int|Long)?',
    'time\\.(Duration|Instant|Local(Date|Time|DateTime)|MonthDay|Offset(Date)?Time|Period|Year(Month)?|Zone(dDateTime|Id|Offset))',
    'time\\.chrono\\.(Hijrah|Japanese|Minguo|ThaiBuddhist)Date',
  ].join('|')})$`,
);
/** The classes whose first type argument must have an identity. */
const HOLDS_IDENTITY =
  /^java\.(lang\.ref\.((Weak|Soft|Phantom)?Reference|ReferenceQueue)|util\.WeakHashMap)$/;
/** The methods and constructors whose first argument must have one. */
const TAKES_IDENTITY =
  /^java\.(lang\.ref\.((Weak|Soft|Phantom)Reference#<init>|Cleaner#register)|util\.WeakHashMap#put)$/;

function isValueBased(type: TypeMirror | undefined): type is DeclaredType {
  return type?.kind === 'DECLARED' && VALUE_BASED.test(type.asElement().info.binaryName);
}

/** Whether the API says which parameters need an identity. The default level has the syntax of Java 25, but not its API. */
export function marksIdentity(level: JavaLevel): boolean {
  return !level.isDefault && level.allows('identityParameters');
}

/** Warns of a lock whose class promises no identity. */
export function checkLock(unit: Unit, at: number, type: TypeMirror): void {
  const { level } = unit.program;
  if (!isValueBased(type) || !level.allows('valueBasedClasses')) return;
  // The JDK that marks parameters no longer marks the one interface.
  if (!(type.asElement().isInterface && marksIdentity(level)))
    warn(unit, at, 'attempt.to.synchronize.on.instance.of.value.based.class', type);
}

/** Warns of a type such as `WeakReference<Integer>`. */
export function checkIdentityArgument(unit: Unit, at: number, type: DeclaredType): void {
  const [first] = type.typeArguments;
  if (first && HOLDS_IDENTITY.test(type.asElement().info.binaryName) && isValueBased(first))
    warn(unit, at, 'attempt.to.use.value.based.where.identity.expected', first);
}

/** Warns of a call such as `cleaner.register(1L, action)`. `type` is that of the first argument. */
export function checkIdentityCall(
  unit: Unit,
  at: number,
  { info }: ExecutableElement,
  type: TypeMirror,
): void {
  if (isValueBased(type) && TAKES_IDENTITY.test(`${info.enclosing.info.binaryName}#${info.name}`))
    warn(unit, at, 'attempt.to.use.value.based.where.identity.expected', type);
}

type Key =
  | 'attempt.to.synchronize.on.instance.of.value.based.class'
  | 'attempt.to.use.value.based.where.identity.expected';

function warn(unit: Unit, at: number, key: Key, type: TypeMirror): void {
  if (!(unit.program.level.has('callsItIdentity') && isSuppressedAt(unit, at, 'identity')))
    warnAs(unit, 'synchronization', at, warning(key, type));
}
