// A build stops before it makes jars, but only a jar can be an automatic module.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { automaticNameOf, nameFileOf } from '../../classfile/containers/automatic-module.js';
import { temporaryFolder } from '../jvm/temporary.js';
import { perWorker } from '../jvm/worker.js';
import { filesIn, fingerprint } from './fingerprint.js';
import { writeJar } from './jars.js';

/** Notes beside a class folder the name that its jar would have as an automatic module; null for none. */
export function noteAutomaticName(folder: string, name: string | null): void {
  if (name !== null && existsSync(folder)) writeFileSync(nameFileOf(folder), name);
  else rmSync(nameFileOf(folder), { force: true });
}

/** An entry of a module path as javac needs it: a jar in place of a class folder that has such a name. */
export function asModule(entry: string): string {
  const name = automaticNameOf(entry);
  if (name === null) return entry;
  const content = { included: [entry], excluded: [] };
  const packed = perWorker('automatic modules', () => new Map<string, string>());
  const key = `${name} ${fingerprint(content)}`;
  if (!packed.has(key)) packed.set(key, join(temporaryFolder(), `${name}.jar`));
  const jar = packed.get(key)!;
  if (existsSync(jar)) return jar;
  const files = filesIn(content).map(
    (file) => [relative(entry, file).replaceAll(sep, '/'), readFileSync(file)] as const,
  );
  const manifest = Buffer.from(`Manifest-Version: 1.0\nAutomatic-Module-Name: ${name}\n`);
  writeJar(jar, { ...Object.fromEntries(files), 'META-INF/MANIFEST.MF': manifest });
  return jar;
}
