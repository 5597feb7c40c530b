import { isTypeMirror } from '../model/type/type-mirror.js';
import { shortName } from '../types/explain/names.js';

const UNKNOWN_METHOD = 'Cannot find the method {0} in {1}.{2}';
const UNKNOWN_FIELD = 'Cannot find the field {0} in {1}.{2}';
const UNKNOWN_NAME = 'Cannot find the {0} {1}.{2}';
const ALREADY_DEFINED = 'A variable {0} is already in scope here.';

/** Our wording of each error that typing finds, by javac's code. What follows a slash tells wordings apart. */
const ERRORS = {
  // Names and access
  'already.defined': ALREADY_DEFINED,
  'already.defined.in.clinit': ALREADY_DEFINED,
  'cant.deref': 'A value of type {0} has no members.',
  'cant.ref.before.ctor.called': '{0} cannot be used before this(...) or super(...) has been called.',
  'cant.resolve/field': UNKNOWN_FIELD,
  'cant.resolve/name': UNKNOWN_NAME,
  'cant.resolve.args': UNKNOWN_METHOD,
  'cant.resolve.args.params': UNKNOWN_METHOD,
  'cant.resolve.location/field': UNKNOWN_FIELD,
  'cant.resolve.location/name': UNKNOWN_NAME,
  'cant.resolve.location/super':
    '{0} is an interface and has no superclass. Write Other.super for one that it extends.',
  'cant.resolve.location.args': UNKNOWN_METHOD,
  'cant.resolve.location.args.params': UNKNOWN_METHOD,
  'illegal.enum.static.ref':
    'The static field {0} has no value yet while the constants of its enum are made.',
  'illegal.forward.ref': '{0} is used before it is declared.',
  'illegal.self.ref': '{0} is used in its own initializer.',
  'no.superclass': '{0} has no superclass.',
  'non-static.cant.be.ref': '{0} belongs to an instance and cannot be used in a static context.',
  'not.def.access.class.intf.cant.access': '{0} cannot be used through {1}, which is not accessible here.',
  'not.def.access.class.intf.cant.access/captured':
    '{0} is private, so a {1} does not have it. Assign the value to a variable of its class first.',
  'not.def.public.cant.access': '{0} is not public, so it cannot be used outside {1}.',
  'not.encl.class': '{0} does not enclose this code.',
  'ref.ambiguous/field': '{0} is ambiguous: it could be {1} or {2}.',
  'report.access/private': '{0} is private and cannot be used here.',
  'report.access/protected':
    '{0} is protected: outside its package, only a subclass can use it, and only on its own instances.',
  'type.var.cant.be.deref': 'Nothing can be selected from the type variable {0}.',

  // Variables
  'cant.assign.initialized.before.ctor.called':
    '{0} has an initializer, so it cannot be assigned before this(...) or super(...).',
  'cant.assign.val.to.final.var': '{0} is final and cannot be assigned here.',
  'cant.assign.val.to.this': 'this cannot be assigned.',
  'cant.infer.local.var.type': 'The type of {0} cannot be inferred: {1}.',
  'cant.infer.local.var.type/self': 'The type of {0} cannot be inferred from an initializer that uses {0}.',
  'mod.not.allowed.here': 'A local variable cannot be {0}.',
  'try.resource.may.not.be.assigned': 'The resource {0} cannot be assigned.',
  'unexpected.type/variable': 'This is a value, and only a variable can be assigned.',
  'void.not.allowed.here': 'A variable cannot be of type void.',

  // Operators, casts and arrays
  'array.req.but.found': 'Only an array can be indexed, and {0} is none.',
  'cant.inherit.diff.arg': 'Nothing can be both a {0} and a {1}.',
  'generic.array.creation':
    'A {0} cannot be created, since its element type is not known at run time (JLS 4.7).',
  'illegal.initializer.for.type': 'An initializer in braces makes an array, and {0} is none.',
  'illegal.start.of.type/void': 'This calls a void method, and an object is needed here.',
  'void.not.allowed.here/value': 'This calls a void method, so there is no value to use.',
  'void.not.allowed.here/branch': 'This calls a void method, and each branch needs a value.',
  'incomparable.types': '{0} and {1} cannot be compared, since no value is of both types.',
  'intf.expected.here': '{0} is a class, but an interface is needed here.',
  'limit.code':
    'The code of {0} takes at least {1} bytes, and a class file allows a method 65535. Split it up.',
  'limit.dimensions': 'This array type has {0} dimensions, and a class file allows 255.',
  'limit.string': 'This string constant is too long: a class file allows fewer than 65535 characters.',
  'operator.cant.be.applied': 'The operator {0} does not apply to {1}.',
  'operator.cant.be.applied.1': 'The operator {0} does not apply to {1} and {2}.',
  'prob.found.req': '{0}',
  'repeated.interface': '{0} is listed twice.',
  'type.var.may.not.be.followed.by.other.bounds': 'The type variable {0} cannot be followed by other types.',
  'type.found.req/class': 'A class is needed here, and {0} is none.',
  'type.found.req/reference': 'A reference type is needed here, and {0} is none.',
  'type.found.req/wildcard': 'An object cannot be created with the wildcard {0} as a type argument.',

  // Calls
  'abstract.cant.be.accessed.directly': '{0} is abstract and cannot be called through super.',
  'cant.apply.symbol': '{0}',
  'cant.apply.symbols': '{0}',
  'illegal.default.super.call/overridden': '{0} cannot be called through super, since {1} overrides it.',
  'illegal.default.super.call/redundant': '{0}.super cannot be used, since the supertype {1} is below it.',
  'illegal.static.intf.meth.call': '{0} is a static method of an interface: call it through {1}.',
  'ref.ambiguous/call': '{0}',

  // Creating objects
  'abstract.cant.be.instantiated': '{0} is abstract and cannot be instantiated.',
  'anon.class.impl.intf.no.args': 'An anonymous class that implements an interface takes no arguments.',
  'anon.class.impl.intf.no.qual.for.new':
    'An anonymous class that implements an interface takes no enclosing instance: use a plain new.',
  'anon.class.impl.intf.no.typeargs':
    'An anonymous class that implements an interface takes no type arguments.',
  'anonymous.diamond.method.does.not.override.superclass':
    '{0} overrides nothing. In an anonymous class with <>, only a private method may do that.',
  'cant.apply.diamond': '{0}',
  'cant.apply.diamond.1/not-denotable':
    'An anonymous class cannot extend the inferred {0}. Write its type arguments.',
  'cant.apply.diamond.1/not-generic': '{0} is not generic, so it takes no <>.',
  'cant.apply.diamond.1/type-arguments': '<> cannot be combined with type arguments for the constructor.',
  'cant.apply.diamond.1/why': '{0}',
  'encl.class.required':
    '{0} is an inner class and needs an instance of {1}, as in outer.new or outer.super.',
  'enum.cant.be.instantiated': '{0} is an enum, and has no instances but its constants.',
  'local.cant.be.inst.static':
    'The local class {0} cannot be instantiated in static code that is nested in its scope.',
  'no.encl.instance.of.type.in.scope':
    'The superclass needs an enclosing instance of {0}, and there is none here.',
  'qualified.new.of.static.class': '{0} is static and has no enclosing instance: use a plain new.',

  // Constructors
  'call.must.be.first.stmt.in.ctor': '{0}(...) has to be the first statement of a constructor.',
  'call.must.only.appear.in.ctor': '{0}(...) can only be called in a constructor.',
  'call.to.super.not.allowed.in.enum.ctor': 'The constructor of an enum cannot call super(...).',
  'ctor.calls.not.allowed.here': '{0}(...) cannot be inside another statement or expression.',
  'first.statement.must.be.call.to.another.constructor':
    'This constructor of the record {0} is not the canonical one, so it has to call this(...).',
  'illegal.qual.not.icls': '{0} is not an inner class, so super(...) takes no enclosing instance.',
  'invalid.canonical.constructor.in.record/call':
    'A canonical constructor cannot call this(...) or super(...).',
  'invalid.canonical.constructor.in.record/return': 'A compact constructor cannot have a return statement.',
  'recursive.ctor.invocation': 'The constructor {0} ends up calling itself.',
  'redundant.superclass.init': 'This constructor has called this(...) or super(...) already.',
  'return.before.superclass.initialized':
    'A constructor cannot return before it calls this(...) or super(...).',

  // Lambdas and method references
  'incompatible.thrown.types.in.mref': '{0} may throw {1}, which the functional interface does not allow.',
  'invalid.mref/outer-instance': '{0} is an inner class, and there is no instance of {1} here to enclose it.',
  'invalid.mref/raw-constructor': 'A reference to a constructor of the raw {0} cannot have type arguments.',
  'invalid.mref/static-with-arguments': '{0} is static, so its class takes no type arguments here.',
  'invalid.mref/unknown': UNKNOWN_METHOD,

  'unexpected.lambda': 'Nothing gives this lambda a type. Assign it, pass it or cast it.',
  'unexpected.mref': 'Nothing gives this method reference a type. Assign it, pass it or cast it.',

  // Patterns and switches
  'const.expr.req': 'A case label has to be a constant expression.',
  'constant.label.not.compatible': 'A constant of type {0} cannot label a switch over {1}.',
  'deconstruction.pattern.only.records': '{0} is not a record, so a pattern cannot take it apart.',
  'enum.label.must.be.enum.constant': 'A case label here has to name a constant of {0}.{1}',
  'enum.label.must.be.unqualified.enum': 'A case label here has to name a constant of {0}.{1}',
  'guard.has.constant.expression.false': 'This guard is always false.',
  'guard.not.allowed': 'Only a pattern can have a guard.',
  'incorrect.number.of.nested.patterns': '{0} has {1} components, and this pattern has {2}.',
  'instanceof.pattern.no.subtype': 'A {0} always matches {1}, which a pattern may not before Java 21.',
  'instanceof.reifiable.not.safe': 'Whether a {0} is a {1} cannot be told at run time.',
  'match.binding.exists': 'The pattern variable {0} is declared twice in this expression.',
  'pattern.expected': '{0} is a type. A pattern needs the name of a variable after it.',
  'pattern.or.enum.req': 'A case label here has to be a pattern or an enum constant.',
  'pattern.type.cannot.infer': 'No parameterization of {0} is a {1}.',
  'string.const.req': 'A case label has to be a constant string.',
  'switch.expression.empty': 'A switch expression needs at least one case.',
  'switch.expression.no.result.expressions': 'No case of this switch expression gives a value.',
  'switch.mixing.case.types': 'A switch cannot mix cases with -> and cases with a colon.',

  // Other statements
  'break.outside.switch.expression': 'break cannot leave a switch expression. Use yield.',
  'break.outside.switch.loop': 'There is no loop or switch around this break.',
  'cont.outside.loop': 'There is no loop around this continue.',
  'continue.outside.switch.expression': 'continue cannot leave a switch expression.',
  'foreach.not.applicable.to.type': 'A for loop goes over an array or an Iterable, and {0} is neither.',
  'label.already.in.use': 'A statement around this one has the label {0} already.',
  'multicatch.types.must.be.disjoint':
    '{0} and {1} cannot be alternatives, since one is a subclass of the other.',
  'no.switch.expression': 'There is no switch expression around this yield.',
  'no.switch.expression.qualify':
    'There is no switch expression around this yield. To call a method yield, qualify it.',
  'not.loop.label': '{0} does not label a loop.',
  'ret.outside.meth': 'An initializer cannot return.',
  'return.outside.switch.expression': 'return cannot leave a switch expression. Use yield.',
  'undef.label': 'No statement around this one has the label {0}.',
} as const;

/** Names an error. */
export type BodyError = keyof typeof ERRORS;

/** What goes into a message. A function is called only if the message is shown. */
export type BodyDetail = { toString(): string } | (() => string);

/** The text of an error. */
export function messageOf(key: BodyError, details: readonly BodyDetail[]): string {
  return ERRORS[key].replace(/\{(\d)\}/g, (_, index: string) => {
    const detail = details[Number(index)] ?? '';
    if (typeof detail === 'function') return detail();
    return isTypeMirror(detail) ? shortName(detail) : detail.toString();
  });
}
