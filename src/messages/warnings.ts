import { DOC_WARNINGS } from './doc-comments.js';

/** The wording of each warning, by javac's code less `compiler.warn.`, in the form of the table of errors. */
export const WARNINGS = {
  'has.been.deprecated.for.removal': '{0} is deprecated and marked for removal.',
  'is.preview.reflective': '{0} is a reflective preview API, and may be removed.',
  'missing.deprecated.annotation': '{0} has a @deprecated tag, but no @Deprecated annotation.',
  strictfp: 'strictfp has no effect since Java 17.',
  'sun.proprietary': '{0} is internal to the JDK and may be removed.',

  // Modules
  'module.not.found': 'Cannot find the module {0}.',
  'package.empty.or.not.found': 'This module has no package {0}.',
  'poor.choice.for.module.name': '{0} ends in a digit, which reads as a version in the name of a module.',
  'service.provided.but.not.exported.or.used':
    'The service {0} is provided, but is neither exported nor used.',

  ...DOC_WARNINGS,
} as const;

/** The warnings whose kind is `MANDATORY_WARNING`. */
export const MANDATORY_WARNINGS: readonly (keyof typeof WARNINGS)[] = [
  'has.been.deprecated.for.removal',
  'is.preview.reflective',
  'sun.proprietary',
];
