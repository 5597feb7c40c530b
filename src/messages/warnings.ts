import { DOC_WARNINGS } from './doc-comments.js';
import { LINT_WARNINGS, SERIAL_MEMBER_WARNINGS } from './lint.js';

/** The wording of each warning, by javac's code less `compiler.warn.`, in the form of the table of errors. */
export const WARNINGS = {
  'has.been.deprecated.for.removal': '{0} is deprecated and marked for removal.',
  'is.preview.reflective': '{0} is a reflective preview API, and may be removed.',
  'missing.deprecated.annotation': '{0} has a @deprecated tag, but no @Deprecated annotation.',
  strictfp: 'strictfp has no effect since Java 17.',
  'sun.proprietary': '{0} is internal to the JDK and may be removed.',

  // Code
  'inexact.non-varargs.call':
    'The last argument is passed as the whole array. Cast it to {0} to keep that, or to {1} to pass it as one element.',
  'unreachable.catch':
    'unreachable catch clause: the clauses before it catch {0}, which is all that it could.',
  'unreachable.catch.1':
    'unreachable catch clause: the clauses before it catch {0}, which are all that it could.',
  'attempt.to.synchronize.on.instance.of.value.based.class':
    '{0} is a value-based class, so its instances are no safe locks.',
  'attempt.to.use.value.based.where.identity.expected':
    '{0} is a value-based class, and an object with an identity is needed here.',

  ...LINT_WARNINGS.cast,
  ...LINT_WARNINGS.deprecation,
  ...LINT_WARNINGS.divzero,
  ...LINT_WARNINGS.empty,
  ...LINT_WARNINGS.fallthrough,
  ...LINT_WARNINGS.finally,
  ...LINT_WARNINGS.overrides,
  ...LINT_WARNINGS.rawtypes,
  ...LINT_WARNINGS.serial,
  ...LINT_WARNINGS.static,
  ...LINT_WARNINGS.try,
  ...LINT_WARNINGS.unchecked,
  ...LINT_WARNINGS.varargs,
  ...SERIAL_MEMBER_WARNINGS,

  // Modules
  'module.not.found': 'Cannot find the module {0}.',
  'package.empty.or.not.found': 'This module has no package {0}.',
  'poor.choice.for.module.name': '{0} ends in a digit, which reads as a version in the name of a module.',
  'service.provided.but.not.exported.or.used':
    'The service {0} is provided, but is neither exported nor used.',

  ...DOC_WARNINGS,
} as const;

/** The warnings whose kind is `MANDATORY_WARNING`. */
export const MANDATORY_WARNINGS: readonly string[] = [
  ...Object.keys(LINT_WARNINGS.unchecked),
  'has.been.deprecated',
  'has.been.deprecated.for.removal',
  'is.preview.reflective',
  'sun.proprietary',
];
