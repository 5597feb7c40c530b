/** Annotations and their types. */
export const ANNOTATIONS = {
  // Annotation types
  'cant.extend.intf.annotation': 'An annotation type cannot extend anything.',
  'cyclic.annotation.element': '@{0} contains itself, through {1}.',
  'intf.annotation.cant.have.type.params': 'An annotation type cannot be generic.',
  'intf.annotation.member.clash': 'The element {0} has the signature of a method of {1}.',
  'intf.annotation.members.cant.have.params': 'An annotation element cannot have parameters.',
  'intf.annotation.members.cant.have.type.params': 'An annotation element cannot be generic.',
  'invalid.annotation.member.type':
    'An annotation element cannot be of type {0}. It takes a primitive, String, Class, enum or annotation, or an array of one of those.',
  'throws.not.allowed.in.intf.annotation': 'An annotation element cannot have a throws clause.',

  // Repeated annotations
  'duplicate.annotation.invalid.repeated':
    '@{0} cannot be repeated, since its container @{1} needs more values.',
  'duplicate.annotation.missing.container': '@{0} is repeated, but is not @Repeatable.',
  'invalid.repeatable.annotation':
    '@{0} cannot be repeated, since its @Repeatable names no container that can be found.',
  'invalid.repeatable.annotation.elem.nondefault':
    'The container @{0} needs a default for each element but value.',
  'invalid.repeatable.annotation.incompatible.target': 'The container @{0} has a target that @{1} lacks.',
  'invalid.repeatable.annotation.no.value': 'The container @{0} needs an element value of type {1}[].',
  'invalid.repeatable.annotation.not.applicable':
    '@{1} cannot be repeated here, since its container @{0} does not apply.',
  'invalid.repeatable.annotation.not.applicable.in.context':
    '@{1} cannot be repeated on this type, since its container @{0} does not apply.',
  'invalid.repeatable.annotation.not.documented': 'The container @{0} must be @Documented, as @{1} is.',
  'invalid.repeatable.annotation.not.inherited': 'The container @{0} must be @Inherited, as @{1} is.',
  'invalid.repeatable.annotation.repeated.and.container.present':
    '@{1} is repeated, so its container @{0} cannot be written out as well.',
  'invalid.repeatable.annotation.retention': 'The container @{0} must be retained at least as long as @{1}.',
  'invalid.repeatable.annotation.value.return':
    'The element value of the container @{0} must be of type {1}[].',

  // Annotations
  'annotation.missing.default.value': '@{0} needs a value for {1}.',
  'annotation.missing.default.value.1': '@{0} needs values for {1}.',
  'annotation.type.not.applicable': '@{0} does not apply to this {1}: {2}.',
  'annotation.type.not.applicable.to.type': {
    usual: '@{0} does not apply to this {1}: {2}.',
    var: '@{0} is for types alone, and a variable that is declared with var has none written out.',
  },
  'cant.type.annotate.scoping':
    "{0} stand before a package or the scope of a static class. Put them before the type's simple name.",
  'cant.type.annotate.scoping.1':
    "{0} stands before a package or the scope of a static class. Put it before the type's simple name.",
  'duplicate.annotation.member.value': '{0} is given twice in @{1}.',
  'expression.not.allowable.as.annotation.value':
    'An annotation can hold constants, class literals, enum constants and annotations, but not this.',
  'repeated.annotation.target': 'The target {0} is listed twice.',
  'varargs.invalid.trustme.anno': '{0} cannot be @SafeVarargs: {1}.',
  'annotation.not.valid.for.type': 'This element takes a {0}, not an annotation.',
  'annotation.value.must.be.annotation': 'This element takes an annotation @{0}.',
  'annotation.value.must.be.class.literal': 'This element takes a class literal.',
  'annotation.value.must.be.name.value': 'With several values, each must be written as name = value.',
  'annotation.value.not.allowable.type': {
    usual: 'An annotation cannot hold a value of type {0}.',
    array: 'This element takes one {0}, not an array.',
  },
  'attribute.value.must.be.constant': 'The value of an annotation element must be a constant expression.',
  'enum.annotation.must.be.enum.constant': 'This element takes a constant of the enum {0}.',
  'new.not.allowed.in.annotation': 'An array in an annotation is written with braces alone, without new.',
  'no.annotation.member': '@{1} has no element {0}: that is a method which it inherits.',
  'no.annotations.on.dot.class': 'The type of a class literal cannot be annotated.',
  'not.annotation.type': '{0} is not an annotation type.',
} as const;
