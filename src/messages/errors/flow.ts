/** Flow and case labels. These begin with javac's sentence, which users' tests match. */
export const FLOW = {
  'unreachable.stmt': {
    usual: 'unreachable statement: the code before it cannot complete normally',
    loop: 'unreachable statement: the condition of its loop is the constant false',
  },
  'missing.ret.stmt': 'missing return statement: {0} can reach its end without returning a value of type {1}',
  'initializer.must.be.able.to.complete.normally': 'initializer must be able to complete normally',
  'rule.completes.normally':
    'switch rule completes without providing a value\n(end every path through it with yield or throw)',
  'switch.expression.completes.normally':
    'switch expression completes without providing a value\n(end every path through its last case with yield or throw)',
  'not.exhaustive': 'the switch expression does not cover all possible input values\nmissing: {0}',
  'not.exhaustive.statement': 'the switch statement does not cover all possible input values\nmissing: {0}',
  'var.might.not.have.been.initialized': {
    usual: 'variable {0} might not have been initialized',
    lombok:
      "variable {0} might not have been initialized\n(Lombok's @NoArgsConstructor assigns a final field only with force = true)",
    constructor:
      'variable {0} might not have been initialized\n(a constructor must assign every final field: {1})',
    static:
      'variable {0} might not have been initialized\n(a static final field needs an initializer, or a static block that assigns it)',
  },
  'var.not.initialized.in.default.constructor': {
    usual:
      'variable {0} not initialized in the default constructor\n(a final field needs an initializer, or a constructor that assigns it)',
    static:
      'variable {0} not initialized in the default constructor\n(a static final field needs an initializer, or a static block that assigns it)',
  },
  'var.might.already.be.assigned': 'variable {0} might already have been assigned, and it is final',
  'var.might.be.assigned.in.loop': 'variable {0} might be assigned in loop, and it is final',
  'final.parameter.may.not.be.assigned': 'final parameter {0} may not be assigned',
  'multicatch.parameter.may.not.be.assigned': 'multi-catch parameter {0} may not be assigned',
  'cant.ref.non.effectively.final.var':
    'local variables referenced from {0} must be final or effectively final, and {1} is assigned {2}',
  'cannot.assign.not.declared.guard': 'cannot assign to {0}, as it was not declared inside the guard',
  'try.with.resources.expr.effectively.final.var':
    'variable {0} used as a try-with-resources resource neither final nor effectively final',
  'unreported.exception.need.to.catch.or.throw':
    'unreported exception {0}; must be caught or declared to be thrown{1}',
  'unreported.exception.implicit.close':
    "unreported exception {0}; must be caught or declared to be thrown{1}\nexception thrown from implicit call to close() on resource variable '{2}'",
  'unreported.exception.default.constructor':
    "unreported exception {0} in default constructor\n(the superclass's constructor throws it: declare a constructor that does too)",
  'except.already.caught': 'exception {0} has already been caught, as {1}',
  'except.never.thrown.in.try': 'exception {0} is never thrown in body of corresponding try statement',
  'duplicate.case.label': 'duplicate case label: {0}',
  'duplicate.default.label': 'duplicate default label',
  'default.label.not.allowed':
    "default label not allowed here\n(write 'default' alone, or 'case null, default')",
  'duplicate.total.pattern': 'duplicate unconditional pattern: an earlier one matches every {0} already',
  'total.pattern.and.default': 'switch has both an unconditional pattern and a default label',
  'pattern.dominated': 'this case label is dominated by a preceding case label: {0}',
  'invalid.case.label.combination':
    'invalid case label combination\n(a case has constants, or patterns, or null, or null and default)',
  'flows.through.to.pattern':
    'illegal fall-through to a pattern\n(the previous case label is missing a break)',
  'flows.through.from.pattern': {
    usual: 'illegal fall-through from a pattern\n(the current case label is missing a break)',
    shared:
      'illegal fall-through from a pattern\n(a pattern that declares variables cannot share its case with another label)',
  },
} as const;
