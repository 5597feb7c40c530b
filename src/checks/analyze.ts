import { complete, completeFragment, type BoundProgram } from '../binder/complete.js';
import type { Log } from '../binder/log.js';
import { declarationAt } from '../binder/positions.js';
import type { Program } from '../binder/program.js';
import type { Scope } from '../binder/scope/scope.js';
import type { SourceClass, Unit } from '../binder/unit.js';
import { lombokAdvice } from '../lombok/mending.js';
import { createDiagnostic, placeAt, type Diagnostic } from '../model/diagnostic.js';
import { LimitError } from '../source/limits.js';
import { checkAnnotationCycles } from './annotation-cycles.js';
import { checkAnnotationTargets } from './annotation-targets.js';
import { checkAnnotationType } from './annotation-types.js';
import { checkAnnotationUses } from './annotation-uses.js';
import { checkBodies } from './bodies.js';
import { checkClassFileLimits } from './class-file-limits.js';
import { checkImplicitClass } from './compact-files.js';
import { checkConstants } from './constants.js';
import { checkDuplicates } from './duplicates.js';
import { checkFile } from './files.js';
import { checkHierarchy, checkParameterizations, checkSupertypeNames } from './hierarchy.js';
import { checkAllImplemented, checkInheritedImplementations } from './implementations.js';
import { checkImports, checkModuleImports } from './imports.js';
import { checkInheritedConflicts } from './inherited-conflicts.js';
import { checkInnerStatics } from './inner-statics.js';
import { lintClass, lintIdleDeprecation } from './lint/index.js';
import { checkLombokConstructors } from './lombok.js';
import { checkModifiers } from './modifiers.js';
import { checkModule } from './modules.js';
import { OpenMethods, type Settled } from './open-methods.js';
import { checkMethods } from './overriding.js';
import { checkPredefinedAnnotations } from './predefined-annotations.js';
import { checkComponentNames, checkRecord } from './records.js';
import { checkRepeatable } from './repeatable.js';
import { checkSealed } from './sealed.js';
import { checkSignatures } from './signatures.js';
import { checkTypeParameters } from './type-parameters.js';
import { checkTypeUses } from './type-uses.js';
import { checkWarnings } from './warnings.js';

// Only the first error at a position is kept, so the order of these checks is part of their meaning.

/** What javac finds while it enters declarations, which is before it runs processors. */
const WHILE_ENTERING = {
  ofFiles: [checkFile, checkImports, checkModuleImports, checkModule],
  ofClasses: [checkModifiers, checkComponentNames, checkDuplicates, checkSupertypeNames],
  ofAnnotations: [checkAnnotationUses, checkAnnotationTargets],
};

/** What javac finds once the processors are done. */
const AFTERWARDS = {
  ofClasses: [checkSealed, checkHierarchy, checkInnerStatics, checkTypeParameters, checkMethods],
  ofHeirs: [
    checkAllImplemented,
    checkInheritedConflicts,
    checkParameterizations,
    checkInheritedImplementations,
    checkRecord,
    checkLombokConstructors,
    checkAnnotationType,
    checkRepeatable,
    checkBodies,
    checkSignatures,
    checkPredefinedAnnotations,
    checkConstants,
    checkImplicitClass,
    lintClass,
  ],
  ofFiles: [checkTypeUses, checkWarnings, lintIdleDeprecation],
};

/** The faults that javac knows of before it runs processors: those found in entering and resolving declarations. */
export function bindingDiagnostics(program: Program): Diagnostic[] {
  const bound = complete(program);
  bound.units.forEach(checkFileEntered);
  return diagnosticsOf(program, bound.log);
}

/** All the faults in a program's declarations, by file and in the order of the text. */
export function analyze(program: Program): Diagnostic[] {
  const bound = complete(program);
  checkDeclarations(bound);
  return diagnosticsOf(program, bound.log);
}

function checkDeclarations({ units, log }: BoundProgram): void {
  units.forEach(checkFileEntered);
  const open = checkOwnDeclarations(units);
  for (const unit of units) checkAfterwards(unit, open);
  checkAnnotationCycles(units);
  // javac meets these as it writes class files, which it does not after an error.
  if (!log.hasErrors) for (const unit of units) checkClasses(unit, [checkClassFileLimits], null);
}

/** Completes a local or anonymous class and its member classes, and checks their declarations. */
export function checkLocalClass({ unit }: SourceClass): void {
  checkFragment(unit);
  checkAnnotationCycles([unit]);
  if (!unit.log.hasErrors) checkClasses(unit, [checkClassFileLimits], null);
}

/** Checks the types and annotations that have been resolved in the code of one member. Call it once, at the end. */
export function checkWritten({ unit }: Scope): void {
  checkFragment(unit);
}

function checkFragment(unit: Unit): void {
  completeFragment(unit);
  checkEntered(unit);
  checkAfterwards(unit, checkOwnDeclarations([unit]));
}

function checkFileEntered(unit: Unit): void {
  run(WHILE_ENTERING.ofFiles, unit, null);
  checkEntered(unit);
}

function checkEntered(unit: Unit): void {
  checkClasses(unit, WHILE_ENTERING.ofClasses, null);
  run(WHILE_ENTERING.ofAnnotations, unit, null);
}

/** What each class declares itself. That settles most of what it inherits. */
function checkOwnDeclarations(units: readonly Unit[]): OpenMethods {
  const settled: Settled = new Map();
  for (const unit of units) checkClasses(unit, AFTERWARDS.ofClasses, settled);
  return new OpenMethods(settled);
}

function checkAfterwards(unit: Unit, open: OpenMethods): void {
  checkClasses(unit, AFTERWARDS.ofHeirs, open);
  for (const check of AFTERWARDS.ofFiles) runWithinLimits([check], unit, null, unit, 0);
}

/** `context` is what the checks of a phase are given, or fill, beside their subject. */
type Checks<Subject, Context> = readonly ((subject: Subject, context: Context) => void)[];

function checkClasses<C>(unit: Unit, checks: Checks<SourceClass, C>, context: C): void {
  // Nothing sound can be said about a class that inherits from itself.
  for (const source of unit.classes)
    if (!source.element.closesCycle()) runWithinLimits(checks, source, context, unit, source.tree.keywordAt);
}

function run<S, C>(checks: Checks<S, C>, subject: S, context: C): void {
  // By index: with an iterator, this loop shows in the profile of a small compilation.
  for (let i = 0; i < checks.length; i++) checks[i]!(subject, context);
}

function runWithinLimits<S, C>(checks: Checks<S, C>, subject: S, context: C, unit: Unit, at: number): void {
  try {
    run(checks, subject, context);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    unit.error(at, 'limit.generics', error.message);
  }
}

/** The faults in a log, by file and in the order of the text. */
export function diagnosticsOf(program: Program, log: Log): Diagnostic[] {
  if (log.isEmpty) return [];
  const renamed = (code: string): string =>
    code.replace(/(?<=^compiler\.err\.).*/, (key) => program.level.codeFor(key));
  return program.units().flatMap((unit) =>
    log.faultsIn(unit.file).map(({ at, message, missingPackage }) => {
      const element = declarationAt(unit, at) ?? undefined;
      return createDiagnostic(
        {
          kind: message.kind,
          code: renamed(message.code),
          message: message.text() + lombokAdvice(unit, { at, message }, log !== program.log),
          element,
        },
        placeAt(unit.site(at)),
        missingPackage,
      );
    }),
  );
}
