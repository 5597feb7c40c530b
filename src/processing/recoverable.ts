import type { Program } from '../binder/program.js';
import { placeAt, placeOf, type Diagnostic } from '../model/diagnostic.js';

/** The errors of looking up a name, which a generated class could mend. */
const RECOVERABLE =
  /^compiler\.err\.(cant\.resolve.*|doesnt\.exist|ref\.ambiguous|report\.access|not\.def\..*|non-static\.cant\.be\.ref|package\.(not\.visible|empty\.or\.not\.found)|static\.imp\.only\..*)$/;

/** Errors that we find along with the names, and javac only after processing. */
const FOUND_LATER =
  /^compiler\.err\.(service\..*|duplicate\.(uses|provides)|repeated\.provides\.for\.service|illegal\.record\.component\.name)$/;

/** Whether a fault in the declarations keeps javac from running processors, or from running them further. */
export function stopsProcessing(program: Program, diagnostic: Diagnostic): boolean {
  if (diagnostic.kind !== 'ERROR' || FOUND_LATER.test(diagnostic.code)) return false;
  return !RECOVERABLE.test(diagnostic.code) || isMissingStaticMember(program, diagnostic);
}

/** It is reported at the keyword `import`, and its class exists, so that nothing generated can help. */
function isMissingStaticMember(program: Program, diagnostic: Diagnostic): boolean {
  if (!diagnostic.code.includes('cant.resolve')) return false;
  const unit = program.units().find(({ file }) => file === placeOf(diagnostic)?.file);
  return !!unit?.tree.imports.some(({ isStatic, at }) => {
    const { line, column } = placeAt(unit.site(at));
    return isStatic && line === diagnostic.line && column === diagnostic.column;
  });
}
