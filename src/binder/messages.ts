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

  // Files and imports
  'already.defined.single.import': 'Another class of this name, {0}, is already imported.',
  'already.defined.static.single.import': 'Another class of this name, {0}, is already imported statically.',
  'already.defined.this.unit': 'This file declares a class of the same name, {0}.',
  'cant.resolve.location/static-import': '{1} has no accessible static member {0}.{2}',
  'clash.with.pkg.of.same.name': '{0} is the name of both a class and a package.',
  'class.public.should.be.in.file': '{0} is public, so its file must be named {1}.java.',
  'import.requires.canonical': '{0} is only inherited there. Import it as {1}.',
  'bad.file.name':
    'The class of a compact source file is named after the file, and {0} is no name for a class.',
  'implicit.class.does.not.have.main.method':
    'This file has methods or fields outside any class, so it needs a method void main() or void main(String[]) that is not private. Is a brace misplaced?',
  'import.module.does.not.read': 'The module {0} cannot be imported, since {1} does not require it.',
  'import.module.does.not.read.unnamed':
    'The module {0} cannot be imported, since code outside any module does not read it.',
  'import.module.not.found': 'Cannot find the module {0}.{1}',
  'is.preview': '{0} is a preview API in Java {1}, and preview APIs are disabled.{2}',
  'package.in.other.module': 'The package {0} belongs to the module {1}.',
  'static.imp.only.classes.and.interfaces': 'A static import needs a class or interface to import from.',
  'pkg.annotations.sb.in.package-info.java': 'A package can be annotated only in package-info.java.',
  'pkg.clashes.with.class.of.same.name': '{0} is the name of both a package and a class.',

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
  'mod.not.allowed.here': 'This declaration cannot be {0}.',
  'name.clash.same.erasure': '{0} and {1} have the same erasure.',
  'native.meth.cant.have.body': '{0} is native and cannot have a body.',
  'prob.found.req/thrown': '{0} is not a Throwable and cannot be thrown.',
  'receiver.parameter.not.applicable.constructor.toplevel.class':
    'Only the constructor of an inner class can have a receiver parameter.',
  'void.not.allowed.here': 'No value is of type void.',

  // Hierarchy
  'cant.access': '{0}, a supertype of {1}, is not on the class path.',
  'cant.inherit.diff.arg': '{0} cannot inherit both {1} and {2}.',
  'cant.inherit.from.final': '{0} is final and cannot be extended.',
  'cyclic.inheritance/variable': 'The type variable {0} is bounded by itself.',
  'enum.no.subclassing': 'Only an enum can extend java.lang.Enum.',
  'enum.types.not.extensible': '{0} is an enum and cannot be extended.',
  'generic.throwable': '{0} is generic and cannot be a Throwable.',
  'invalid.supertype.record': 'Only a record can extend java.lang.Record.',
  'repeated.interface': '{0} is listed twice.',
  'type.found.req/wildcard': 'As a supertype, {0} cannot have a wildcard as its type argument.',
  'cyclic.inheritance': '{0} inherits from itself.',
  'intf.expected.here': '{0} is a class, but an interface is needed here.',
  'no.intf.expected.here': '{0} is an interface, but a class is needed here.',
  'type.found.req/supertype': '{0} is not a class or interface.',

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

  // Overriding
  'abstract.cant.be.instantiated': 'The constant {0} needs a body that implements {1}.',
  'bad.functional.intf.anno.1': '{0} is not a functional interface: {1}.',
  'incompatible.diff.ret.same.type':
    '{0} inherits {1} and {2}, which have the same signature there but unrelated return types.',
  'concrete.inheritance.conflict': '{0} inherits {1} and {2}, which have the same signature there.',
  'default.overrides.object.member': 'The default method {0} cannot override a method of Object.',
  'does.not.override.abstract': '{0} is not abstract and does not implement {1} of {2}.',
  'enum.no.finalize': 'An enum cannot have a finalize method.',
  'method.does.not.override.superclass': '{0} has @Override, but overrides nothing.{1}',
  'name.clash.same.erasure.no.hide': '{0} has the same erasure as {1}, but does not hide it.',
  'name.clash.same.erasure.no.override': '{0} has the same erasure as {1}, but does not override it.',
  'name.clash.same.erasure.no.override/inherited':
    '{0} inherits {1} and {2}, which have the same erasure, but neither overrides the other.',
  'name.clash.same.erasure.no.override.1':
    '{0} overrides {1}, which has the same erasure as {2} but another signature.',
  'override.incompatible.ret': '{0}: it returns {1}, which cannot stand for {2}.',
  'override.meth': '{0}, which is {1}.',
  'override.meth.doesnt.throw': '{0}, which does not throw {1}.',
  'override.static': '{0}, since it is static.',
  'override.weaker.access': '{0}: it is {1}, which is less than {2}.',
  'static.methods.cannot.be.annotated.with.override': '{0} has @Override, but is static.',
  'types.incompatible/abstract-and-default':
    '{0} must override the method that it inherits as both {1} and {2}: one is abstract and one a default.',
  'types.incompatible/defaults':
    '{0} must override the method that it inherits as both {1} and {2}: they are unrelated defaults.',
  'types.incompatible/results': '{0} inherits {1} and {2}, whose return types are unrelated.',

  // Records
  'illegal.record.component.name': 'A record component cannot be named {0}, since Object has such a method.',
  'invalid.accessor.method.in.record': 'The accessor {0} {1}.',
  'invalid.canonical.constructor.in.record': 'The canonical constructor {0} {1}.',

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

  // Type arguments
  'cant.select.static.class.from.param.type':
    '{0} is static and cannot be selected from {1}. Leave out the type arguments before it.',
  'improperly.formed.type.inner.raw.param': '{0} cannot have type arguments inside the raw type {1}.',
  'improperly.formed.type.param.missing': '{0} needs type arguments, since its enclosing type has them.',
  'illegal.start.of.type': '{0} cannot be a type argument.',
  'limit.generics': '{0}.',
  'not.within.bounds': '{0} is not within the bounds of {1} in {2}.',
  'type.var.may.not.be.followed.by.other.bounds': 'No other bound can follow the type variable {0}.',
  'type.doesnt.take.params': '{0} is not generic and takes no type arguments.',
  'type.found.req/primitive': 'A type argument must be a reference type, and {0} is not.',
  'type.found.req/variable-arguments': 'The type variable {0} takes no type arguments.',
  'wrong.number.type.args': 'Wrong number of type arguments: {0} takes {1}, not {2}.',

  // Annotations and constants
  'annotation.missing.default.value': '@{0} needs a value for {1}.',
  'annotation.missing.default.value.1': '@{0} needs values for {1}.',
  'annotation.type.not.applicable': '@{0} does not apply to this {1}: {2}.',
  'annotation.type.not.applicable.to.type/var':
    '@{0} is for types alone, and a variable that is declared with var has none written out.',
  'annotation.type.not.applicable.to.type': '@{0} does not apply to this {1}: {2}.',
  'cant.type.annotate.scoping':
    "{0} stand before a package or the scope of a static class. Put them before the type's simple name.",
  'cant.type.annotate.scoping.1':
    "{0} stands before a package or the scope of a static class. Put it before the type's simple name.",
  'duplicate.annotation.member.value': '{0} is given twice in @{1}.',
  'expression.not.allowable.as.annotation.value':
    'An annotation can hold constants, class literals, enum constants and annotations, but not this.',
  'illegal.forward.ref': '{0} is used before it is declared.',
  'illegal.self.ref': '{0} is used in its own initializer.',
  'repeated.annotation.target': 'The target {0} is listed twice.',
  'varargs.invalid.trustme.anno': '{0} cannot be @SafeVarargs: {1}.',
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
  'no.annotation.member': '@{1} has no element {0}: that is a method which it inherits.',
  'no.annotations.on.dot.class': 'The type of a class literal cannot be annotated.',
  'not.annotation.type': '{0} is not an annotation type.',
  'operator.cant.be.applied': 'The operator {0} does not apply to {1}.',
  'operator.cant.be.applied.1': 'The operator {0} does not apply to {1} and {2}.',
  'prob.found.req': 'A value of type {0} cannot be converted to {1}.',
  'prob.found.req/annotation': '{0} is not an annotation type.',

  // Limits of class files
  'limit.code/enum':
    'The code that creates the {1} constants of {0} is larger than the 65,535 bytes that a method may have.',
  'limit.dimensions': 'This array type has {0} dimensions, and a class file allows 255.',
  'limit.parameters':
    'The parameters of {0} take {1} slots, and a class file allows 255. A long or double takes two, and this takes one.',
  'limit.pool': '{0} has more names and constants than the 65,535 that a class file can hold.',
  'limit.string/constant': 'The constant {0} has {1} characters, and a class file allows 65,534.',
  'limit.string.overflow': 'The string "{0}..." takes {1} bytes, and a class file allows 65,535.',

  // Modules
  'conflicting.exports': '{0} is exported twice.',
  'conflicting.exports.to.module': 'The module {0} is listed twice.',
  'conflicting.opens': '{0} is opened twice.',
  'conflicting.opens.to.module': 'The module {0} is listed twice.',
  'cyclic.requires': '{0} requires itself.',
  'duplicate.provides': 'The provider {0} is listed twice.',
  'duplicate.requires': '{0} is required twice.',
  'duplicate.uses': '{0} is used twice.',
  'modifier.not.allowed.here': 'java.base cannot be required as {0}.',
  'module.decl.sb.in.module-info.java': 'A module can be declared only in module-info.java.',
  'module.not.found': 'Cannot find the module {0}.',
  'no.opens.unless.strong': 'An open module has no opens directives.',
  'no.pkg.in.module-info.java': 'module-info.java cannot declare a package.',
  'not.def.public': 'The provider {0} must be public.',

  'package.empty.or.not.found': 'This module has no classes in the package {0}.',
  'repeated.provides.for.service': '{0} is provided twice.',
  'service.definition.is.enum': '{0} is an enum and cannot be a service.',
  'service.implementation.doesnt.have.a.no.args.constructor':
    'The provider {0} needs a constructor without parameters, or a static provider method.',
  'service.implementation.is.abstract': 'The provider {0} is abstract.',
  'service.implementation.is.inner': 'The provider {0} is an inner class.',
  'service.implementation.must.be.subtype.of.service.interface':
    'The provider {0} is not a {1}, and has no static provider method.',
  'service.implementation.no.args.constructor.not.public':
    'The constructor of the provider {0} must be public.',
  'service.implementation.not.in.right.module': 'The provider {0} is in another module.',
  'service.implementation.provider.return.must.be.subtype.of.service.interface':
    'The provider method of {0} must return a {1}.',
  'too.many.modules': 'One compilation can declare only one module.',
} as const;

/** The kind and our wording of each warning, by javac's code. */
export const WARNINGS = {
  'has.been.deprecated.for.removal': ['MANDATORY_WARNING', '{0} is deprecated and marked for removal.'],
  'is.preview.reflective': ['MANDATORY_WARNING', '{0} is a reflective preview API, and may be removed.'],
  'missing.deprecated.annotation': ['WARNING', '{0} has a @deprecated tag, but no @Deprecated annotation.'],
  'module.not.found': ['WARNING', 'Cannot find the module {0}.'],
  'package.empty.or.not.found': ['WARNING', 'This module has no package {0}.'],
  'poor.choice.for.module.name': [
    'WARNING',
    '{0} ends in a digit, which reads as a version in the name of a module.',
  ],
  'service.provided.but.not.exported.or.used': [
    'WARNING',
    'The service {0} is provided, but is neither exported nor used.',
  ],
  'sun.proprietary': ['MANDATORY_WARNING', '{0} is internal to the JDK and may be removed.'],
  strictfp: ['WARNING', 'strictfp has no effect since Java 17.'],
} as const;

/** Names an error. */
export type ErrorKey = keyof typeof ERRORS;

/** Names a warning. */
export type WarningKey = keyof typeof WARNINGS;
