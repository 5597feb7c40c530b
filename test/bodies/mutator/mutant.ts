import { Random } from '../../conformance/generator/random.js';
import { LIBRARY_NAMES, openLibrary } from '../harness/libraries.js';
import type { Program } from '../harness/program.js';
import { Code } from './code.js';
import { BODY_EDITS, type Edit, SIGNATURE_EDITS } from './edits.js';

/** A file of a library with one small edit. */
export interface Mutant extends Program {
  /** The kind of edit, its line, and the text before and after. */
  change: string;
}

/** Larger files cost more time, and hold no more than one edit. */
const MOST_TOKENS = 5000;
const KINDS = Object.entries({ ...BODY_EDITS, ...SIGNATURE_EDITS }).flatMap(([kind, [weight, editor]]) =>
  Array.from({ length: weight }, () => ({ kind, editor })),
);

/** Applies an edit of the kind at some place in the code, if there is one. */
function mutate(code: Code, { kind, editor }: (typeof KINDS)[number], random: Random) {
  const places = code.tokens.flatMap((_, at) => (kind in SIGNATURE_EDITS || code.inBody(at) ? [at] : []));
  let edit: Edit | null | false = null;
  while (!edit && places.length > 0)
    edit = editor(code, places.splice(random.below(places.length), 1)[0], random);
  if (!edit || code.text(edit[0]) === edit[1]) return null;
  const [span, replacement] = edit;
  const before = code.source.slice(0, code.tokens[span[0]].start);
  const brief = (text: string) => text.replace(/\s+/g, ' ').slice(0, 100);
  return {
    content: before + replacement + code.source.slice(code.tokens[span[1]].end),
    change: `${kind} at line ${before.split('\n').length}: "${brief(code.text(span))}" to "${brief(replacement)}"`,
  };
}

/** The mutant of a seed. It depends on the seed, the libraries to draw from and their versions alone. */
export async function mutantOf(seed: number, libraries = LIBRARY_NAMES): Promise<Mutant> {
  const random = new Random(seed);
  const library = await openLibrary(random.pick(libraries));
  for (;;) {
    const kind = random.pick(KINDS);
    for (let attempt = 0; attempt < 20; attempt++) {
      const path = random.pick(library.paths);
      const program = library.programOf([path]);
      const code = new Code(program.sources[0].content);
      // Drawing by size keeps the many tiny files from crowding out those that have real bodies.
      if (code.tokens.length > MOST_TOKENS || code.tokens.length < random.below(1000)) continue;
      const { content, change } = mutate(code, kind, random) ?? {};
      if (content)
        return { ...program, name: `${seed} ${library.name} ${path}`, sources: [{ path, content }], change };
    }
  }
}
