import { statSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { ClassContainer, ClassFile, Flagged } from '../../src/classfile/class-file.js';
import { openClassPath } from '../../src/classfile/class-path.js';
import { splitClassName } from '../../src/classfile/internal-names.js';
import { openPlatform } from '../../src/classfile/platform.js';
import { BUNDLE_PATH, BUNDLED_RELEASES } from '../../src/classfile/platform/bundle-format.js';
import { Bundle } from '../../src/classfile/platform/bundle.js';
import { openJmods } from '../../src/classfile/platform/jmods.js';
import { packageFile } from '../../src/source/package-file.js';
import { FIXTURE_CLASSES } from '../classfile/support/class-bytes.js';
import { expectRefusal, scratch } from '../classfile/support/scratch.js';
import { jdk17 } from '../support/machine.js';
import { needsJdk, needsJdk25 } from '../support/needs.js';
import { referenceJdk } from '../support/reference-jdk.js';
import { classesOf, exportedPackages, selectSignatures } from './select-signatures.js';
import { writeBundle } from './write-bundle.js';

const ACC_PUBLIC_OR_PROTECTED = 0x0005;
const ACC_PRIVATE = 0x0002;
const ACC_SYNTHETIC = 0x1000;

const bundled = (name: string, release = 17) =>
  openPlatform({ release }).moduleOf(splitClassName(name)[0])?.read(name) ?? null;

describe('the format', () => {
  const classes = () => {
    const [folder] = openClassPath([FIXTURE_CLASSES], 17);
    return [folder!.read('module-info')!, ...classesOf(folder!)];
  };
  const withoutFields = () => classes().map((file) => ({ ...file, fields: [] }));
  const write = () =>
    scratch({
      bundle: writeBundle(
        new Map([
          [17, new Map([['zoo.animals', classes()]])],
          [21, new Map([['zoo.animals', withoutFields()]])],
        ]),
      ),
    })('bundle');

  it.each([
    [17, classes],
    [21, withoutFields],
  ])('loses nothing of a class in release %i', (release, expected) => {
    const [module] = new Bundle(write()).modules(release);
    expect(classes().map(({ name }) => module!.read(name))).toEqual(expected());
  });

  it('is refused by name when cut short', () => {
    const path = write();
    truncateSync(path, statSync(path).size - 1);
    expectRefusal(() => new Bundle(path).modules(17)[0]!.read('zoo/Herd'), path, 'cut short');
  });
});

describe('the bundled signatures', { timeout: 60_000 }, () => {
  it('take less than 5 MB', () => expect(statSync(packageFile(BUNDLE_PATH)).size).toBeLessThan(5_000_000));

  it('have the API with parameter names and private members, but no bridges', () => {
    const { methods, fields } = bundled('java/lang/String')!;
    expect(methods.filter(({ name }) => name === 'compareTo')).toMatchObject([
      { descriptor: '(Ljava/lang/String;)I', parameters: [{ name: 'anotherString' }] },
    ]);
    expect(fields.some(({ access }) => access & ACC_PRIVATE)).toBe(true);
  });

  it('have internal classes without their private members', () => {
    const { methods } = bundled('jdk/internal/misc/Unsafe')!;
    expect(methods.map(({ name }) => name)).toContain('getUnsafe');
    expect(methods.filter(({ access }) => access & ACC_PRIVATE)).toEqual([]);
  });

  it.each(['java/util/Collections$1', 'java/lang/Strin', 'java/lang/', 'java/Lang/String'])(
    'lack %s',
    (name) => {
      expect(bundled(name)).toBeNull();
    },
  );

  it.each([17, 25])('have every class that release %i names, and its place if it is nested', (release) => {
    const faults = openPlatform({ release })
      .modules.flatMap((module) => classesOf(module))
      // jlink generates these, with no table of inner classes.
      .filter(({ name }) => !name.includes('$Species_'))
      .flatMap((file) => {
        const members = [...file.fields, ...file.methods];
        const types = [
          file.signature,
          ...members.map((member) => member.signature ?? member.descriptor),
        ].join();
        const named = [
          ...Array.from(types.matchAll(/L([a-z]\w*(?:\/[\w$]+)+)[;<]/g), (match) => match[1]!),
          ...(file.superName === null ? [] : [file.superName]),
          ...file.interfaces,
          ...file.permittedSubclasses,
          ...file.methods.flatMap(({ exceptions }) => exceptions),
        ];
        const nests = (holder: ClassFile, name: string) =>
          holder.innerClasses.some((inner) => inner.name === name);
        return [...new Set(named)]
          .filter(
            (name) => !bundled(name, release) || (nests(bundled(name, release)!, name) && !nests(file, name)),
          )
          .map((name) => `${file.name} names ${name}`);
      });
    expect(faults).toEqual([]);
  });
});

describe.each(BUNDLED_RELEASES)('release %i beside its JDK', { timeout: 60_000 }, (release) => {
  (release > 17 ? needsJdk25 : needsJdk)();

  const isApi = ({ access }: Flagged) =>
    (access & ACC_PUBLIC_OR_PROTECTED) !== 0 && !(access & ACC_SYNTHETIC);

  /** What a patch release leaves alone: not the order of members, their names for parameters, or `synchronized`. */
  function apiOf(module: ClassContainer): string[] {
    const classes = classesOf(module, exportedPackages(module)).filter(isApi);
    return classes.flatMap((file) => [
      `${file.name} extends ${file.superName} ${file.interfaces} ${file.signature}`,
      ...file.fields
        .filter(isApi)
        .map((it) => `${file.name}#${it.name} ${it.descriptor} ${it.signature} ${it.constant}`),
      ...file.methods.filter(isApi).map((it) => `${file.name}#${it.name} ${it.descriptor} ${it.signature}`),
    ]);
  }

  it('the bundle has the same Java SE API, but for what a patch release may change', () => {
    const [ours, theirs] = [
      openPlatform({ release }),
      openPlatform({ jdk: referenceJdk(release), release }),
    ].map(
      ({ modules }) => new Set(modules.filter(({ location }) => !location.startsWith('jdk.')).flatMap(apiOf)),
    ) as [Set<string>, Set<string>];
    const differences = [...ours, ...theirs].filter((line) => !ours.has(line) || !theirs.has(line));
    // Patch releases add or drop the odd override, and maintenance releases the odd class.
    const tolerance = 50;
    expect(theirs.size).toBeGreaterThan(40_000);
    expect(differences.length, differences.join('\n')).toBeLessThan(tolerance);
  });
});

describe('beside an installed JDK 17', () => {
  needsJdk();

  it('generating twice gives the same bytes, in whatever order the JDK lists its classes', () => {
    const some = openJmods(jdk17!)!.filter(({ location }) =>
      ['java.compiler', 'java.logging'].includes(location),
    );
    const reversed = [...selectSignatures(some)].map(
      ([name, classes]) => [name, classes.toReversed()] as const,
    );
    const [first, second] = [new Map(reversed), selectSignatures(some)].map((one) =>
      writeBundle(new Map([[17, one]])),
    );
    expect(first!.equals(second!)).toBe(true);
  });
});
