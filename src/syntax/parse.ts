import { LIMITS } from '../source/limits.js';
import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';
import type { SourceFile } from '../source/source-file.js';
import { cached, openDiskCache } from './cache/cached.js';
import { offerCode } from './code.js';
import { type BodyParsing, parseText } from './parse-text.js';
import { problem } from './problems.js';
import type { ParseResult } from './tree.js';

/** How to parse. */
export interface ParseOptions {
  readonly bodies: BodyParsing;
  /** The language to accept; by default that of every release. */
  readonly level?: JavaLevel;
  /** Whether results may come from, and go to, the caches in memory and on disk. */
  readonly cache: boolean;
}

/** A shorter text is parsed in about the time that its tree takes to store. */
const LEAST_CACHED = 2000;

/** Parses a source file. Faults in the text are problems of the result, never exceptions. */
export function parse({ content }: Pick<SourceFile, 'content'>, options: ParseOptions): ParseResult {
  if (content.length > LIMITS.sourceLength) {
    const message = `the file has ${content.length} characters; the limit is ${LIMITS.sourceLength}`;
    return { unit: null, problems: [problem('limit.source.length', message, 0)] };
  }
  const { bodies, cache, level = DEFAULT_LEVEL } = options;
  if (bodies === 'build') return parseText(content, bodies, level);
  const compute = () => parseText(content, bodies, level);
  if (cache) openDiskCache();
  const isCached = cache && content.length >= LEAST_CACHED;
  // So is one whose bodies are skipped, if the store is a disk.
  const result = isCached
    ? cached(`${bodies} ${level.key}`, content, bodies === 'syntax', compute)
    : compute();
  if (result.unit) offerCode(result.unit, () => parseText(content, 'build', level));
  return result;
}
