/** Members, modifiers and constructors. */
export const MEMBERS = {
  // Members and modifiers
  'abstract.meth.cant.have.body': '{0} is abstract and cannot have a body.',
  'array.and.varargs': '{0} and {1} have the same signature: variable arguments are an array.',
  'default.allowed.in.intf.annotation.member':
    'Only an element of an annotation type can have a default value.',
  'illegal.combination.of.modifiers': '{0} cannot be combined with {1}.',
  'incorrect.constructor.receiver.name': 'The receiver parameter of this constructor must be named {0}.',
  'incorrect.constructor.receiver.type': 'The receiver parameter of this constructor must be of type {0}.',
  'incorrect.receiver.name': 'The receiver parameter must be named {0}.',
  'incorrect.receiver.type': 'The receiver parameter must be of type {0}.',
  'intf.meth.cant.have.body':
    '{0} is in an interface, where only default, static and private methods have a body.',
  'missing.meth.body.or.decl.abstract': '{0} has no body, and is neither abstract nor native.',
  'icls.cant.have.static.decl':
    'Before Java 16, the inner class {0} can declare nothing static but constants.',
  'static.declaration.not.allowed.in.inner.classes':
    'Before Java 16, the inner class {0} cannot declare an enum.',
  'annotation.decl.not.allowed.here':
    'An annotation type cannot be declared inside code, nor in a local or anonymous class.',
  'intf.not.allowed.here': 'Before Java 16, an interface cannot be local.',
  'mod.not.allowed.here': {
    usual: 'A local variable cannot be {0}.',
    declaration: 'This declaration cannot be {0}.',
  },
  'name.clash.same.erasure': '{0} and {1} have the same erasure.',
  'native.meth.cant.have.body': '{0} is native and cannot have a body.',
  'receiver.parameter.not.applicable.constructor.toplevel.class':
    'Only the constructor of an inner class can have a receiver parameter.',
  'void.not.allowed.here': {
    usual: 'A variable cannot be of type void.',
    type: 'No value is of type void.',
    value: 'This calls a void method, so there is no value to use.',
    branch: 'This calls a void method, and each branch needs a value.',
  },

  // Records
  'illegal.record.component.name': 'A record component cannot be named {0}, since Object has such a method.',
  'invalid.accessor.method.in.record': 'The accessor {0} {1}.',
  'invalid.canonical.constructor.in.record': {
    usual: 'The canonical constructor {0} {1}.',
    call: 'A canonical constructor cannot call this(...) or super(...).',
    return: 'A compact constructor cannot have a return statement.',
  },

  // Constructors
  'call.must.be.first.stmt.in.ctor': '{0}(...) has to be the first statement of a constructor.',
  'call.must.only.appear.in.ctor': '{0}(...) can only be called in a constructor.',
  'call.to.super.not.allowed.in.enum.ctor': 'The constructor of an enum cannot call super(...).',
  'ctor.calls.not.allowed.here': '{0}(...) cannot be inside another statement or expression.',
  'first.statement.must.be.call.to.another.constructor':
    'This constructor of the record {0} is not the canonical one, so it has to call this(...).',
  'illegal.qual.not.icls': '{0} is not an inner class, so super(...) takes no enclosing instance.',
  'recursive.ctor.invocation': 'The constructor {0} ends up calling itself.',
  'redundant.superclass.init': 'This constructor has called this(...) or super(...) already.',
  'return.before.superclass.initialized':
    'A constructor cannot return before it calls this(...) or super(...).',
} as const;
