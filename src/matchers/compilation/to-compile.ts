import { foldDiagnostics, formatDiagnostics } from '../../compilation/compile-error.js';
import { booleanOption, optionsArgument } from '../arguments.js';
import { defineMatcher } from '../matcher.js';
import { requireCertainError } from './certainty.js';
import { counted, severityOf } from './diagnostic-lists.js';
import { idleProcessorsNote } from '../../compilation/idle-processors.js';
import { COMPILATION } from './receivers.js';
import { requireSources } from './source-places.js';

const ABOUT_BODIES =
  "toCompile checks the bodies of methods and initializers, as javac does. Pass { bodies: 'check' } to compile " +
  "to have their faults in diagnostics too, or { bodies: 'syntax' } to leave their meaning unchecked.";

/** Passes if there is no error, in declarations or bodies, and, with `warnings: false`, no warning. */
export const toCompile = defineMatcher({
  name: 'toCompile',
  receiver: COMPILATION,
  parameters: ['options'],
  judge(compilation, [options], { name, isNot }) {
    requireSources(name, compilation);
    const allowsWarnings =
      booleanOption(name, 'warnings', optionsArgument(name, options, ['warnings']).warnings) ?? true;
    const all = compilation.verdict();
    const errors = all.filter((one) => severityOf(one) === 'error');
    const warnings = all.filter((one) => severityOf(one) === 'warning');
    const faults = allowsWarnings ? errors : [...errors, ...warnings];
    if (isNot && errors.length > 0) requireCertainError(faults, all);
    return {
      pass: faults.length === 0,
      explain: () => [
        `The compilation has ${counted(foldDiagnostics(errors).length, 'error')} and ${counted(warnings.length, 'warning')}.`,
        formatDiagnostics(faults.length ? faults : warnings),
        faults.some((fault) => !compilation.diagnostics.includes(fault)) && ABOUT_BODIES,
        errors.length > 0 && idleProcessorsNote(compilation),
      ],
    };
  },
});
