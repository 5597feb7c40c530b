/** Statements and patterns. */
export const STATEMENTS = {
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
