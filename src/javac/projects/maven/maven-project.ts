import { join, relative, resolve } from 'node:path';
import { BuildError } from '../build-error.js';
import { ancestry, withScratchFolder } from '../files.js';
import type { Lock } from '../lock.js';
import {
  builtProject,
  moduleFolder,
  registersProcessor,
  type Build,
  type ProjectOptions,
  type ProjectPaths,
} from '../project.js';
import { runTool } from '../tool.js';
import { listDependencies, listedDependencies, type Dependency } from './dependency-list.js';
import { inputsOf } from './inputs.js';
import { MAVEN, mavenSettings, reportOf } from './maven.js';
import { mavenArtifacts } from './maven-artifacts.js';
import { aggregatorsOf, mayBe, modulesOf, pomAt, reactorOf, type Pom } from './reactor.js';
import { processorModulesOf, usedProcessorsOf, type UsedProcessors } from './used-processors.js';
import { parseXml, tagsAt, textAt } from './xml.js';

/** It needs Maven 3.6.3. */
const EFFECTIVE_POM = 'org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom';
const NOT_IN_REACTOR =
  /Could not find the selected project in the reactor|requested required projects .* do not exist/;

interface MavenBuild extends Build {
  readonly used: UsedProcessors;
}

/**
 * The class path and processor path of the Maven module in a folder. If its files have changed, the project's
 * `mvnw`, or else `mvn`, first compiles it and the modules that it needs. Rejects with a `BuildError` if that fails.
 */
export async function mavenProject(dir: string | URL, options: ProjectOptions = {}): Promise<ProjectPaths> {
  const module = moduleIn(moduleFolder('mavenProject', dir, options));
  const roots = aggregatorsOf(module);
  const { classpath, processorPath, used } = await builtProject({
    key: [
      'mavenProject',
      roots.map(({ file }) => file),
      options.args ?? [],
      !!options.testClasses,
      mavenSettings(),
    ],
    root: roots[0]!.folder,
    mainInputs: [...roots.map(({ file }) => file), join(module.folder, 'src', 'main')],
    async build(lock) {
      for (const root of roots.slice(0, -1)) {
        try {
          return await buildFrom(root, module, options, lock);
        } catch (error) {
          // A profile that is not active lists the module.
          if (!(error instanceof BuildError && NOT_IN_REACTOR.test(error.output))) throw error;
        }
      }
      return buildFrom(module, module, options, lock);
    },
  });
  const paths = new Set(processorPath);
  for (const folder of used.modules) {
    for (const entry of (await mavenProject(folder, { args: options.args })).processorPath) paths.add(entry);
  }
  if (used.coordinates.length > 0) for (const jar of await mavenArtifacts(used.coordinates)) paths.add(jar);
  return { classpath, processorPath: [...paths] };
}

function moduleIn(folder: string): Pom {
  const pom = pomAt(folder);
  if (!pom) throw new BuildError(`mavenProject needs the folder of a module, but ${folder} has no pom.xml.`);
  const modules = modulesOf(pom).map((module) => relative(folder, module.folder));
  if (modules.length === 0) return pom;
  throw new BuildError(
    `${pom.file} only gathers modules, and has no classes. Give mavenProject the folder of one of them: ${modules.join(', ')}.`,
  );
}

function buildFrom(root: Pom, module: Pom, options: ProjectOptions, lock: Lock): Promise<MavenBuild> {
  const { args = [], testClasses = false } = options;
  const others = reactorOf(root).filter(({ file }) => file !== module.file);
  const selected = [...processorModulesOf(module, others), module].map((pom) => selectorOf(root, pom));
  return withScratchFolder(async (scratch) => {
    const effectivePom = join(scratch, 'effective-pom.xml');
    const output = await runTool(MAVEN, {
      purpose: `build ${module.folder}`,
      wrapperFolders: [...ancestry(module.folder), root.folder],
      cwd: root.folder,
      args: [
        '--batch-mode',
        ...(root.file === module.file
          ? []
          : ['--file', root.file, '--projects', selected.join(), '--also-make']),
        ...args,
        // Before this phase Maven cannot resolve a dependency on the tests of another module.
        'test-compile',
        `-Dmaven.test.skip=${!testClasses}`,
        ...listDependencies(scratch),
        EFFECTIVE_POM,
        `-Doutput=${effectivePom}`,
      ],
      lock,
    });
    const document = parseXml(reportOf(effectivePom, EFFECTIVE_POM, output));
    const projects = document.name === 'project' ? [document] : tagsAt(document, 'project');
    // Maven comes to the module last, after all that it needs.
    const project = projects.at(-1)!;
    if (!mayBe(module, project)) {
      const last = textAt(project, 'artifactId');
      throw new BuildError(
        `Maven built ${last} after ${module.folder}. If that needs it, give it a dependency on ${last}; the scope provided will do.`,
        output,
      );
    }
    const classes = [...(testClasses ? ['testOutputDirectory'] : []), 'outputDirectory'].map((name) =>
      resolve(module.folder, textAt(project, `build/${name}`)!),
    );
    const { hasProcessor, ...paths } = pathsOf(classes, listedDependencies(scratch, output), testClasses);
    return {
      ...paths,
      used: hasProcessor ? { modules: [], coordinates: [] } : usedProcessorsOf(project, others),
      inputs: inputsOf(root, projects, testClasses),
    };
  });
}

/** In a path, Maven would take a comma for the start of the next project, and a colon for part of a name. */
function selectorOf(root: Pom, module: Pom): string {
  const path = relative(root.folder, module.folder);
  return /[,:]/.test(path) ? `:${textAt(module.project, 'artifactId')}` : `./${path}`;
}

function pathsOf(
  classes: readonly string[],
  dependencies: readonly Dependency[],
  testClasses: boolean,
): ProjectPaths & { hasProcessor: boolean } {
  const entries = (wanted: (dependency: Dependency) => boolean): string[] => [
    ...classes,
    ...dependencies.filter(wanted).map(({ path }) => path),
  ];
  const runs = ({ scope }: Dependency): boolean => scope !== 'provided' && (testClasses || scope !== 'test');
  // In a processor's module, a provided processor such as AutoService is only there to build it.
  const hasProcessor = entries(runs).some(registersProcessor);
  const isSupplied = ({ scope, path }: Dependency): boolean =>
    scope === 'provided' && !(hasProcessor && registersProcessor(path));
  return {
    hasProcessor,
    classpath: entries(() => true),
    processorPath: entries((dependency) => runs(dependency) || isSupplied(dependency)),
  };
}
