import { CompileError } from '../compilation/compile-error.js';
import { whyNoProcessorRan } from '../compilation/idle-processors.js';
import { nameSources, type Sources } from '../compilation/sources.js';
import { usesJavac } from '../javac/either-compiler.js';
import { errorsOf, type Driver, type Outcome, type Run } from './build.js';
import { Baseline } from './compare/baseline.js';
import { javaDriver } from './drivers/java.js';
import { typeScriptDriver } from './drivers/typescript.js';
import { Fixture } from './fixture.js';
import { readOptions, type LateVaryOptions, type Settings } from './options.js';
import type { VariationReport } from './report.js';
import { survey } from './survey.js';

/**
 * Compiles a fixture again under conditions that should not matter to a processor, and reports what goes wrong.
 * The processors may be written in TypeScript or in Java. Assert on the report with `toBeRobust`.
 * Rejects if the fixture does not compile as it is, or if no processor runs on it.
 */
export async function vary(sources: Sources, options: LateVaryOptions): Promise<VariationReport> {
  const named = nameSources('vary', sources);
  if (named.length === 0) throw new TypeError('vary needs at least one source.');
  const settings = await readOptions(options);
  const driver = await driverFor(settings);
  const build = { sources: named };
  const run = requireWorking(await driver.run(build));
  const plain = new Baseline(run, build, driver, settings.ignore);
  return survey(new Fixture(named, run, driver.libraries), plain, driver, settings);
}

function driverFor({ compiling, timeout }: Settings): Driver | Promise<Driver> {
  return usesJavac(compiling) ? javaDriver({ ...compiling, timeout }) : typeScriptDriver(compiling, timeout);
}

function requireWorking(outcome: Outcome): Run {
  if (outcome.kind !== 'ran') throw outcome.error;
  const errors = errorsOf(outcome);
  if (errors.length)
    throw new CompileError(errors, 'vary needs a fixture that compiles, and this one does not compile.');
  const idleness = whyNoProcessorRan(outcome.compilation);
  if (idleness)
    throw new Error(`vary needs a fixture on which a processor runs.

${idleness}`);
  return outcome;
}
