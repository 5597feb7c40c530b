import { LIMITS } from '../source/limits.js';
import type { SourceFile } from '../source/source-file.js';
import { cached } from './cache/cached.js';
import { parseText } from './parse-text.js';
import { problem } from './problems.js';
import type { ParseResult } from './tree.js';

/** How to parse. */
export interface ParseOptions {
  /** `skip` leaves unread the bodies of methods, initializers, lambdas and anonymous classes. */
  readonly bodies: 'check' | 'skip';
  /** Whether results may come from, and go to, the caches in memory and on disk. */
  readonly cache: boolean;
}

/** Parses a source file. Faults in the text are problems of the result, never exceptions. */
export function parse({ content }: SourceFile, options: ParseOptions): ParseResult {
  if (content.length > LIMITS.sourceLength) {
    const message = `the file has ${content.length} characters; the limit is ${LIMITS.sourceLength}`;
    return { unit: null, problems: [problem('limit.source.length', message, 0)] };
  }
  const compute = () => parseText(content, options.bodies === 'skip');
  return options.cache ? cached(options.bodies, content, compute) : compute();
}
