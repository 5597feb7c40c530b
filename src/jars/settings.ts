import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { os } from '../javac/builtins.js';
import { parseXml, tagsAt, textAt, type Tag } from '../javac/projects/maven/xml.js';
import { decode } from '../source/decode.js';
import { DownloadError } from './download-error.js';

/** An element of a settings.xml. Its values are worked out on need, so a fault in one that is not used does no harm. */
export class Setting {
  constructor(
    private readonly tag: Tag,
    readonly file: string,
  ) {}

  /** How a message names it. */
  toString(): string {
    const id = textAt(this.tag, 'id');
    return id ? `the ${this.tag.name} '${id}' in ${this.file}` : `the <${this.tag.name}> in ${this.file}`;
  }

  /** The elements at a path such as `mirrors/mirror`. */
  all(path: string): Setting[] {
    return tagsAt(this.tag, path).map((tag) => new Setting(tag, this.file));
  }

  /** The text at a path, or its own, as it is written; empty if there is none. */
  written(path?: string): string {
    return (path ? textAt(this.tag, path) : this.tag.text) ?? '';
  }

  /** The same with `${env.NAME}` and `${user.home}` filled in. Throws for a variable that is not set. */
  value(path?: string): string {
    return this.written(path).replace(/\$\{([\w.-]+)}/g, (whole, name: string) => {
      const value = name.startsWith('env.') ? process.env[name.slice(4)] : (property(name) ?? whole);
      if (value !== undefined) return value;
      throw new DownloadError(
        `mavenJars needs the environment variable ${name.slice(4)}, which ${this} uses.`,
      );
    });
  }

  /** Whether a flag is true. One that names a variable that is not set is false, as for Maven. */
  isTrue(path: string): boolean {
    const variable = /^\$\{env\.(.*)}$/.exec(this.written(path))?.[1];
    return (variable ? process.env[variable] : this.written(path))?.toLowerCase() === 'true';
  }

  /** Its password. Throws if Maven would have to decrypt it. */
  password(): string {
    const password = this.value('password');
    if (!/(?<![\\$])\{(\[.*])?[\w+/]{20,}={0,2}}/.test(password)) return password;
    throw new DownloadError(
      `mavenJars cannot decrypt the password of ${this}. Write it as \${env.NAME} and set that variable, ` +
        'or use mavenArtifacts from expect-java/javac, which runs Maven.',
    );
  }
}

/** The user's settings.xml, and after it that of the installed Maven. */
export class Settings {
  readonly #roots = [join(os().homedir(), '.m2', 'settings.xml'), ...installedSettings()]
    .filter((file) => existsSync(file))
    .flatMap(read);

  /** The elements at a path in both files. One of the user's hides another with its id. */
  all(path: string): Setting[] {
    const found = this.#roots.flatMap((root) => root.all(path));
    const hides = (first: Setting, later: Setting): boolean =>
      first.file !== later.file && first.written('id') !== '' && first.written('id') === later.written('id');
    return found.filter((one, at) => !found.slice(0, at).some((first) => hides(first, one)));
  }

  /** The folder of the local repository. */
  localRepository(): string {
    const setting = this.#roots.find((root) => root.written('localRepository'));
    const folder = property('maven.repo.local') ?? setting?.value('localRepository');
    return folder ? resolve(folder) : join(os().homedir(), '.m2', 'repository');
  }

  /** The file that has Maven work offline, if any. */
  offlineFile(): string | undefined {
    const setting = this.#roots.find((root) => root.written('offline'));
    return setting?.isTrue('offline') ? setting.file : undefined;
  }
}

/** A system property, as Maven's JVM would have it. */
function property(name: string): string | undefined {
  if (name === 'user.home') return os().homedir();
  const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = process.env;
  const option = `${MAVEN_OPTS} ${MAVEN_ARGS}`.split(/\s+/).findLast((word) => word.startsWith(`-D${name}=`));
  return option?.slice(`-D${name}=`.length);
}

function installedSettings(): string[] {
  const { PATH = '', MAVEN_HOME, M2_HOME } = process.env;
  const script = PATH.split(delimiter)
    .map((folder) => join(folder, 'mvn'))
    .find((path) => existsSync(path));
  const home = script ? join(realpathSync(script), '..', '..') : MAVEN_HOME || M2_HOME;
  return home ? [join(home, 'conf', 'settings.xml')] : [];
}

function read(file: string): Setting[] {
  try {
    const bytes = readFileSync(file);
    const encoding = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1];
    const text = decode(bytes, file, encoding);
    return text.trim() === '' ? [] : [new Setting(parseXml(text), file)];
  } catch (error) {
    // The parser's own message quotes the line, which may hold a password.
    const { line, code } = error as { line?: number; code?: string };
    const reason = line
      ? `it is not well-formed XML at line ${line}`
      : (code ?? 'it is not text in its encoding');
    throw new DownloadError(`mavenJars cannot read ${file}: ${reason}.`);
  }
}
