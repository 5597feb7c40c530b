// javac runs each processor that an entry of its path registers. So a path that is to run fewer needs other entries.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { kindOf } from '../../classfile/containers/files.js';
import { digestOf } from './files.js';
import { filesIn } from './fingerprint.js';
import { readJar, writeJar } from './jars.js';

const SERVICE = 'META-INF/services/javax.annotation.processing.Processor';

/** Whether javac would discover a processor in a jar or class folder. */
export function registersProcessor(entry: string): boolean {
  // A zip file holds the names of its entries as plain text.
  return kindOf(entry) === 'file' ? readFileSync(entry).includes(SERVICE) : existsSync(join(entry, SERVICE));
}

/** Whether a class in a folder refers to the API that processors are written against. */
export function usesProcessingApi(folder: string): boolean {
  return filesIn({ included: [folder], excluded: [] }).some(
    (file) =>
      file.endsWith('.class') &&
      /javax\/(annotation\/processing|lang\/model)\//.test(readFileSync(file, 'latin1')),
  );
}

/** An entry with the same classes that registers no processor: itself, or a copy below `folder`. */
export function unregistered(entry: string, folder: string): string {
  if (!registersProcessor(entry)) return entry;
  const copy = join(folder, digestOf(entry).slice(0, 8), basename(entry));
  if (kindOf(entry) === 'file')
    writeJar(
      copy,
      readJar(entry, (name) => name !== SERVICE),
    );
  else cpSync(entry, copy, { recursive: true, filter: (path) => path !== join(entry, SERVICE) });
  return copy;
}

/** A class folder below `folder` that registers some processors, in their order, and holds nothing else. */
export function registration(processors: readonly string[], folder: string): string {
  const entry = join(folder, 'processors');
  mkdirSync(dirname(join(entry, SERVICE)), { recursive: true });
  writeFileSync(join(entry, SERVICE), processors.map((name) => `${name}\n`).join(''));
  return entry;
}
