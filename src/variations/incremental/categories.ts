import type { Compiled } from '../../javac/jvm/protocol.js';
import type { RunOptions } from '../../javac/options.js';
import { setUp } from '../../javac/setup.js';
import { readResources } from '../../processing/options.js';
import { resourceFinder } from '../../processing/resources.js';

/** The file in which processors tell Gradle how they may be run. */
export const REGISTRY = 'META-INF/gradle/incremental.annotation.processors';

/** What Gradle may assume of a processor. */
export type Category = 'isolating' | 'aggregating';

const CATEGORIES: readonly Category[] = ['isolating', 'aggregating'];

/** Each processor that ran, with the category that it declares; null if it is not incremental. */
export function categoriesOf(
  options: RunOptions,
  { rounds, supportedOptions }: Compiled,
): Map<string, Category | null> {
  const declared = new Map(
    registries(options)
      .flatMap((text) => text.split(/\r?\n/))
      .map((line) => line.split(',').map((field) => field.trim()))
      .map(([name, category]) => [name, category?.toLowerCase()]),
  );
  const categoryOf = (processor: string): Category | null =>
    CATEGORIES.find((category) =>
      declared.get(processor) === 'dynamic'
        ? supportedOptions[processor]?.includes(`org.gradle.annotation.processing.${category}`)
        : declared.get(processor) === category,
    ) ?? null;
  return new Map(
    rounds.flatMap(({ calls }) => calls.map(({ processor }) => [processor, categoryOf(processor)])),
  );
}

/** Each jar has a file of its own. A processor that is given as source has it among the `resources`. */
function registries(options: RunOptions): string[] {
  const finders = [
    resourceFinder(readResources(options.resources), []),
    ...setUp(options).processorPath.map((entry) => resourceFinder(new Map(), [entry])),
  ];
  return finders.map((find) => Buffer.from(find('CLASS_PATH', REGISTRY) ?? '').toString());
}
