import { complete } from '../binder/complete.js';
import { declarationAt } from '../binder/positions.js';
import type { Program } from '../binder/program.js';
import { createDiagnostic, placeAt, type Diagnostic } from '../model/diagnostic.js';

/** The faults that javac knows of before it runs processors: those found in entering and resolving declarations. */
export function bindingDiagnostics(program: Program): Diagnostic[] {
  complete(program);
  return diagnosticsOf(program);
}

/** All the faults in a program's declarations, by file and in the order of the text. */
export function analyze(program: Program): Diagnostic[] {
  complete(program);
  return diagnosticsOf(program);
}

function diagnosticsOf(program: Program): Diagnostic[] {
  return program.units.flatMap((unit) =>
    program.log.entriesOf(unit.file).map(({ kind, code, site, message }) => {
      const element = declarationAt(unit, site.at) ?? undefined;
      return createDiagnostic({ kind, code, message: message(), element }, placeAt(site));
    }),
  );
}
