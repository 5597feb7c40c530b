import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openClassPath } from '../../src/classfile/class-path.js';
import { openModulePath } from '../../src/classfile/module-path.js';
import { LIMITS } from '../../src/source/limits.js';
import { classBytes, FIXTURE_CLASSES, fixtureBytes } from './support/class-bytes.js';
import { expectRefusal, scratch } from './support/scratch.js';
import { zipBytes, type ZipContent } from './support/zip-bytes.js';

const CONTENT = { 'p/A.class': classBytes('p/A'), 'Top.class': classBytes('Top'), 'p/notes.txt': 'text' };
const JAR = zipBytes(CONTENT);

const open = (path: string, release = 17) => openClassPath([path], release)[0]!;
const openJar = (bytes: Buffer, release = 17) => open(scratch({ 'lib.jar': bytes })('lib.jar'), release);
const extending = (superName: string) => classBytes('p/A', { superName });
const withManifest = (text: string, content: ZipContent = {}) =>
  zipBytes({ 'META-INF/MANIFEST.MF': `Manifest-Version: 1.0\r\n${text}\r\n`, ...content });

describe('a jar', () => {
  it.each([
    ['deflated', JAR],
    ['stored', zipBytes(CONTENT, { method: 0 })],
    ['zip64', zipBytes(CONTENT, { zip64: true })],
    ['with a comment', zipBytes(CONTENT, { comment: 'built on Tuesday' })],
    ['after a script', Buffer.concat([Buffer.from('#!/bin/sh\n# PK\x03\x04\n' + '#'.repeat(100_000)), JAR])],
    ['with classes in no package', zipBytes({ ...CONTENT, 'BOOT-INF/B.class': '', '../C.class': '' })],
  ])('is read: %s', (_form, bytes) => {
    const jar = openJar(bytes);
    expect([...jar.packages()]).toEqual(['p', '']);
    expect(jar.classesIn('p')).toEqual(['A']);
    expect(['p/A', 'Top', 'p/a', '__proto__'].map((name) => jar.read(name)?.name)).toEqual([
      'p/A',
      'Top',
      undefined,
      undefined,
    ]);
  });

  it('may name its entries from the root', () => {
    expect(openJar(zipBytes({ '/p/A.class': classBytes('p/A') })).read('p/A')!.name).toBe('p/A');
  });

  it('may be empty', () => expect(openJar(zipBytes({})).packages().size).toBe(0));

  it('has its classes read only on demand', () => {
    const jar = openJar(zipBytes({ ...CONTENT, 'p/Bad.class': 'not a class' }));
    expect(jar.read('p/A')).not.toBeNull();
    expectRefusal(() => jar.read('p/Bad'), 'lib.jar(/p/Bad.class)');
  });

  it.each([
    ['empty', Buffer.alloc(0)],
    ['text', Buffer.from('<html>Not found</html>')],
    ['truncated', JAR.subarray(0, -30)],
  ])('is refused by name if it is %s', (_fault, bytes) => {
    expectRefusal(() => openJar(bytes), 'lib.jar as a jar or zip file');
  });

  it.each([
    ['true', undefined],
    ['false', 100],
  ])('refuses an entry past the limit, whose stated size is %s', (_truth, statedSize) => {
    const jar = openJar(zipBytes({ 'A.class': Buffer.alloc(LIMITS.entrySize + 1) }, { statedSize }));
    expectRefusal(() => jar.read('A'), 'lib.jar(/A.class)', 'limit of 64 MiB');
  });

  it('refuses an unknown compression', () => {
    expectRefusal(() => openJar(zipBytes(CONTENT, { method: 12 })).read('Top'), 'method 12');
  });

  it('refuses a class that is not where its name says', () => {
    const jar = openJar(zipBytes({ 'q/A.class': classBytes('p/A') }));
    expectRefusal(() => jar.read('q/A'), 'lib.jar(/q/A.class)', 'holds the class p.A, not q.A');
  });

  it('is cached until it changes', () => {
    const path = scratch({ 'lib.jar': JAR })('lib.jar');
    const before = open(path);
    expect(open(path)).toBe(before);
    expect(open(path).read('p/A')).toBe(before.read('p/A'));
    writeFileSync(path, zipBytes({ 'p/A.class': extending('New') }));
    expect(open(path).read('p/A')!.superName).toBe('New');
    expectRefusal(() => before.read('Top'), 'has changed since it was opened');
  });

  it.runIf(existsSync('/dev/fd'))('is not left open', () => {
    const before = readdirSync('/dev/fd').length;
    openJar(JAR).read('p/A');
    expectRefusal(() => openJar(JAR.subarray(0, 50)), 'lib.jar');
    expect(readdirSync('/dev/fd')).toHaveLength(before);
  });
});

describe('a multi-release jar', () => {
  const content = {
    'META-INF/versions/21/p/A.class': extending('V21'),
    'p/A.class': extending('Base'),
    'META-INF/versions/11/p/A.class': extending('V11'),
    'META-INF/versions/9/p/A.class': extending('V9'),
    'META-INF/versions/11/q/B.class': classBytes('q/B'),
    'META-INF/versions/11/module-info.class': fixtureBytes('module-info'),
  };

  it.each([
    [8, 'Base', ['p'], 'lib'],
    [10, 'V9', ['p'], 'lib'],
    [17, 'V11', ['p', 'q'], 'zoo.animals'],
    [21, 'V21', ['p', 'q'], 'zoo.animals'],
  ])('is seen as by release %i', (release, superName, packages, moduleName) => {
    const jar = openJar(withManifest('multi-release: TRUE', content), release);
    expect([jar.read('p/A')!.superName, [...jar.packages()], jar.moduleName()]).toEqual([
      superName,
      packages,
      moduleName,
    ]);
  });

  it("has to say so in its manifest's main section", () => {
    const jar = openJar(withManifest('\r\nName: p/\r\nMulti-Release: true', content));
    expect(jar.read('p/A')!.superName).toBe('Base');
  });
});

describe('an automatic module', () => {
  it.each([
    ['foo-bar-1.2.3-SNAPSHOT.jar', 'foo.bar'],
    ['-foo__bar..baz-.jar', 'foo.bar.baz'],
    ['log4j-2.jar', 'log4j'],
    ['a-1x-2.0.jar', null],
    ['my-native-lib.jar', null],
  ])('is named after the file %s', (file, name) => {
    expect(open(scratch({ [file]: JAR })(file)).moduleName()).toBe(name);
  });

  it('is named by the manifest first', () => {
    expect(openJar(withManifest('Automatic-Module-Name: org.exam\r\n ple')).moduleName()).toBe('org.example');
    expect(openJar(withManifest('Automatic-Module-Name: not-legal')).moduleName()).toBeNull();
  });
});

describe('a class folder', () => {
  it('lists its classes and names its module', () => {
    const folder = open(FIXTURE_CLASSES);
    expect([...folder.packages()]).toEqual(['zoo']);
    expect(folder.classesIn('zoo')).toContain('Herd$Calf');
    expect(folder.moduleName()).toBe('zoo.animals');
    expect(open(scratch(CONTENT)()).moduleName()).toBeNull();
  });

  it.each(['P/A', 'p/a', '../Out', 'p/../../Out', '/Top', 'p//A'])('does not find %s', (name) => {
    const at = scratch({ 'in/p/A.class': classBytes('p/A'), 'in/Top.class': '', 'Out.class': '' });
    expect(open(at('in')).read(name)).toBeNull();
  });

  it('may hold a link to itself', () => {
    const at = scratch(CONTENT);
    symlinkSync(at(), at('p/loop'), 'junction');
    expect([...open(at()).packages()]).toEqual(['', 'p']);
  });

  it('refuses a class when the entry is a package folder', () => {
    const at = scratch(CONTENT);
    expectRefusal(() => open(at('p')).read('A'), at('p/A.class'), 'holds the class p.A, not A');
  });

  it('has its classes cached until they change', () => {
    const at = scratch(CONTENT);
    expect(open(at()).read('p/A')).toBe(open(at()).read('p/A'));
    writeFileSync(at('p/A.class'), extending('New'));
    writeFileSync(at('p/B.class'), classBytes('p/B'));
    expect(open(at()).read('p/A')!.superName).toBe('New');
    expect(open(at()).classesIn('p')).toEqual(['A', 'B']);
  });
});

describe('a class path', () => {
  const opened = (at: () => string, ...entries: string[]) =>
    openClassPath(entries, 17).map(({ location }) => relative(at(), location).replaceAll('\\', '/'));

  it('expands a wildcard to the jars of that folder alone', () => {
    const at = scratch({ 'lib/b.jar': JAR, 'lib/a.JAR': JAR, 'lib/c.zip': JAR, 'lib/deep/d.jar': JAR });
    expect(opened(at, at('lib/*'))).toEqual(['lib/a.JAR', 'lib/b.jar']);
  });

  it('splits a joined entry, and keeps the first of repeated ones', () => {
    const at = scratch({ 'a.jar': JAR, 'b.jar': JAR });
    expect(opened(at, `${at('b.jar')}${delimiter}${at('a.jar')}\n`, at('b.jar'))).toEqual(['b.jar', 'a.jar']);
  });

  it("follows manifests' Class-Path, past what is missing, circular or no archive", () => {
    const at = scratch({
      'a.jar': withManifest('Class-Path: missing.jar notes.txt my%20lib/b.jar  classes/'),
      'my lib/b.jar': withManifest('Class-Path: ../a.jar c.jar'),
      'my lib/c.jar': JAR,
      'classes/Top.class': classBytes('Top'),
      'notes.txt': 'text',
      'z.jar': JAR,
    });
    expect(opened(at, at('a.jar'), at('z.jar'))).toEqual([
      'a.jar',
      'my lib/b.jar',
      'my lib/c.jar',
      'classes',
      'z.jar',
    ]);
  });

  it('passes over a file that is no archive, and takes an archive of any name', () => {
    const at = scratch({ 'all-1.pom': '<project/>', 'lib.war': JAR });
    expect(opened(at, at('all-1.pom'), at('lib.war'))).toEqual(['lib.war']);
  });

  it('refuses a damaged jar that a manifest names', () => {
    const at = scratch({ 'a.jar': withManifest('Class-Path: bad.jar'), 'bad.jar': 'text' });
    expectRefusal(() => open(at('a.jar')), at('bad.jar'));
  });

  it.each([
    ['missing.jar', 'does not exist'],
    ['missing/*', 'folder that does not exist'],
    ['*.jar', 'as in lib/*'],
  ])('refuses %s by name', (entry, reason) => {
    const path = scratch()(entry);
    expectRefusal(() => open(path), path, reason);
  });
});

describe('a module path', () => {
  const MODULE = fixtureBytes('module-info');
  const JMOD = Buffer.concat([Buffer.from('JM\x01\x00'), zipBytes({ 'classes/module-info.class': MODULE })]);
  const modulesIn = (at: (name: string) => string, ...entries: string[]) =>
    openModulePath(entries.map(at), 17).map((one) => [relative(at(''), one.location), one.moduleName()]);

  it('takes a jar, a jmod and a folder of classes as one module each', () => {
    const at = scratch({ 'lib-1.jar': JAR, 'z.jmod': JMOD, 'classes/module-info.class': MODULE });
    expect(modulesIn(at, 'lib-1.jar', 'z.jmod', 'classes', 'lib-1.jar')).toEqual([
      ['lib-1.jar', 'lib'],
      ['z.jmod', 'zoo.animals'],
      ['classes', 'zoo.animals'],
    ]);
  });

  it('takes any other folder as a folder of modules', () => {
    const at = scratch({
      'a.jar': JAR,
      'b/module-info.class': MODULE,
      'c.jmod': JMOD,
      'd/x': '',
      'e.txt': '',
    });
    expect(modulesIn(at, '').map(([path]) => path)).toEqual(['a.jar', 'b', 'c.jmod']);
  });

  it("gains nothing from a manifest's Class-Path", () => {
    const at = scratch({ 'front.jar': withManifest('Class-Path: lib.jar'), 'lib.jar': JAR });
    expect(modulesIn(at, 'front.jar')).toEqual([['front.jar', 'front']]);
  });

  it('refuses a missing entry by name', () => {
    const path = scratch()('missing');
    expectRefusal(() => openModulePath([path], 17), path, 'does not exist');
  });
});
