/** Supertypes, type arguments and overriding. */
export const HIERARCHY = {
  // Hierarchy
  'cant.access': '{0}, a supertype of {1}, is not on the class path.',
  'cant.inherit.diff.arg': {
    usual: 'Nothing can be both a {0} and a {1}.',
    class: '{0} cannot inherit both {1} and {2}.',
  },
  'cant.inherit.from.final': {
    usual: '{0} is final and cannot be extended.',
    lombok: "{0} is final and cannot be extended. Lombok's @{1} makes it final.",
  },
  'cyclic.inheritance': {
    usual: '{0} inherits from itself.',
    variable: 'The type variable {0} is bounded by itself.',
  },
  'enum.no.subclassing': 'Only an enum can extend java.lang.Enum.',
  'enum.types.not.extensible': '{0} is an enum and cannot be extended.',
  'generic.throwable': '{0} is generic and cannot be a Throwable.',
  'invalid.supertype.record': 'Only a record can extend java.lang.Record.',
  'repeated.interface': '{0} is listed twice.',
  'intf.expected.here': '{0} is a class, but an interface is needed here.',
  'no.intf.expected.here': '{0} is an interface, but a class is needed here.',

  // Sealed classes
  'cant.inherit.from.sealed': '{0} is sealed and does not permit {1}.',
  'class.in.module.cant.extend.sealed.in.diff.module': '{0} is in another module than the sealed {1}.',
  'class.in.unnamed.module.cant.extend.sealed.in.diff.package':
    '{0} is in another package than the sealed {1}, which takes a named module.',
  'invalid.permits.clause': '{0} cannot be permitted: {1}.',
  'local.classes.cant.extend.sealed': '{0} is sealed, so no local or anonymous class can extend it.',
  'non.sealed.or.sealed.expected': '{0} extends the sealed {1}, so it must be sealed or non-sealed.',
  'non.sealed.sealed.or.final.expected':
    '{0} is below the sealed {1}, so it must be final, sealed or non-sealed.',
  'non.sealed.with.no.sealed.supertype': '{0} is non-sealed, but has no sealed direct supertype.',
  'sealed.class.must.have.subclasses':
    '{0} is sealed, but has no permits clause and no subclass in its file.',

  // Type arguments
  'type.found.req': {
    'supertype-wildcard': 'As a supertype, {0} cannot have a wildcard as its type argument.',
    supertype: '{0} is not a class or interface.',
    primitive: 'A type argument must be a reference type, and {0} is not.',
    'variable-arguments': 'The type variable {0} takes no type arguments.',
    class: 'A class is needed here, and {0} is none.',
    reference: 'A reference type is needed here, and {0} is none.',
    wildcard: 'An object cannot be created with the wildcard {0} as a type argument.',
  },
  'cant.select.static.class.from.param.type':
    '{0} is static and cannot be selected from {1}. Leave out the type arguments before it.',
  'improperly.formed.type.inner.raw.param': '{0} cannot have type arguments inside the raw type {1}.',
  'improperly.formed.type.param.missing': '{0} needs type arguments, since its enclosing type has them.',
  'illegal.start.of.type': {
    usual: '{0} cannot be a type argument.',
    void: 'This calls a void method, and an object is needed here.',
  },
  'not.within.bounds': '{0} is not within the bounds of {1} in {2}.',
  'type.var.may.not.be.followed.by.other.bounds': {
    usual: 'The type variable {0} cannot be followed by other types.',
    bound: 'No other bound can follow the type variable {0}.',
  },
  'type.doesnt.take.params': '{0} is not generic and takes no type arguments.',
  'wrong.number.type.args': 'Wrong number of type arguments: {0} takes {1}, not {2}.',

  // Overriding
  'bad.functional.intf.anno.1': '{0} is not a functional interface: {1}.',
  'incompatible.diff.ret.same.type':
    '{0} inherits {1} and {2}, which have the same signature there but unrelated return types.',
  'concrete.inheritance.conflict': '{0} inherits {1} and {2}, which have the same signature there.',
  'default.overrides.object.member': 'The default method {0} cannot override a method of Object.',
  'does.not.override.abstract': '{0} is not abstract and does not implement {1} of {2}.',
  'enum.no.finalize': 'An enum cannot have a finalize method.',
  'method.does.not.override.superclass': '{0} has @Override, but overrides nothing.{1}',
  'name.clash.same.erasure.no.hide': '{0} has the same erasure as {1}, but does not hide it.',
  'name.clash.same.erasure.no.override': {
    usual: '{0} has the same erasure as {1}, but does not override it.',
    inherited: '{0} inherits {1} and {2}, which have the same erasure, but neither overrides the other.',
  },
  'name.clash.same.erasure.no.override.1':
    '{0} overrides {1}, which has the same erasure as {2} but another signature.',
  'override.incompatible.ret': '{0}: it returns {1}, which cannot stand for {2}.',
  'override.meth': '{0}, which is {1}.',
  'override.meth.doesnt.throw': '{0}, which does not throw {1}.',
  'override.static': '{0}, since it is static.',
  'override.weaker.access': '{0}: it is {1}, which is less than {2}.',
  'static.methods.cannot.be.annotated.with.override': '{0} has @Override, but is static.',
  'types.incompatible': {
    'abstract-and-default':
      '{0} must override the method that it inherits as both {1} and {2}: one is abstract and one a default.',
    defaults:
      '{0} must override the method that it inherits as both {1} and {2}: they are unrelated defaults.',
    results: '{0} inherits {1} and {2}, whose return types are unrelated.',
  },
} as const;
