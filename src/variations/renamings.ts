import type { NamedSource } from '../compilation/sources.js';
import { KEYWORDS } from '../syntax/lexer/token.js';
import { compiles } from './build.js';
import { anyFault } from './compare/judges.js';
import { generatedNames, type DeclaredNames } from './rewrite/generated-names.js';
import { hasWord, lowered } from './rewrite/spelling.js';
import { failureText } from './runner.js';
import type { Context, Step } from './variation.js';

/** How members, or classes, are renamed. */
export interface Renaming {
  readonly noun: string;
  /** What can be renamed, the likeliest first. */
  readonly subjects: readonly string[];
  /** A name that can give no trouble. */
  readonly harmless: string;
  /** The names that are tried on every subject. */
  readonly usual: readonly string[];
  /** Further names, before those of the generated code. */
  readonly keywords: readonly string[];
  /** The name to try for one that generated code declares; null if there is none. */
  candidateFor(generated: string): string | null;
  /** Whether a new name leaves the meaning of the fixture as it is. */
  allows(subject: string, name: string): boolean;
  rename(subject: string, name: string): NamedSource[];
}

/** The usual cause and cure for a name that comes from the generated code. */
export const CLASH_ADVICE =
  'The generated code uses this name itself, so choose its names apart from those of the user, or else refuse the name with an error.';

const MOST_SUBJECTS = 8;
const MOST_RENAMINGS = 70;
/** Such a name is how a processor keeps out of its users' way (JLS 3.8), so to give it to a member proves nothing. */
const RESERVED_FOR_TOOLS = /\$|^_|_$/;

/** The trials in which one name at a time is changed. Each name is tried where it is likeliest to clash. */
export async function* renamingSteps(context: Context, renaming: Renaming): AsyncIterable<Step> {
  const { noun, subjects: all } = renaming;
  if (all.length === 0 || context.fixture.bound.sources.length === 0)
    return yield { reason: `The fixture has no ${noun} that can be renamed.` };
  if (all.length > MOST_SUBJECTS)
    yield {
      reason: `At most ${MOST_SUBJECTS} names are changed. Left out: ${all.slice(MOST_SUBJECTS).join(', ')}.`,
    };
  const subjects = yield* freeSubjects(context, renaming);
  const pairs = pairsOf(renaming, subjects, generatedNames(context.fixture.bound));

  for (const [subject, name] of pairs.slice(0, MOST_RENAMINGS)) {
    const rewritten = renaming.rename(subject, name);
    const change = `The ${noun} ${subject} is called ${name}.`;
    yield {
      detail: name,
      change,
      advice: adviceOn(name, renaming),
      build: { sources: rewritten },
      rewritten,
      isScreened: true,
      judge: anyFault,
    };
  }
  const left = pairs.slice(MOST_RENAMINGS).map(([subject, name]) => `${subject} to ${name}`);
  if (left.length)
    yield { reason: `At most ${MOST_RENAMINGS} renamings are tried. Left out: ${left.join(', ')}.` };
}

function adviceOn(name: string, { usual, keywords }: Renaming): string | undefined {
  if (name.includes('$'))
    return 'A $ may be part of a name, so do not take it for the mark of a nested class, nor put names into a format string.';
  if (KEYWORDS.has(lowered(name)))
    return 'With its first letter lowered this name is a keyword, so check the names that you derive with SourceVersion.isName.';
  if ([...usual, ...keywords].includes(name))
    return 'This word is a keyword in some places, so qualify it in generated code, as in this.yield(), or else refuse it.';
}

/** A name means something to the processor, or stands in a string too, if not even a harmless one can replace it. */
async function* freeSubjects(
  { fixture, plain, screen }: Context,
  { noun, subjects, harmless, rename }: Renaming,
): AsyncGenerator<Step, string[]> {
  const [telling, silent]: [string[], string[]] = [[], []];
  for (const subject of subjects.slice(0, MOST_SUBJECTS)) {
    const sources = rename(subject, harmless);
    const outcome = fixture.errorIn(sources) ?? (await screen({ sources }));
    if ('code' in outcome || !compiles(outcome)) {
      const why = 'code' in outcome ? String(outcome) : failureText(outcome);
      yield {
        reason: `The ${noun} ${subject} keeps its name, since the fixture does not compile with another:\n${why}`,
      };
    } else (plain.allDifferences(outcome).length ? telling : silent).push(subject);
  }
  // A name that does not reach the output can still crash a processor.
  return telling.length ? telling : silent.slice(0, 1);
}

/** Every name gets its likeliest subject before any gets its second. */
function pairsOf(
  { usual, keywords, candidateFor, allows, subjects: all }: Renaming,
  subjects: readonly string[],
  files: readonly DeclaredNames[],
): [subject: string, name: string][] {
  const declared = [...new Set(files.flatMap(({ variables, methods }) => [...variables, ...methods]))].filter(
    (name) => !RESERVED_FOR_TOOLS.test(name),
  );
  const isDerived = (name: string): boolean => all.some((subject) => hasWord(name, subject));
  const candidates = [...declared.filter((name) => !isDerived(name)), ...declared.filter(isDerived)].flatMap(
    (name) => candidateFor(name) ?? [],
  );
  const names = [...new Set([...keywords, ...candidates])].filter((name) => !usual.includes(name));
  const ranked = names.map((name, i) => {
    const inTurn = [...subjects.slice(i % subjects.length), ...subjects.slice(0, i % subjects.length)];
    const risk = (subject: string): number =>
      Math.max(0, ...files.map((file) => closeness(file, subject, name)));
    return inTurn
      .filter((subject) => !hasWord(name, subject) && allows(subject, name))
      .sort((a, b) => risk(b) - risk(a));
  });
  return [
    ...usual.flatMap((name) =>
      subjects.filter((subject) => allows(subject, name)).map((subject) => [subject, name]),
    ),
    ...subjects.flatMap((_, turn) =>
      names.flatMap((name, i) => (ranked[i]![turn] ? [[ranked[i]![turn], name]] : [])),
    ),
  ] as [string, string][];
}

/** 2 if a file declares two names as the same sort of thing, 1 if it declares both, and else 0. */
function closeness({ methods, variables }: DeclaredNames, ...names: [string, string]): number {
  const areAmong = (...sets: ReadonlySet<string>[]): boolean =>
    names.every((name) => sets.some((set) => set.has(lowered(name))));
  return areAmong(methods) || areAmong(variables) ? 2 : areAmong(methods, variables) ? 1 : 0;
}
