/** Variables, operators, calls and lambdas. */
export const EXPRESSIONS = {
  // Variables
  'illegal.forward.ref': '{0} is used before it is declared.',
  'illegal.self.ref': '{0} is used in its own initializer.',
  'cant.assign.initialized.before.ctor.called':
    '{0} has an initializer, so it cannot be assigned before this(...) or super(...).',
  'cant.assign.val.to.final.var': {
    usual: '{0} is final and cannot be assigned here.',
    lombok: "{0} is final and cannot be assigned here. Lombok's @{1} makes it final.",
  },
  'cant.assign.val.to.this': 'this cannot be assigned.',
  'cant.infer.local.var.type': {
    usual: 'The type of {0} cannot be inferred: {1}.',
    self: 'The type of {0} cannot be inferred from an initializer that uses {0}.',
  },
  'try.resource.may.not.be.assigned': 'The resource {0} cannot be assigned.',
  'unexpected.type': {
    variable: 'This is a value, and only a variable can be assigned.',
  },

  // Operators, casts and arrays
  'prob.found.req': {
    usual: '{0}',
    thrown: '{0} is not a Throwable and cannot be thrown.',
    constant: 'A value of type {0} cannot be converted to {1}.',
    annotation: '{0} is not an annotation type.',
  },
  'operator.cant.be.applied': 'The operator {0} does not apply to {1}.',
  'operator.cant.be.applied.1': 'The operator {0} does not apply to {1} and {2}.',
  'array.req.but.found': 'Only an array can be indexed, and {0} is none.',
  'generic.array.creation':
    'A {0} cannot be created, since its element type is not known at run time (JLS 4.7).',
  'illegal.initializer.for.type': 'An initializer in braces makes an array, and {0} is none.',
  'incomparable.types': '{0} and {1} cannot be compared, since no value is of both types.',

  // Calls
  'abstract.cant.be.accessed.directly': '{0} is abstract and cannot be called through super.',
  'cant.apply.symbol': {
    usual: '{0}',
    lombok:
      "No constructor of {0} that can be used here takes (): with Lombok's @{1}, it has no default constructor.",
    'lombok-needs':
      "Lombok's @{0} needs a constructor of {1} that takes all its fields. Add @AllArgsConstructor.",
  },
  'cant.apply.symbols': '{0}',
  'illegal.default.super.call': {
    overridden: '{0} cannot be called through super, since {1} overrides it.',
    redundant: '{0}.super cannot be used, since the supertype {1} is below it.',
  },
  'illegal.static.intf.meth.call': '{0} is a static method of an interface: call it through {1}.',

  // Creating objects
  'abstract.cant.be.instantiated': {
    usual: '{0} is abstract and cannot be instantiated.',
    constant: 'The constant {0} needs a body that implements {1}.',
  },
  'anon.class.impl.intf.no.args': 'An anonymous class that implements an interface takes no arguments.',
  'anon.class.impl.intf.no.qual.for.new':
    'An anonymous class that implements an interface takes no enclosing instance: use a plain new.',
  'anon.class.impl.intf.no.typeargs':
    'An anonymous class that implements an interface takes no type arguments.',
  'anonymous.diamond.method.does.not.override.superclass':
    '{0} overrides nothing. In an anonymous class with <>, only a private method may do that.',
  'cant.apply.diamond': '{0}',
  'cant.apply.diamond.1': {
    'not-denotable': 'An anonymous class cannot extend the inferred {0}. Write its type arguments.',
    'not-generic': '{0} is not generic, so it takes no <>.',
    'type-arguments': '<> cannot be combined with type arguments for the constructor.',
    why: '{0}',
  },
  'encl.class.required':
    '{0} is an inner class and needs an instance of {1}, as in outer.new or outer.super.',
  'enum.cant.be.instantiated': '{0} is an enum, and has no instances but its constants.',
  'local.cant.be.inst.static':
    'The local class {0} cannot be instantiated in static code that is nested in its scope.',
  'enclosing.class.type.non.denotable':
    'An anonymous class cannot extend an inner class of {0}, a type that cannot be written.',
  'no.encl.instance.of.type.in.scope':
    'The superclass needs an enclosing instance of {0}, and there is none here.',
  'qualified.new.of.static.class': '{0} is static and has no enclosing instance: use a plain new.',

  // Lambdas and method references
  'incompatible.thrown.types.in.mref': '{0} may throw {1}, which the functional interface does not allow.',
  'invalid.mref': {
    'outer-instance': '{0} is an inner class, and there is no instance of {1} here to enclose it.',
    'raw-constructor': 'A reference to a constructor of the raw {0} cannot have type arguments.',
    'static-with-arguments': '{0} is static, so its class takes no type arguments here.',
    unknown: 'Cannot find the method {0} in {1}.{2}',
  },
  'unexpected.lambda': 'Nothing gives this lambda a type. Assign it, pass it or cast it.',
  'unexpected.mref': 'Nothing gives this method reference a type. Assign it, pass it or cast it.',
} as const;
