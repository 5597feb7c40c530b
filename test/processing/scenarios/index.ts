import { elements } from './elements.js';
import { errors } from './errors.js';
import { filer } from './filer.js';
import { rounds } from './rounds.js';

/** The scenarios by topic. Each topic has a file of javac's traces in ../recorded. */
export const TOPICS = { rounds, errors, filer, elements };

/** The first is the default. The file of each other release holds only the traces that differ from its. */
export const RELEASES = [17, 21, 25];

export const recordingOf = (topic: string) => new URL(`../recorded/${topic}.json`, import.meta.url);
export const changesAt = (release: number) => recordingOf(`release-${release}`);
