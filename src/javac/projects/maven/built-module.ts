import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { automaticModuleName } from '../../../classfile/containers/automatic-module.js';
import { BuildError } from '../build-error.js';
import { textOf } from '../files.js';
import { filesIn } from '../fingerprint.js';
import { readJavacCall } from '../javac-call.js';
import type { BuiltModule } from '../paths.js';
import { registersProcessor } from '../services.js';
import type { ReportedCall, ReportedModule, ReportedProject } from './report.js';

/** A module of a report, which was built along with `projects` by a Maven that ran in `cwd`. */
export function builtModuleOf(
  reported: ReportedModule,
  projects: readonly ReportedProject[],
  cwd: string,
  testClasses: boolean,
): BuiltModule {
  const { project: module, compilations } = reported;
  const dependencies = reported.dependencies
    .filter(({ isCode }) => isCode)
    .map(({ name, path, scope }) => {
      if (path === null) throw new BuildError(`Maven has no file for ${name}, which ${module.folder} needs.`);
      return { path, scope };
    });
  // A provided processor, such as AutoService, is only there to build the module.
  const runtime = dependencies.filter(({ scope, path }) =>
    scope === 'provided' ? !registersProcessor(path) : testClasses || !scope.startsWith('test'),
  );
  if (compilations.length === 0) requireClasses(module);
  const calls = compilations.filter((one) => 'args' in one);
  return {
    folder: module.folder,
    classes: [...(testClasses ? [module.testClasses] : []), module.classes].map((path) =>
      resolve(module.folder, path),
    ),
    libraries: dependencies.map(({ path }) => path),
    runtime: runtime.map(({ path }) => path),
    calls:
      compilations.find((one) => 'fault' in one)?.fault ??
      calls
        .filter(({ isTest }) => testClasses || !isTest)
        .map((call) =>
          readJavacCall(call.args, call.executable ? module.folder : cwd, { ...call, jdk: jdkOf(call) }),
        ),
    target: resolve(module.folder, module.target),
    outputs: projects.flatMap(({ folder, target, classes, testClasses }) =>
      [target, classes, testClasses].map((path) => resolve(folder, path)),
    ),
  };
}

/** The name that the jar of a module would have as an automatic module. */
export function moduleNameOf({
  folder,
  classes,
  jarName,
  moduleName,
  manifest,
}: ReportedProject): string | null {
  const text = textOf(resolve(folder, manifest ?? join(classes, 'META-INF', 'MANIFEST.MF')));
  const inManifest = /^Automatic-Module-Name: *(\S+)/im.exec(text?.replace(/\r?\n /g, '') ?? '')?.[1];
  return automaticModuleName(jarName, moduleName || inManifest);
}

function requireClasses({ folder, sources, classes }: ReportedProject): void {
  const has = (paths: readonly string[], ending: string): boolean =>
    filesIn({ included: paths.map((path) => resolve(folder, path)), excluded: [] }).some((file) =>
      file.endsWith(ending),
    );
  if (has([classes], '.class') || !has(sources, '.java')) return;
  throw new BuildError(
    `Maven succeeded, but did not compile the sources of ${folder}. The POM or the settings may skip that, as maven.main.skip does.`,
  );
}

function jdkOf({ executable, javaVersion }: ReportedCall): number {
  const release = executable && existsSync(executable) && textOf(join(dirname(executable), '..', 'release'));
  const version = /^JAVA_VERSION="?([\d.]+)/m.exec(release || '')?.[1] ?? javaVersion;
  return parseInt(version.replace(/^1\./, ''));
}
