import { formatDiagnostics } from '../../compilation/compile-error.js';
import { booleanOption, optionsArgument } from '../arguments.js';
import { defineMatcher } from '../matcher.js';
import { counted, diagnosticsOf } from './diagnostic-lists.js';
import { COMPILATION } from './receivers.js';
import { requireSources } from './source-places.js';

/** Passes if there is no error and, with `warnings: false`, no warning. */
export const toCompile = defineMatcher({
  name: 'toCompile',
  receiver: COMPILATION,
  parameters: ['options'],
  judge(compilation, [options], { name }) {
    requireSources(name, compilation);
    const allowsWarnings =
      booleanOption(name, 'warnings', optionsArgument(name, options, ['warnings']).warnings) ?? true;
    const [errors, warnings] = [diagnosticsOf(compilation, 'error'), diagnosticsOf(compilation, 'warning')];
    const faults = allowsWarnings ? errors : [...errors, ...warnings];
    return {
      pass: faults.length === 0,
      explain: () => [
        `The compilation has ${counted(errors.length, 'error')} and ${counted(warnings.length, 'warning')}.`,
        formatDiagnostics(faults.length ? faults : warnings),
      ],
    };
  },
});
