import type { Ask } from '../harness/oracle.js';
import { ourFaults } from '../harness/ours.js';
import type { Fault, Program } from '../harness/program.js';
import { statementOf } from './statements.js';
import { PRELUDE } from './world.js';

/** javac stops after 100 errors, and a statement can give several. */
const BATCH = 50;

/** A generated statement, and the first error of each compiler in it. */
export interface Verdict {
  seed: number;
  statement: string;
  theirs?: Fault;
  ours?: Fault;
}

function programOf(statements: string[], release?: number): Program {
  // The last method keeps javac from generating code, which some of the valid statements make it crash in.
  const methods = [...statements, 'missing();'].map((statement, i) => `void m${i}() { ${statement} }`);
  return {
    name: 'generated',
    release,
    sources: [{ path: 'A.java', content: [PRELUDE, ...methods, '}'].join('\n') }],
  };
}

/** Puts the statements of some seeds to both compilers, many at a time and each on its own line. */
export async function verdictsOf(
  seeds: number[],
  ask: Ask,
  release?: number,
  size = BATCH,
): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (let start = 0; start < seeds.length; start += size) {
    const batch = seeds.slice(start, start + size);
    const statements = batch.map(statementOf);
    const program = programOf(statements, release);
    const [theirs, ours] = [await ask(program), ourFaults(program)];
    const isWhole = (faults: Fault[]) => faults.some(({ line }) => line === batch.length + 2);
    if (size > 1 && !(isWhole(theirs) && isWhole(ours))) {
      verdicts.push(...(await verdictsOf(batch, ask, release, Math.ceil(size / 8))));
      continue;
    }
    for (const [i, seed] of batch.entries()) {
      const isHere = ({ line, code }: Fault) => line === i + 2 || code === 'threw' || code === 'crash';
      verdicts.push({ seed, statement: statements[i], theirs: theirs.find(isHere), ours: ours.find(isHere) });
    }
  }
  return verdicts;
}

/** Whether both accept a statement, or both refuse it. */
export const agrees = ({ theirs, ours }: Verdict): boolean => !theirs === !ours && ours?.code !== 'threw';
