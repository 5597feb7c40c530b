import { defineMatcher } from '../matcher.js';
import { errorsNote } from './diagnostic-lists.js';
import { outputListing, processorOutput, requireProcessing } from './generated-files.js';
import { COMPILATION } from './receivers.js';

/** Passes if the processors made no source and no resource. */
export const toGenerateNothing = defineMatcher({
  name: 'toGenerateNothing',
  receiver: COMPILATION,
  parameters: [],
  judge(compilation) {
    requireProcessing(compilation);
    return {
      pass: processorOutput(compilation).length === 0,
      explain: () => [outputListing(compilation), errorsNote(compilation)],
    };
  },
});
