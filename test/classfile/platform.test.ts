import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { findJdk } from '../../src/classfile/find-jdk.js';
import { openPlatform, type Platform } from '../../src/classfile/platform.js';
import { openImage } from '../../src/classfile/platform/jimage.js';
import { jdk17 } from '../support/machine.js';
import { JDKS, needsJdk } from '../support/needs.js';
import { classBytes, fixtureBytes } from './support/class-bytes.js';
import { expectRefusal, scratch } from './support/scratch.js';
import { zipBytes, type ZipContent } from './support/zip-bytes.js';

const OBJECT = 'java/lang/Object';
const JAVAC = process.platform === 'win32' ? 'bin/javac.exe' : 'bin/javac';

/** An Object that tells, by its superclass, which file it came from. */
const objectFrom = (origin: string) => classBytes(OBJECT, { superName: origin });
const originOf = (platform: Platform) => platform.moduleOf('java/lang')!.read(OBJECT)!.superName;
const fakeJdk = (version: string, files: ZipContent = {}) =>
  scratch({ release: `JAVA_VERSION="${version}"\n`, [JAVAC]: '', ...files });

const JMODS = {
  'jmods/java.base.jmod': Buffer.concat([
    Buffer.from('JM\x01\x00'),
    zipBytes({ [`classes/${OBJECT}.class`]: objectFrom('jmod') }),
  ]),
};
const CT_SYM = {
  'lib/ct.sym': zipBytes({
    [`8AB/java.base/${OBJECT}.sig`]: objectFrom('old'),
    [`P/java.base/${OBJECT}.sig`]: objectFrom('new'),
    '8AB/zoo.animals/zoo/Herd.sig': fixtureBytes('zoo/Herd'),
    'AB/zoo.animals/module-info.sig': fixtureBytes('module-info'),
  }),
};

afterEach(() => void vi.unstubAllEnvs());

describe('openPlatform', () => {
  it.each([8, 11, 17, 21, 25])('needs no JDK for release %i', (release) => {
    vi.stubEnv('JAVA_HOME', scratch()('missing'));
    expect(openPlatform({ release }).moduleOf('java/lang')!.read(OBJECT)!.name).toBe(OBJECT);
  });

  it('names the bundled releases when another needs a JDK and there is none', () => {
    vi.stubEnv('JAVA_HOME', scratch()('missing'));
    expectRefusal(() => openPlatform({ release: 22 }), 'Release 22', '8, 11, 17, 21, 25', 'JAVA_HOME');
  });

  it('gives the classes of release 17 by default', () => {
    expect(openPlatform({ release: 17 }).modules).toBe(openPlatform().modules);
  });

  it("reads a JDK's own release from its jmods, once", () => {
    const jdk = fakeJdk('25.0.1', { ...JMODS, ...CT_SYM })();
    const platform = openPlatform({ jdk });
    expect([platform.release, originOf(platform), platform.moduleOf('zoo')]).toEqual([25, 'jmod', null]);
    expect(openPlatform({ jdk, release: 25 })).toBe(platform);
  });

  it('reads it from ct.sym where there are no jmods', () => {
    expect(originOf(openPlatform({ jdk: fakeJdk('25', CT_SYM)() }))).toBe('new');
  });

  it('reads an older release from the ct.sym of JAVA_HOME', () => {
    vi.stubEnv('JAVA_HOME', fakeJdk('25', CT_SYM)());
    const platform = openPlatform({ release: 10 });
    expect([originOf(platform), platform.moduleOf('zoo')!.moduleName()]).toEqual(['old', 'zoo.animals']);
  });

  it('has no modules in release 8', () => {
    const { modules } = openPlatform({ jdk: fakeJdk('25', CT_SYM)(), release: 8 });
    expect(modules.map((module) => [[...module.packages()], module.moduleName()])).toEqual([
      [['java/lang', 'zoo'], null],
    ]);
  });

  it('lists the releases that a JDK has when it lacks one', () => {
    const jdk = fakeJdk('26', { ...JMODS, ...CT_SYM })();
    expectRefusal(() => openPlatform({ jdk, release: 6 }), jdk, 'release 6', 'releases 8, 10, 11, 25, 26.');
  });

  it('says what a JDK without classes lacks', () => {
    expectRefusal(() => openPlatform({ jdk: fakeJdk('21')() }), 'no jmods folder');
  });

  it.each([
    ['', 'cut short'],
    ['no image, but long enough for a header', 'does not start as one does'],
  ])('refuses a damaged lib/modules by name', (content, reason) => {
    const jdk = fakeJdk('21', { 'lib/modules': content });
    expectRefusal(() => openPlatform({ jdk: jdk() }), jdk('lib/modules'), reason);
  });
});

describe('findJdk', () => {
  it('takes the option, then JAVA_HOME, then the javac that PATH links to', () => {
    const [given, home, onPath] = [fakeJdk('21.0.2'), fakeJdk('1.8.0_402'), fakeJdk('22-ea')];
    const links = scratch({ [`stub/${JAVAC}`]: '' });
    mkdirSync(links('bin'));
    symlinkSync(onPath(JAVAC), links(JAVAC));
    vi.stubEnv('PATH', [links('missing'), links('stub/bin'), links('bin')].join(delimiter));
    vi.stubEnv('JAVA_HOME', home());
    expect(findJdk(given())).toEqual({ home: given(), version: 21 });
    expect(findJdk()).toEqual({ home: home(), version: 8 });
    vi.stubEnv('JAVA_HOME', '');
    expect(findJdk()).toEqual({ home: onPath(), version: 22 });
  });

  it('takes a home whose bin folder links to a JDK, as in Homebrew', () => {
    const [real, linked] = [fakeJdk('21'), scratch()];
    symlinkSync(real('bin'), linked('bin'));
    expect(findJdk(linked())).toEqual({ home: real(), version: 21 });
  });

  describe.skipIf(process.platform === 'win32')('with a shim first on PATH', () => {
    function putShim(script: string) {
      const shims = scratch({ javac: `#!/bin/sh\n${script}\n` });
      chmodSync(shims('javac'), 0o755);
      vi.stubEnv('JAVA_HOME', '');
      vi.stubEnv('PATH', [shims(), fakeJdk('17')('bin')].join(delimiter));
      return shims('javac');
    }

    it('asks it, and again when its environment changes', () => {
      const [first, second] = [fakeJdk('25'), fakeJdk('1.8.0')];
      putShim('echo "    java.home = $CHOSEN" >&2');
      vi.stubEnv('CHOSEN', first());
      expect(findJdk()).toEqual({ home: first(), version: 25 });
      vi.stubEnv('CHOSEN', second('jre'));
      expect(findJdk()).toEqual({ home: second(), version: 8 });
    });

    it('shows what it said if it fails, rather than take another JDK', () => {
      const shim = putShim('echo "No version is set" >&2; exit 126');
      expectRefusal(() => findJdk(), shim, 'No version is set');
    });
  });

  it('says what to install when there is none', () => {
    vi.stubEnv('JAVA_HOME', '');
    vi.stubEnv('PATH', scratch()());
    expectRefusal(() => findJdk(), 'No JDK was found', 'Install JDK 17');
  });

  it('says which setting names something else', () => {
    const jre = scratch({ release: 'JAVA_VERSION="17"' });
    vi.stubEnv('JAVA_HOME', jre());
    expectRefusal(() => findJdk(), `JAVA_HOME names ${jre()}, which is not a JDK`);
    expectRefusal(
      () => findJdk(jre('missing')),
      `The jdk option names ${jre('missing')}, which does not exist`,
    );
  });
});

describe('a real JDK 17', () => {
  needsJdk();

  it.each([
    [8, null, false, false],
    [11, 'java.base', true, false],
    [17, 'java.base', true, true],
  ])('supplies release %i', (release, moduleName, hasStrip, hasRecord) => {
    const base = openPlatform({ jdk: jdk17!, release }).moduleOf('java/lang')!;
    expect(base.moduleName()).toBe(moduleName);
    expect(base.read('java/lang/String')!.methods.some(({ name }) => name === 'strip')).toBe(hasStrip);
    expect(base.classesIn('java/lang').includes('Record')).toBe(hasRecord);
  });

  it('has the same classes in a compressed lib/modules as in its jmods', { timeout: 120_000 }, () => {
    const image = scratch()('image');
    execFileSync(join(jdk17!, 'bin/jlink'), ['--add-modules=java.base', '--compress=2', `--output=${image}`]);
    const name = 'java/util/Map$Entry';
    expect(openImage(image)!.map((module) => module.read(name))).toEqual([
      openPlatform({ jdk: jdk17! }).modules[0]!.read(name),
    ]);
  });
});

describe.each(JDKS)('JDK $version', ({ version, jdk, needs }) => {
  needs();

  it('supplies its own release from lib/modules alone', () => {
    const home = fakeJdk(String(version), { 'lib/other': '' });
    symlinkSync(join(jdk!, 'lib/modules'), home('lib/modules'));
    const sql = openPlatform({ jdk: home() }).moduleOf('java/sql')!;
    expect(sql.read('module-info')!.module!.name).toBe('java.sql');
    expect(sql.read('java/sql/Date')!.superName).toBe('java/util/Date');
  });

  it.skipIf(process.platform === 'win32')('is found through a shim, whatever JVM options are set', () => {
    const shims = scratch({ javac: '#!/bin/sh\nexec "$REAL/bin/javac" "$@"\n' });
    chmodSync(shims('javac'), 0o755);
    const env = { JAVA_HOME: '', PATH: shims(), REAL: jdk!, JAVA_TOOL_OPTIONS: '-XX:NoSuchOption' };
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    expect(findJdk().version).toBe(version);
  });
});
