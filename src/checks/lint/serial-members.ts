// What javac 25 checks in a serializable class beside its version (Java Object Serialization Specification, 1.5 to 3.7).
import type { SourceClass, SourceField, SourceMethod } from '../../binder/unit.js';
import type { WarningDetails, WarningKey } from '../../messages/keys.js';
import { warning } from '../../messages/message.js';
import { CONSTRUCTOR_NAME } from '../../model/element/executable-element.js';
import type { TypeElement, ValueMember } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { codeOf } from '../../syntax/code.js';
import { isSubclass, superclassChain } from '../../types/ancestry.js';
import { isSubtype } from '../../types/relation.js';
import { isHandled } from '../override-rules.js';
import { warnAs } from '../suppression.js';
import { firstMentionOf } from './first-mention.js';

/** The form in which serialization looks for a method. */
interface Hook {
  readonly parameter?: string;
  /** Whether it is inherited and gives another object, rather than being private and giving nothing. */
  readonly replaces?: true;
  readonly throws: readonly string[];
}

const HOOKS = new Map<string, Hook>([
  ['writeObject', { parameter: 'java.io.ObjectOutputStream', throws: ['java.io.IOException'] }],
  [
    'readObject',
    {
      parameter: 'java.io.ObjectInputStream',
      throws: ['java.io.IOException', 'java.lang.ClassNotFoundException'],
    },
  ],
  ['readObjectNoData', { throws: ['java.io.ObjectStreamException'] }],
  ['writeReplace', { replaces: true, throws: ['java.io.ObjectStreamException'] }],
  ['readResolve', { replaces: true, throws: ['java.io.ObjectStreamException'] }],
]);
const EXTERNAL_HOOKS = new Map([
  ['writeExternal', 'java.io.ObjectOutput'],
  ['readExternal', 'java.io.ObjectInput'],
]);
const FIELD_LIST = 'serialPersistentFields';

/** Warns of the constructors, fields and methods that serialization would miss or fail on. */
export function lintSerialMembers(source: SourceClass): void {
  if (source.element.kind === 'CLASS') lintConstructors(source);
  for (const field of source.fields) lintField(source, field);
  for (const method of source.methods) lintMethod(source, method);
}

function warn<Key extends WarningKey>(
  { unit }: SourceClass,
  at: number,
  key: Key,
  ...details: WarningDetails<Key>
): void {
  warnAs(unit, 'serial', at, warning(key, ...details));
}

const implementsIo = (type: TypeElement, name: string): boolean =>
  isSubclass(type, type.universe.coreClass(name, 'java.io'));

function lintConstructors(source: SourceClass): void {
  const { element, tree } = source;
  const plainConstructorOf = (type: TypeElement): ValueMember | undefined =>
    type.membersNamed(CONSTRUCTOR_NAME).find((one) => one.kind === 'CONSTRUCTOR' && one.arity === 0);
  if (implementsIo(element, 'Externalizable')) {
    if (!plainConstructorOf(element)?.has(Flag.PUBLIC))
      warn(source, tree.keywordAt, 'externalizable.missing.public.no.arg.ctor');
    return;
  }
  const base = [...superclassChain(element)].find((type) => !implementsIo(type, 'Serializable'));
  const constructor = base && plainConstructorOf(base);
  if (constructor && (constructor.has(Flag.PRIVATE) || base.outerInstance))
    warn(source, tree.keywordAt, 'serializable.missing.access.no.arg.ctor', base);
}

function lintField(source: SourceClass, { element: field, tree }: SourceField): void {
  const { element } = source;
  if (element.kind === 'ENUM') {
    if (tree.name === FIELD_LIST || tree.name === 'serialVersionUID')
      warn(source, tree.at, 'ineffectual.serial.field.enum', tree.name);
  } else if (tree.name === FIELD_LIST) lintFieldList(source, { element: field, tree });
  else if (!field.has(Flag.STATIC | Flag.TRANSIENT) && !element.field(FIELD_LIST)) {
    let type: TypeMirror = field.asType();
    while (type.kind === 'ARRAY') type = type.getComponentType();
    if (type.isPrimitive() || isSubtype(type, element.universe.coreClass('Serializable', 'java.io').asType()))
      return;
    const key = `non.serializable.instance.field${field.asType().kind === 'ARRAY' ? '.array' : ''}` as const;
    warnAs(source.unit, 'serial', firstMentionOf(source, tree), warning(key, field, type), tree.at);
  }
}

function lintFieldList(source: SourceClass, { element: field, tree }: SourceField): void {
  const { element, unit } = source;
  if (element.kind === 'RECORD') return warn(source, tree.at, 'ineffectual.serial.field.record');
  if (element.isInterface) return warn(source, tree.at, 'ineffectual.serial.field.interface');
  if (![Flag.PRIVATE, Flag.STATIC, Flag.FINAL].every((flag) => field.has(flag)))
    warn(source, tree.at, 'improper.SPF');
  if (String(field.asType()) !== 'java.io.ObjectStreamField[]') warn(source, tree.at, 'OSF.array.SPF');
  if (implementsIo(element, 'Externalizable'))
    warn(source, tree.at, 'ineffectual.serial.field.externalizable');
  const value = codeOf(unit.tree, tree);
  if (value?.kind === 'literal' && value.type === 'null') warn(source, value.at, 'SPF.null.init');
}

function lintMethod(source: SourceClass, declared: SourceMethod): void {
  const { element } = source;
  const { element: method, tree } = declared;
  const { at, name } = tree;
  const hook = HOOKS.get(name);
  if (!hook) {
    const isExternal =
      EXTERNAL_HOOKS.get(name) === method.asType().getParameterTypes().join() &&
      implementsIo(element, 'Externalizable');
    if (isExternal && element.kind === 'RECORD')
      warn(source, at, 'ineffectual.externalizable.method.record', name);
    if (isExternal && element.kind === 'ENUM') warn(source, at, 'ineffectual.extern.method.enum', name);
  } else if (element.kind === 'ENUM') warn(source, at, 'ineffectual.serial.method.enum', name);
  else if (element.kind === 'RECORD' && !hook.replaces)
    warn(source, at, 'ineffectual.serial.method.record', name);
  else if (!element.isInterface) lintHook(source, declared, hook);
  else if (!hook.replaces && !method.has(Flag.PRIVATE))
    warn(source, at, 'non.private.method.weaker.access', name);
  else if (method.isDefault()) warn(source, at, 'default.ineffective', name);
}

function lintHook(source: SourceClass, { element: method, tree }: SourceMethod, hook: Hook): void {
  const { at, name, parameters } = tree;
  const { universe } = method;
  if (hook.replaces) {
    if (method.has(Flag.STATIC | Flag.ABSTRACT)) warn(source, at, 'serial.concrete.instance.method', name);
  } else {
    if (!method.has(Flag.PRIVATE)) warn(source, at, 'serial.method.not.private', name);
    if (method.has(Flag.STATIC)) warn(source, at, 'serial.method.static', name);
    if (implementsIo(source.element, 'Externalizable'))
      warn(source, at, 'ineffectual.serial.method.externalizable', name);
  }
  const result = hook.replaces ? universe.objectType : universe.voidType;
  if (!method.getReturnType().equals(result))
    warn(source, at, 'serial.method.unexpected.return.type', name, result);
  if (!hook.parameter) {
    if (parameters[0]) warn(source, parameters[0].at, 'serial.method.no.args', name);
  } else if (parameters.length !== 1) warn(source, at, 'serial.method.one.arg', name, hook.parameter);
  else if (!method.getParameters()[0]!.asType().equals(universe.classNamed(hook.parameter)!.asType()))
    warn(source, at, 'serial.method.parameter.type', name, hook.parameter);
  const allowed = hook.throws.map((one) => universe.classNamed(one)!.asType());
  const stray = method.getThrownTypes().find((type) => !isHandled(type, allowed));
  if (stray) warn(source, at, 'serial.method.unexpected.exception', name, stray);
}
