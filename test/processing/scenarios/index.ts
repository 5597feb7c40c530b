import { elements } from './elements.js';
import { errors } from './errors.js';
import { filer } from './filer.js';
import { rounds } from './rounds.js';

/** The scenarios by topic. Each topic has a file of javac's traces in ../recorded. */
export const TOPICS = { rounds, errors, filer, elements };

export const recordingOf = (topic: string) => new URL(`../recorded/${topic}.json`, import.meta.url);
