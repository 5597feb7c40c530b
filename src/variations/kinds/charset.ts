import type { NamedSource } from '../../compilation/sources.js';
import { compiles, type Build } from '../build.js';
import { anyDifference } from '../compare/judges.js';
import { renameMember, renameType } from '../rewrite/rename.js';
import { hasWord } from '../rewrite/spelling.js';
import { memberSubjects, typeSubjects, unusedName } from '../rewrite/subjects.js';
import type { Context, Trial, Variation } from '../variation.js';

const CHARSET = 'ISO-8859-1';
const SUBJECTS_TRIED = 3;

/** Changes the default charset, and gives a member and a class a name that is not ASCII. */
export const charset: Variation = {
  needsJava: 'Node has no default charset.',
  advice:
    'The usual cause is an OutputStreamWriter, PrintWriter or getBytes without a charset, so write through openWriter, or name UTF-8.',
  async *steps(context) {
    const { bound, sources } = context.fixture;
    const trials = [
      await renamed(context, 'member', memberSubjects(bound), unusedName(bound, 'größe'), renameMember),
      await renamed(context, 'class', typeSubjects(bound), unusedName(bound, 'Maß'), renameType),
    ].filter((trial) => trial !== null);
    yield* trials.length ? trials : [trialOf('unchanged', '', sources)];
  },
};

/** Takes a name that reaches the output, and that the processor lets one change. */
async function renamed(
  { fixture, plain, screen }: Context,
  detail: string,
  subjects: readonly string[],
  name: string,
  rename: typeof renameMember,
): Promise<Trial | null> {
  const mentions = (subject: string): number =>
    plain.run.files.filter(({ content }) => hasWord(content, subject)).length;
  const likeliest = subjects.filter(mentions).sort((a, b) => mentions(b) - mentions(a));
  for (const subject of fixture.bound.sources.length ? likeliest.slice(0, SUBJECTS_TRIED) : []) {
    const rewritten = rename(fixture.bound, subject, name);
    if (!fixture.errorIn(rewritten) && compiles(await screen({ sources: rewritten })))
      return { ...trialOf(detail, `, and ${subject} is called ${name}`, rewritten), rewritten };
  }
  return null;
}

function trialOf(detail: string, renaming: string, sources: readonly NamedSource[]): Trial {
  const adjust: Build['adjust'] = ({ args = [], jvmArgs = [], ...user }) => ({
    ...user,
    args: args.includes('-encoding') ? args : [...args, '-encoding', 'UTF-8'],
    jvmArgs: [...jvmArgs, `-Dfile.encoding=${CHARSET}`],
    sideJvm: 'charset',
  });
  return {
    detail,
    change: `The JVM's default charset is ${CHARSET} while the encoding of the sources stays${renaming}.`,
    build: { sources, adjust },
    control: { sources },
    judge: anyDifference(),
  };
}
