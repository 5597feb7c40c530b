import type { ViteUserConfig } from 'vitest/config';
import type { Vitest, VitestPluginContext } from 'vitest/node';
import { INPUTS_VARIABLE } from '../source/inputs.js';
import { packageFile } from '../source/package-file.js';
import { changedTriggers } from './changed.js';
import { JavaWatcher } from './watch.js';

/** A Vite plugin. Its hooks are not declared, so that it fits the types of every version of Vite. */
export interface ExpectJavaPlugin {
  readonly name: string;
}

/** Long enough to start a JVM and then reach javac's own limit, which explains itself better. */
const TIME_LIMIT = 60_000;

/** All the projects of a run share its configuration and its watcher. */
const watchers = new WeakMap<Vitest['config'], JavaWatcher | null>();

/**
 * For `plugins` in a Vitest config. It registers the matchers, allows for a JVM's start in the time limits, and has
 * `--watch` and `--changed` run the tests when Java files or suite cases change.
 */
export function expectJava(): ExpectJavaPlugin {
  const plugin = {
    name: 'expect-java',
    // After other plugins, whose limits then count as the user's.
    config: { order: 'post', handler: setDefaults },
    configureVitest({ vitest, project }: VitestPluginContext): void {
      if (!watchers.has(vitest.config)) watchers.set(vitest.config, followJava(vitest));
      const watcher = watchers.get(vitest.config);
      if (watcher) project.config.env = { ...project.config.env, [INPUTS_VARIABLE]: watcher.inputs.list };
    },
  };
  return plugin;
}

function setDefaults(config: ViteUserConfig): void {
  const test = (config.test ??= {});
  // First, so that the user's own setup files can use the matchers.
  test.setupFiles = [...new Set([packageFile('dist/vitest.js'), test.setupFiles ?? []].flat())];
  test.testTimeout ??= TIME_LIMIT;
  test.hookTimeout ??= TIME_LIMIT;
}

function followJava(vitest: Vitest): JavaWatcher | null {
  const { config } = vitest;
  const usersTriggers = config.forceRerunTriggers;
  if (config.changed || config.related)
    config.forceRerunTriggers = [...usersTriggers, ...changedTriggers(config.root)];
  if (!config.watch) return null;
  const watcher = new JavaWatcher(vitest);
  (config.reporters as unknown[]).push({
    onTestRunStart() {
      // The first tests have been chosen, and from here on the watcher decides.
      config.forceRerunTriggers = usersTriggers;
      watcher.onRunStart();
    },
    onTestRunEnd: () => watcher.onRunEnd(),
  });
  return watcher;
}
