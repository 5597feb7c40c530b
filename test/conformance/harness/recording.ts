import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';

/** A Java constant as text, with the name of its class. */
export interface Constant {
  constant: string;
  box: string;
}

/** A number stands for the object at that index of `objects`. */
export type Argument = number | string | null | Constant;

/** What javac answered. The order of a `set` is compared only if it is `ordered`, and as its own topic. */
export type Answer =
  | Argument
  | boolean
  | Answer[]
  | { set: (number | string)[]; ordered?: true }
  | { map: [number, number][] }
  | { throws: string };

/** A question and its answer. */
export type Call = [target: number, method: string, args: Argument[], answer: Answer, subject?: string];

/** The questions about a model. Objects 0 and 1 are `Types` and `Elements`. */
export interface Trace {
  sourcePackages: string[];
  /** Whether the answers are javac 25's. */
  isLater?: true;
  /** How many relations were left out because javac's answer depends on the questions before. */
  unstable: number;
  objects: string[];
  calls: Call[];
}

/** A diagnostic of either compiler. */
export interface Diagnostic {
  kind: string;
  code: string;
  message: string;
  file?: string | null;
  line?: number | null;
  column?: number | null;
}

/** All that javac said about a case. */
export interface Recording {
  digest: string;
  diagnostics: Diagnostic[];
  model: Trace | null;
  /** The precompiled library: paths with their bytes in base 64. */
  classFiles: [string, string][];
}

/** Recordings by the name of their case. */
export type Recordings = Map<string, Recording>;

/** Reads a file of recordings. A missing file holds none. */
export function readRecordings(file: string): Recordings {
  if (!existsSync(file)) return new Map();
  return new Map(JSON.parse(brotliDecompressSync(readFileSync(file)).toString()));
}

/** Writes a file of recordings, with Brotli at the given quality. */
export function writeRecordings(file: string, recordings: Recordings, quality: number): void {
  const params = { [constants.BROTLI_PARAM_QUALITY]: quality, [constants.BROTLI_PARAM_LGWIN]: 24 };
  const unfinished = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(unfinished, brotliCompressSync(JSON.stringify([...recordings]), { params }));
  renameSync(unfinished, file);
}

/** What must not change between recordings. Patch releases may reword messages and emit other bytes. */
export function contentOf({ digest, diagnostics, model }: Recording): string {
  return JSON.stringify([digest, diagnostics.map((diagnostic) => ({ ...diagnostic, message: '' })), model]);
}
