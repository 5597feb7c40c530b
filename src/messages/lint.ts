// Users match javac's words, such as "found raw type", in tests that run on either compiler. So where javac has such a
// phrase, a text opens with it and goes on in our own words.

/** The warnings that need a category of the option `lint`, by category. */
export const LINT_WARNINGS = {
  cast: { 'redundant.cast': 'redundant cast to {0}. The value has that type already.' },
  deprecation: {
    'has.been.deprecated': '{0} has been deprecated.',
    'deprecated.annotation.has.no.effect':
      '@Deprecated has no effect on a package, a parameter or a local variable.',
  },
  divzero: { 'div.zero': 'division by zero. This throws an ArithmeticException.' },
  empty: { 'empty.if': 'empty statement after if. The condition guards only this semicolon.' },
  fallthrough: {
    'possible.fall-through.into.case':
      'possible fall-through into case. The case before it can end without a break.',
  },
  finally: {
    'finally.cannot.complete':
      'finally clause cannot complete normally, so it discards what its try returns or throws.',
  },
  overrides: {
    'override.equals.but.not.hashcode': '{0} overrides equals, but has the hashCode of Object.',
    'override.varargs.extra': '{0} takes an array where {1}, which it overrides, takes variable arguments.',
    'override.varargs.missing': '{0} takes variable arguments where {1}, which it overrides, takes an array.',
  },
  rawtypes: { 'raw.class.use': 'found raw type: {0}. Give {1} its type arguments, or ? for each.' },
  serial: {
    'missing.SVUID': 'The serializable class {0} declares no serialVersionUID.',
    'improper.SVUID': 'The serialVersionUID of {0} must be static and final.',
    'long.SVUID': 'The serialVersionUID of {0} must be a long.',
    'constant.SVUID': 'The serialVersionUID of {0} must be a constant.',
  },
  static: {
    'static.not.qualified.by.type': '{0} is static, so select it from the class {1} and not from a value.',
    'static.not.qualified.by.type2': '{0} is static, and is selected from an instance of an anonymous class.',
  },
  try: {
    'try.explicit.close.call': 'The try statement closes {0} anyway, so this closes it twice.',
    'try.resource.not.referenced': 'The resource {0} is never used in its try statement.',
    'try.resource.throws.interrupted.exc':
      'The close() of {0} may throw InterruptedException, which a try statement may then suppress.',
  },
  unchecked: {
    'prob.found.req': {
      cast: 'unchecked cast from {0} to {1}. It cannot be checked in full at run time.',
      conversion:
        'unchecked conversion from {0} to {1}. Nothing is known of the type arguments of a raw type.',
    },
    'unchecked.assign.to.var': 'unchecked assignment to {0}, a field of the raw type {1}.',
    'unchecked.call.mbr.of.raw.type': 'unchecked call to {0}, a member of the raw type {1}.',
    'unchecked.meth.invocation.applied':
      'unchecked method invocation: {0} is given a raw type, so its result is erased.',
    'unchecked.generic.array.creation':
      'unchecked generic array creation: the arguments of {0} go into a {1}.',
    'unchecked.varargs.non.reifiable.type':
      'Possible heap pollution: a {0} cannot check what is stored in it. If that is safe here, add @SafeVarargs.',
    'override.unchecked.ret':
      '{0} overrides {1}, and its result needs an unchecked conversion from {2} to {3}.',
    'override.unchecked.thrown': '{0} overrides {1}, which throws {2} only after erasure.',
  },
  varargs: {
    'varargs.redundant.trustme.anno': '@SafeVarargs is not needed, since a {0} checks what is stored in it.',
    'varargs.unsafe.use.varargs.param':
      'The array {0} escapes here, which may break the promise of @SafeVarargs.',
  },
} as const;

/** The further warnings of the category `serial` in javac 25. */
export const SERIAL_MEMBER_WARNINGS = {
  'externalizable.missing.public.no.arg.ctor':
    'An Externalizable class needs a public constructor without parameters.',
  'serializable.missing.access.no.arg.ctor':
    'Deserialization cannot call a constructor of {0} without arguments.',
  'non.serializable.instance.field': 'The field {0} is not transient, and {1} is not Serializable.',
  'non.serializable.instance.field.array':
    'The field {0} is not transient, and its elements of type {1} are not Serializable.',
  'improper.SPF': 'serialPersistentFields must be private, static and final.',
  'OSF.array.SPF': 'serialPersistentFields must be an ObjectStreamField[].',
  'SPF.null.init': 'A serialPersistentFields that is null has no effect.',
  'ineffectual.serial.field.enum': '{0} has no effect in an enum.',
  'ineffectual.serial.field.externalizable':
    'serialPersistentFields has no effect in an Externalizable class.',
  'ineffectual.serial.field.interface': 'serialPersistentFields has no effect in an interface.',
  'ineffectual.serial.field.record': 'serialPersistentFields has no effect in a record.',
  'ineffectual.serial.method.enum': 'Serialization never calls {0} on an enum.',
  'ineffectual.serial.method.externalizable': 'Serialization never calls {0} on an Externalizable class.',
  'ineffectual.serial.method.record': 'Serialization never calls {0} on a record.',
  'ineffectual.extern.method.enum': 'Serialization never calls {0} on an enum.',
  'ineffectual.externalizable.method.record': 'Serialization never calls {0} on a record.',
  'non.private.method.weaker.access':
    '{0} is public in this interface, so no class can declare it private, as serialization needs.',
  'default.ineffective': 'Serialization never calls a default method {0}.',
  'serial.concrete.instance.method': 'Serialization calls {0} only if it is neither static nor abstract.',
  'serial.method.not.private': 'Serialization calls {0} only if it is private.',
  'serial.method.static': 'Serialization calls {0} only if it is not static.',
  'serial.method.no.args': 'Serialization calls {0} only if it has no parameters.',
  'serial.method.one.arg': 'Serialization calls {0} only if it has one parameter, a {1}.',
  'serial.method.parameter.type': 'Serialization calls {0} only if its parameter is a {1}.',
  'serial.method.unexpected.return.type': 'Serialization calls {0} only if it returns {1}.',
  'serial.method.unexpected.exception': 'Serialization does not expect {0} to throw {1}.',
} as const;
