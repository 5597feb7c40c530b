import { join } from 'node:path';
import { JavaLevel } from '../../source/releases.js';
import type { ClassContainer } from '../class-file.js';
import { ArchiveContainer } from '../containers/archive-container.js';
import { Archive } from '../containers/archive.js';
import { kindOf } from '../containers/files.js';
import { releaseLetter } from './bundle-format.js';

/** `9AB/java.base/java/lang/Object.sig` is that class as it is in releases 9, 10 and 11. */
const ENTRY = /^([0-9A-Z]+)\/([^/]+)\/(.+)\.sig$/;
const RELEASE_RADIX = 36;

/** A JDK's `lib/ct.sym`, which holds the API of each release that its javac can compile for. */
export class CtSym {
  private constructor(private readonly archive: Archive) {}

  /** Null if the JDK has no such file. */
  static open(home: string): CtSym | null {
    const path = join(home, 'lib', 'ct.sym');
    return kindOf(path) === null ? null : new CtSym(new Archive(path));
  }

  /** The releases that it holds. */
  releases(): number[] {
    return [...this.archive.names()].flatMap((entry) => {
      const [, letters = '', , name] = ENTRY.exec(entry) ?? [];
      return name === 'java/lang/Object' ? [...letters].map((letter) => parseInt(letter, RELEASE_RADIX)) : [];
    });
  }

  /** The modules of one of its releases. A release from before modules is a single container. */
  modules(release: number): ClassContainer[] {
    const { archive } = this;
    const letter = releaseLetter(release);
    const hasModules = new JavaLevel(release).allows('modules');
    const modules = new Map<string, Map<string, string>>();
    for (const entry of archive.names()) {
      const [, letters, module, name] = ENTRY.exec(entry) ?? [];
      if (!letters?.includes(letter)) continue;
      const location = hasModules ? module! : `Java ${release}`;
      if (!modules.has(location)) modules.set(location, new Map());
      modules.get(location)!.set(name!, entry);
    }
    return [...modules.keys()]
      .sort()
      .map((name) => new ArchiveContainer(name, () => ({ archive, entryNames: modules.get(name)! }), null));
  }
}
