import type { NamedSource } from '../compilation/sources.js';
import { clip, lines, paragraphs } from '../source/paragraphs.js';
import { entryFor, exceptText, withCause, type Finding, type VariationName } from './report.js';
import type { Described, Problem } from './variation.js';

const CHANGED_LINES_SHOWN = 6;

const HEADLINES: Record<Finding['kind'], string> = {
  crash: 'the processor crashes',
  'bad-code': 'the generated code does not compile',
  refused: 'the processor refuses valid code',
  different: 'the output differs',
  warning: 'the generated code has a warning',
  rule: 'a rule of incremental builds is broken',
};

/** Puts a problem into words. `sources` are the `given` ones, rewritten or not. */
export function findingOf(
  { variation, advice: usual }: { variation: VariationName; advice: string },
  { detail, change, advice = usual }: Described,
  { kind, evidence, cause }: Problem,
  { given, sources }: Record<'given' | 'sources', readonly NamedSource[]>,
): Finding {
  const entry = entryFor({ variation, detail });
  const message = paragraphs([
    `${entry}: ${HEADLINES[kind]}`,
    lines(change, fixtureDiff(given, sources)),
    evidence,
    lines(advice, `To accept this: ${exceptText([entry])}`),
  ]);
  return withCause({ variation, detail, kind, message, sources }, `${variation} ${kind} ${advice} ${cause}`);
}

/** A rewrite keeps each source at its index and each line at its number, so no search is needed. */
function fixtureDiff(given: readonly NamedSource[], rewritten: readonly NamedSource[]): string {
  const changes = rewritten.flatMap(({ path, content }, index) => {
    const before = given[index]?.content.split(/\r\n?|\n/);
    if (!before) return lines(`  ${clip(path)}`, `  + ${clip(content.trim().replace(/\s+/g, ' '))}`);
    return content.split(/\r\n?|\n/).flatMap((line, i) => {
      if (line === before[i]) return [];
      const added = line.trim() && `  + ${clip(line.trim())}`;
      return lines(`  ${clip(path)}:${i + 1}`, `  - ${clip(before[i]!.trim())}`, added);
    });
  });
  const more = changes.length - CHANGED_LINES_SHOWN;
  return lines(...changes.slice(0, CHANGED_LINES_SHOWN), more > 0 && `  ... and ${more} more changed lines`);
}
