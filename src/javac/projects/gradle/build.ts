import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { automaticModuleName } from '../../../classfile/containers/automatic-module.js';
import { kindOf } from '../../../classfile/containers/files.js';
import { noteAutomaticName } from '../automatic-modules.js';
import { ancestry, isWithin, withScratchFolder } from '../files.js';
import type { FileSet } from '../fingerprint.js';
import { readJavacCall } from '../javac-call.js';
import type { Lock } from '../lock.js';
import { pathsOf } from '../paths.js';
import type { Build, ProjectOptions } from '../project.js';
import { runTool } from '../tool.js';
import { BUILD_FILES, featuresOff, GRADLE, hasAny, SETTINGS } from './gradle.js';
import { INIT_SCRIPT, TASK, type Report, type Request } from './init-script.js';

/** Builds the modules in some folders, and those that they need, in one run of Gradle. */
export function buildModules(
  root: string,
  folders: readonly string[],
  options: ProjectOptions,
  lock: Lock,
): Promise<Build[]> {
  const { args = [], testClasses = false } = options;
  return withScratchFolder(async (scratch) => {
    const script = join(scratch, 'init.gradle');
    writeFileSync(script, INIT_SCRIPT);
    writeFileSync(join(scratch, 'request.json'), JSON.stringify({ folders, testClasses } satisfies Request));
    const text = await runTool(GRADLE, {
      purpose: `build ${folders.join(', ')}`,
      wrapperFolders: ancestry(folders[0]!),
      cwd: folders.length === 1 ? folders[0]! : root,
      args: [
        '--console=plain',
        ...(args.includes('--daemon') ? [] : ['--no-daemon']),
        ...featuresOff(root),
        ...['--init-script', script],
        ...args,
        TASK,
      ],
      lock,
      report: join(scratch, 'report.json'),
    });
    const report = JSON.parse(text) as Report;
    const inputs = inputsOf(root, report);
    for (const { classes, name, moduleName } of report.jars)
      noteAutomaticName(classes, automaticModuleName(name, moduleName ?? undefined));
    return report.modules.map((module) => {
      const calls = module.calls.map(({ args, isTest }) => readJavacCall(args, module.folder, { isTest }));
      const outputs = [...report.outputs, ...module.classes, ...report.includedBuilds];
      return { ...pathsOf({ ...module, calls, outputs }, options), inputs };
    });
  });
}

function inputsOf(root: string, { inputs, outputs }: Report): FileSet {
  const included = [...new Set([...SETTINGS.map((name) => join(root, name)), ...inputs])]
    .filter((path) => !outputs.some((output) => isWithin(output, path)))
    .sort();
  return { included, excluded: [...outputs, ...included.flatMap(buildFoldersIn)] };
}

/** buildSrc and included builds count as a whole, but for what they make. */
function buildFoldersIn(folder: string): string[] {
  const isBuild =
    kindOf(folder) === 'folder' &&
    (folder.endsWith('buildSrc') || hasAny(folder, [...SETTINGS, ...BUILD_FILES]));
  const below = (project: string): string[] => [
    join(project, 'build'),
    ...readdirSync(project, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|(src|build|node_modules)$)/.test(entry.name))
      .flatMap(({ name }) => below(join(project, name))),
  ];
  return isBuild ? below(folder) : [];
}
