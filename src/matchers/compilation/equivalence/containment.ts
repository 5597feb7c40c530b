import { SourceFile } from '../../../source/source-file.js';
import { distance } from '../../../source/suggest.js';
import type { Cst } from '../../../syntax/grammar/cst.js';
import { doesNotParse, readTree, syntaxProblems, type JavaTree } from './java-text.js';
import { classesWithin, declarationsIn, outlineOf, type ClassOutline } from './outline.js';
import { fingerprintOf } from './words.js';

/** Something expected that is not there. */
export interface Gap {
  /** Where it was looked for: `the file`, `class A`. */
  readonly place: string;
  readonly expected: Cst;
  /** What is there. */
  readonly candidates: readonly Cst[];
}

/** What a file lacks of some expected Java, which is a file or the members of any one class. */
export function gapsIn(received: JavaTree, expected: SourceFile): Gap[] {
  const declarations = declarationsIn(received.unit);
  const classes = classesWithin(declarations);
  const asFile = syntaxProblems(expected);
  const attempts = asFile.length ? [] : [fileGaps(declarations, classes, expected)];
  let problems = asFile;
  for (const outline of asFile.length ? classes : []) {
    const opening = openingOf(outline);
    const wrapped = new SourceFile(expected.path, `${opening}${expected.content}\n}`);
    const found = syntaxProblems(wrapped).map((problem) => ({
      ...problem,
      at: Math.min(Math.max(0, problem.at - opening.length), expected.content.length),
    }));
    if (found.length === 0) {
      const [wrapper, ...beyond] = declarationsIn(readTree('expected', wrapped).unit);
      if (beyond.length === 0)
        attempts.push(gapsAmong(placeOf(outline), outlineOf(wrapper!)!.members, outline.members));
    } else if (found[0]!.at > problems[0]!.at) problems = found;
  }
  if (attempts.length === 0) throw doesNotParse('expected', expected, problems);
  return attempts.reduce((best, gaps) => (weightOf(gaps) < weightOf(best) ? gaps : best));
}

/** The start of a class like this one, in which its members would parse. */
function openingOf({ keyword, name }: ClassOutline): string {
  return `${keyword} ${name}${keyword === 'record' ? '()' : ''} {${keyword === 'enum' ? ';' : ''}`;
}

function fileGaps(
  declarations: readonly Cst[],
  classes: readonly ClassOutline[],
  expected: SourceFile,
): Gap[] {
  const wanted = declarationsIn(readTree('expected', expected).unit);
  const gaps = gapsAmong('the file', wanted, declarations);
  // Classes with no package or import before them may be meant as members.
  const isMet = (outline: ClassOutline): boolean => gapsAmong('', wanted, outline.members).length === 0;
  return gaps.length > 0 && classes.some(isMet) ? [] : gaps;
}

function gapsAmong(place: string, expected: readonly Cst[], received: readonly Cst[]): Gap[] {
  const unused = received.map((node) => ({
    node,
    fingerprint: fingerprintOf(node),
    outline: outlineOf(node),
  }));
  return expected.flatMap((node) => {
    const outline = outlineOf(node);
    const fingerprint = fingerprintOf(node);
    const index = unused.findIndex((other) =>
      outline
        ? other.outline?.name === outline.name && other.outline.keyword === outline.keyword
        : other.fingerprint === fingerprint,
    );
    if (index < 0) return [{ place, expected: node, candidates: received }];
    const found = unused.splice(index, 1)[0]!.outline;
    if (!outline || !found) return [];
    return [
      ...gapsAmong(`the header of ${placeOf(found)}`, outline.header, found.header),
      ...gapsAmong(placeOf(found), outline.members, found.members),
    ];
  });
}

/** The candidate that a gap is most likely a variant of, if any is near enough. */
export function nearestTo({ expected, candidates }: Gap): Cst | undefined {
  const wanted = fingerprintOf(expected);
  const heading = (text: string): string => text.split(/ [{=]/, 1)[0]!;
  const ratio = (a: string, b: string): number => distance(a, b) / Math.max(a.length, b.length, 1);
  const ranked = candidates
    .filter(({ rule }) => rule === expected.rule)
    .map((node) => ({ node, text: fingerprintOf(node) }))
    .map(({ node, text }) => ({
      node,
      cost: ratio(heading(wanted), heading(text)) + ratio(wanted, text) / 2,
    }));
  return ranked.filter(({ cost }) => cost < 0.75).sort((a, b) => a.cost - b.cost)[0]?.node;
}

/** A gap with something near it weighs less, so that the class that was meant explains the failure. */
function weightOf(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, gap) => sum + (nearestTo(gap) ? 1 : 2), 0);
}

function placeOf({ keyword, name }: ClassOutline): string {
  return `${keyword} ${name}`;
}
