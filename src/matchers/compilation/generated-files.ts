import type { Compilation } from '../../compilation/compilation.js';
import { CompileError } from '../../compilation/compile-error.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import { SourceFile } from '../../source/source-file.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import { lines, listing, textDiff, type Paragraph } from '../format.js';
import { EXPECTED_COLOR } from '../matcher-utils.js';
import type { Verdict } from '../matcher.js';
import { requireWithinLimits } from './certainty.js';
import { errorsNote } from './diagnostic-lists.js';
import { differenceOf } from './equivalence/difference.js';
import { readTree, type JavaTree } from './equivalence/java-text.js';
import { idleProcessorsNote, whyNoProcessorRan } from '../../compilation/idle-processors.js';

/** Null if a file has the expected content; else a way to show how it differs. */
export type ContentCheck = (file: GeneratedFile) => (() => readonly Paragraph[]) | null;

/** The generated sources and resources. Class files are javac's own work. */
export function processorOutput({ generatedFiles }: Compilation): GeneratedFile[] {
  return generatedFiles.filter(({ kind }) => kind !== 'CLASS');
}

/** Lists what the processors generated. */
export function outputListing(compilation: Compilation): string {
  const entries = processorOutput(compilation).map(({ kind, location, path }) =>
    kind === 'SOURCE'
      ? `${classNameOf(path)} (${path})`
      : location === 'CLASS_OUTPUT'
        ? path
        : `${location}/${path}`,
  );
  return (
    listing('Generated:', entries, 20) || lines('Nothing was generated.', whyNoProcessorRan(compilation))
  );
}

/** Throws if errors kept the processors from running, since the lack of something then says nothing about them. */
export function requireProcessing(
  compilation: Compilation,
  consequence = 'nothing could be generated',
): void {
  const { diagnostics, rounds } = compilation;
  const errors = diagnostics.filter(({ kind }) => kind === 'ERROR');
  if (errors.length && rounds.length === 0)
    throw new CompileError(
      errors,
      lines(`No processor ran, so ${consequence}.`, idleProcessorsNote(compilation)),
    );
  requireWithinLimits({ diagnostics });
}

/** The name under which a source was created. */
export function classNameOf(path: string): string {
  return path.replace(/\.java$/, '').replaceAll('/', '.');
}

/** The check that a file is equivalent to some Java. */
export function equivalentTo(expected: JavaTree): ContentCheck {
  return ({ path, content }) => differenceOf(expected, readTree('generated', new SourceFile(path, content)));
}

/** The diff of two texts, and both in quotes if they differ only in what a diff hides. */
export function contentDiff(expected: string, received: string): Paragraph[] {
  const visible = (text: string): string => text.replace(/\s+/g, '');
  if (visible(expected) !== visible(received)) return [textDiff(expected, received)];
  const quoted = (text: string): string =>
    text
      .split(/(?<=\n)/)
      .map((line) => JSON.stringify(line))
      .join('\n');
  return ['They differ only in white space.', textDiff(quoted(expected), quoted(received))];
}

/** Whether one of the files that a name stands for has the expected content. `known` are the names that exist. */
export function generatedVerdict(
  compilation: Compilation,
  { name, files, known }: { name: string; files: readonly GeneratedFile[]; known: readonly string[] },
  check: ContentCheck | null,
): Verdict {
  const differences = files.map((file) => check?.(file) ?? null);
  const pass = differences.includes(null);
  const explain = (): Paragraph[] => {
    if (pass) return [`${name} was generated${check ? ', with that content' : ''}.`];
    if (differences[0]) return [`${name} was generated, but with other content.`, ...differences[0]()];
    const similar = known.filter((other) => other.endsWith(`.${name}`) || other.endsWith(`/${name}`));
    const hint = didYouMean(similar.length ? similar : nearest(name, known));
    return [lines(`${EXPECTED_COLOR(name)} was not generated.${hint}`, outputListing(compilation))];
  };
  return { pass, explain: () => [...explain(), errorsNote(compilation)] };
}
