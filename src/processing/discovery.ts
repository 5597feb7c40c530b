import type { Participant } from './participant.js';
import type { ProcessingEnvironment } from './processor.js';
import type { RoundEnvironment, RoundInput } from './round-environment.js';
import type { ProcessorCall } from './round.js';

/**
 * Offers a round's annotations to the processors in turn, until all are claimed. A processor that has run
 * before runs in any case, and one that the search never reaches is not even initialized.
 */
export function* offerRound(
  participants: readonly Participant[],
  round: RoundInput,
  roundEnv: RoundEnvironment,
  environment: ProcessingEnvironment,
): Generator<ProcessorCall> {
  let unclaimed = round.annotations;
  // A round with no annotations is offered to those that support `*`, until one of them claims it.
  let isSearching = !round.processingOver;
  for (const participant of participants) {
    if (isSearching) participant.start(environment, round.number);
    const offered = unclaimed.filter((type) => participant.supports(type));
    const matches =
      isSearching && (offered.length > 0 || (unclaimed.length === 0 && participant.isUniversal));
    if (!matches && !participant.hasRun) continue;
    const call = participant.run(offered, roundEnv, round.number);
    if (matches && call.claimed) {
      unclaimed = unclaimed.filter((type) => !offered.includes(type));
      isSearching = unclaimed.length > 0;
    }
    yield call;
  }
}
