import type { Compilation, ProcessorFacts } from './compilation.js';
import { lines, listing } from '../source/paragraphs.js';

const MOST_LISTED = 10;

/** Says why no processor ran, which often explains what is missing. Empty if one did. */
export function whyNoProcessorRan(compilation: Compilation): string {
  const { rounds, processors } = compilation;
  const options: { processors?: unknown; args?: readonly string[] } = compilation.origin.options;
  if (rounds.some(({ calls }) => calls.length > 0)) return '';
  if (processors?.searchedInVain) return notFound(processors.searchedInVain);
  if (options.args?.includes('-proc:none')) return 'No processor ran, since args has -proc:none.';
  const isGiven = compilation.hasProcessors || (compilation.origin.compiler !== null && !options.processors);
  if (!isGiven) return "No processor ran, since the option 'processors' gives none.";
  if (rounds.length === 0) return 'No processor ran, since the compiler stopped at errors in the sources.';
  const present = rounds[0]!.annotations.map(String);
  const offers = [...(processors?.supported ?? [])].map(
    ([name, patterns]) => `${name} supports ${patterns.join(', ') || 'nothing'}`,
  );
  return lines(
    'No processor ran, since none supports an annotation that the sources have.',
    listing('The processors:', offers, MOST_LISTED),
    listing('The annotations in the sources:', present, MOST_LISTED) ||
      'The sources have no annotations on declarations.',
  );
}

/** The same for a failure that need not be about processors: it is empty unless the test asked for some in vain. */
export function idleProcessorsNote(compilation: Compilation): string {
  const { hasProcessors, rounds, processors } = compilation;
  return hasProcessors && (rounds.length > 0 || processors?.searchedInVain)
    ? whyNoProcessorRan(compilation)
    : '';
}

function notFound({ option, entries }: NonNullable<ProcessorFacts['searchedInVain']>): string {
  const place = option === 'classpath' ? 'classpath, as there is no processorPath' : option;
  return lines(
    'No processor was found, so none ran.',
    entries.length
      ? listing(
          `A jar or folder registers its processors in META-INF/services/javax.annotation.processing.Processor. These were searched (${place}):`,
          entries,
          MOST_LISTED,
        )
      : `There was nowhere to look: ${option === 'classpath' ? 'neither processorPath nor classpath has an entry' : 'processorPath is empty'}.`,
    "Put the processor's jar or folder on processorPath. If it is there but not registered, give its class name in the option 'processors'.",
  );
}
