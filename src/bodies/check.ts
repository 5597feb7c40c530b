import { Log } from '../binder/log.js';
import type { Program } from '../binder/program.js';
import type { SourceClass } from '../binder/unit.js';
import { checkLocalClass, diagnosticsOf } from '../checks/analyze.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { typeClass } from './declarations/classes.js';
import type { Typer } from './env.js';
import { typeExpression } from './expressions/index.js';
import { Facts } from './facts.js';
import { checkFlow } from './flow/index.js';
import { checkCodeLimits } from './size/limits.js';
import { typeStatement } from './statements/index.js';

/** The faults in the code of a program whose declarations have been checked. The model stays as it is. */
export function bodyDiagnostics(program: Program): Diagnostic[] {
  const log = new Log();
  for (const { classes } of program.units())
    for (const source of classes) if (!source.element.outerClass) checkTopLevelClass(source, log);
  return diagnosticsOf(program, log);
}

/** Checks the code of a top-level class, and gives what typing found out. */
export function checkTopLevelClass(source: SourceClass, log: Log): Facts {
  const { unit } = source;
  const typer: Typer = {
    facts: new Facts(unit.program.level),
    report(at, message) {
      // As in javac, a feature that the release lacks is refused once in a file.
      const isRepeated =
        /^compiler\.err\.(preview\.feature|feature\.not\.supported)/.test(message.code) &&
        log.faultsIn(unit.file).some((fault) => fault.message.text() === message.text());
      if (!isRepeated) log.report(unit.file, { at, message });
    },
    statementStart: 0,
    expression: typeExpression,
    statement: typeStatement,
    localClass(local) {
      checkLocalClass(local);
      typeClass(typer, local, log);
    },
  };
  typeClass(typer, source, log);
  // As in javac, flow is analyzed only where every name and type is sound.
  if (!log.hasErrors && !hasErrorsUpTo(source)) checkFlow(source, typer.facts, typer.report);
  if (!log.hasErrors && !unit.program.log.hasErrors) checkCodeLimits(source, typer.facts, typer.report);
  return typer.facts;
}

function hasErrorsUpTo({ unit, tree }: SourceClass): boolean {
  const { log } = unit.program;
  return (
    log.hasErrors &&
    log.faultsIn(unit.file).some(({ at, message }) => message.kind === 'ERROR' && at < tree.end)
  );
}
