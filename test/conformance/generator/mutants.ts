import { mutated } from '../../compilation/mutations.js';
import type { Case } from '../harness/cases.js';
import { corpus } from '../harness/corpus.js';
import { Random } from './random.js';

/** For each seed in the range, a program of the corpus with a few tokens changed. Only its diagnostics are compared. */
export function mutants(from: number, to: number): Case[] {
  const standsAlone = ({ settings }: Case) => Object.keys(settings).every((key) => key === 'model');
  const originals = corpus().flatMap(({ cases }) => cases.filter(standsAlone));
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => {
    const random = new Random(from + offset);
    const sources = mutated(random.pick(originals).sources, random);
    return { name: `mutants/seed-${from + offset}`, settings: { model: ['no'] }, sources, library: [] };
  });
}
