/** Our wording of each error, by javac's code. What follows a slash tells wordings of one code apart. */
export const ERRORS = {
  // Names
  'already.defined': '{0} is already defined in {1}.',
  'cant.resolve/class': 'Cannot find the class {0}.{1}',
  'cant.resolve/variable': 'Cannot find the variable {0}.{1}',
  'cant.resolve.location/class': 'Cannot find the class {0}.{1}',
  'cant.resolve.location/member-class': 'Cannot find the class {0} in {1}.{2}',
  'cant.resolve.location/member-variable': 'Cannot find the variable {0} in {1}.{2}',
  'cant.resolve.location/variable': 'Cannot find the variable {0}.{1}',
  'cant.resolve.location.args': '@{1} has no element {0}.{2}',
  'doesnt.exist': 'There is no package {0}.{1}',
  'duplicate.class': 'The class {0} is already declared in {1}.',
  'non-static.cant.be.ref': '{0} belongs to an instance and cannot be used in a static context.',
  'not.def.public.cant.access': '{0} is not public, so it cannot be used outside {1}.',
  'package.not.visible/not-exported':
    'The package {0} is not visible here: the module {1} does not export it.',
  'package.not.visible/not-read':
    'The package {0} is not visible here: it is in {1}, which this module does not require.',
  'ref.ambiguous': '{0} is ambiguous: it could be {1} or {2}.',
  'report.access': '{0} is {1} and cannot be used here.',
  'type.var.cant.be.deref': 'Nothing can be selected from the type variable {0}.',

  // Hierarchy
  'cyclic.inheritance': '{0} inherits from itself.',
  'intf.expected.here': '{0} is a class, but an interface is needed here.',
  'no.intf.expected': '{0} is an interface, but a class is needed here.',
  'type.found.req/supertype': '{0} is not a class or interface.',

  // Type arguments
  'type.doesnt.take.params': '{0} is not generic and takes no type arguments.',
  'type.found.req/primitive': 'A type argument must be a reference type, and {0} is not.',
  'type.found.req/variable-arguments': 'The type variable {0} takes no type arguments.',
  'wrong.number.type.args': 'Wrong number of type arguments: {0} takes {1}, not {2}.',

  // Annotations and constants
  'annotation.not.valid.for.type': 'This element takes a {0}, not an annotation.',
  'annotation.value.must.be.annotation': 'This element takes an annotation @{0}.',
  'annotation.value.must.be.class.literal': 'This element takes a class literal.',
  'annotation.value.must.be.name.value': 'With several values, each must be written as name = value.',
  'annotation.value.not.allowable.type': 'An annotation cannot hold a value of type {0}.',
  'annotation.value.not.allowable.type/array': 'This element takes one {0}, not an array.',
  'attribute.value.must.be.constant': 'The value of an annotation element must be a constant expression.',
  'enum.annotation.must.be.enum.constant': 'This element takes a constant of the enum {0}.',
  'limit.string': 'This string constant is too long.',
  'new.not.allowed.in.annotation': 'An array in an annotation is written with braces alone, without new.',
  'not.annotation.type': '{0} is not an annotation type.',
  'operator.cant.be.applied': 'The operator {0} does not apply to {1}.',
  'operator.cant.be.applied.1': 'The operator {0} does not apply to {1} and {2}.',
  'prob.found.req': 'A value of type {0} cannot be converted to {1}.',
  'prob.found.req/annotation': '{0} is not an annotation type.',

  // Modules
  'too.many.modules': 'One compilation can declare only one module.',
} as const;

/** The kind and our wording of each warning, by javac's code. */
export const WARNINGS = {
  'has.been.deprecated.for.removal': ['MANDATORY_WARNING', '{0} is deprecated and marked for removal.'],
} as const;

/** Names an error. */
export type ErrorKey = keyof typeof ERRORS;

/** Names a warning. */
export type WarningKey = keyof typeof WARNINGS;
