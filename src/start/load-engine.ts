import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers';
import { runInThisContext, Script } from 'node:vm';
import { packageFile } from '../source/package-file.js';
import { DiskCache } from '../source/disk-cache.js';
import { hasCode, readCode, writeCode } from './code-cache.js';

interface Engine {
  onDiskCacheOpened(listener: (folder: string) => void): void;
}

function load(filename: string): Engine {
  const require = createRequire(filename);
  // In a runner's sandbox, as in Jest, a script would run outside it and make foreign arrays and errors.
  const isSandboxed = runInThisContext('Object') !== Object;
  // Node applies a source map to a module, but not to a script.
  const folder = isSandboxed || process.sourceMapsEnabled ? undefined : DiskCache.open()?.root;
  if (folder === undefined) return require(filename) as Engine;

  const source = readFileSync(filename);
  // The build leaves bytecode beside the engine. The cache gets its own only where that does not fit this Node.
  const cachedData = readCode(hasCode(folder) ? folder : dirname(filename), source);
  const script = new Script(source.toString(), { filename, cachedData });
  const module = { exports: {} as Engine };
  script.runInThisContext()(module, require, filename);
  if (!cachedData || script.cachedDataRejected) {
    // V8 compiles a function when it is first called, so the code is worth most after a compilation.
    module.exports.onDiskCacheOpened((opened) =>
      setImmediate(() => writeCode(opened, source, script.createCachedData())),
    );
  }
  return module.exports;
}

/** The exports of src/engine.ts. Stored bytecode spares compiling them, which is most of start-up. */
export const engine = load(packageFile('dist/engine.cjs'));
