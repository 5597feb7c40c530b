import { compile, CompileError } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { additionsTo } from '../../src/lombok/additions.js';
import { needsMaven } from '../support/needs.js';
import { askLombok, CASES, classesIn, lombokJar } from './cases.js';
import { compileBeside, ourModelOf } from './stand-ins.js';

const errorsOf = (result) => result.diagnostics.filter(({ kind }) => kind === 'ERROR');
const REMEDY = /Lombok.*compileWithJavac/s;

describe.each(CASES.filter(({ verdict }) => verdict === 'compiles'))(
  'Lombok accepts $source',
  ({ file, home, added }) => {
    test('so each of our errors names it, and none satisfies .not.toCompile()', () => {
      const result = compileBeside(file, { bodies: 'check' });
      for (const { message } of errorsOf(result)) expect(message).toMatch(REMEDY);
      expect(() => expect(result).not.toCompile()).toThrow(
        errorsOf(result).length > 0 ? CompileError : 'no errors',
      );
    });

    test('and we know what it adds', () => {
      const model = ourModelOf(file);
      const members = added.split(' ').filter(Boolean);
      for (const [owner, member] of members.map((one) => one.split('#'))) {
        // A test cannot name a parameter's type that only Lombok declares.
        if (/\(\w+Builder\)/.test(member)) continue;
        expect(() => expect(model.element(`${home}.${owner}`)).not.toHaveMember(member), member).toThrow(
          REMEDY,
        );
      }
      for (const type of classesIn(model, home)) {
        const names = members.map((one) => `${home}.${one.replace(/\(.*/, '')}`);
        const isThere = (name) =>
          names.includes(`${type}#${name}`) ||
          type.getEnclosedElements().some((one) => one.getSimpleName() === name);
        expect(
          additionsTo(type)
            .map(({ name }) => name)
            .filter((name) => name && !name.includes('$') && !isThere(name)),
        ).toEqual([]);
      }
    });
  },
);

test.each(CASES.filter(({ verdict }) => verdict !== 'compiles'))(
  'Lombok refuses $source',
  ({ file, ours }) => {
    const result = compileBeside(file);
    if (ours === 'open') expect(() => expect(result).not.toCompile()).toThrow(CompileError);
    else expect(result).not.toCompile();
  },
);

describe('the real Lombok', () => {
  needsMaven();

  test('gives the recorded answers', { timeout: 600_000 }, async () => {
    expect(await askLombok(ourModelOf)).toEqual(
      CASES.map(({ source, verdict, added }) => ({ source, verdict, added })),
    );
  });

  test('has the annotations that our stand-ins stand for, and leaves no doubt about its own model', async () => {
    const classpath = await lombokJar();
    const source = '@lombok.Getter @lombok.NoArgsConstructor class A { int a; A() { getA(); } }';
    const [ours, real] = [
      compile(source, { classpath, bodies: 'check' }),
      await compileWithJavac(source, { classpath }),
    ];
    const { code } = errorsOf(real)[0];
    expect(ours).toHaveError({ code, column: 16, message: '@NoArgsConstructor would add it again' });
    expect(ours).toHaveError({ code: 'cant.resolve.location.args', message: REMEDY });
    const unprocessed = await compileWithJavac('@lombok.Getter class A { int a; }', {
      classpath,
      args: ['-proc:none'],
    });
    expect(unprocessed.element('A')).not.toHaveMember('getA');
  });
});

describe('members', () => {
  const model = compileBeside(`import lombok.*;
    @Getter @AllArgsConstructor class Pet { String name; @Setter int age; void feed() {} } class Dog extends Pet { Dog() { super("", 1); } }`);
  const [pet, dog] = [model.element('Pet'), model.element('Dog')];

  test.each([
    () => expect(pet).not.toHaveMember('getName'),
    () => expect(pet).toHaveMember('getName()'),
    () => expect(pet).not.toHaveMember('Pet(String, int)'),
    () => expect(pet).toHaveMember('<init>()'),
    () => expect(pet).not.toHaveMembers('name', 'setAge(int)'),
    () => expect(pet).toHaveMembers('name', 'age', 'feed', { exact: true }),
    () => expect(dog).not.toHaveMember('getAge', { inherited: true }),
    () => model.element('Dog#getName'),
  ])('are left to Lombok in %s', (assertion) => {
    expect(assertion).toThrow(REMEDY);
  });

  test('that it does not add are absent as before', () => {
    for (const member of [
      'setName',
      'getNmae',
      'getName(int)',
      'setAge(long)',
      '<init>(int)',
      'builder',
      'toString',
    ])
      expect(pet).not.toHaveMember(member);
    expect(pet).toHaveMembers('name', 'feed()', '<init>');
    expect(pet).not.toHaveMembers('getName', 'walk');
    expect(pet).not.toHaveMembers('name', { exact: true });
    expect(dog).not.toHaveMember('getName');
  });
});

test('an error that Lombok may mend keeps its code and words, but satisfies no bare toHaveError()', () => {
  const result = compileBeside('@lombok.Getter class A { int a; int m() { return getA(); } }', {
    bodies: 'check',
  });
  expect(result).toHaveError({
    code: 'cant.resolve.location.args',
    message: 'Cannot find the method getA() in A.',
  });
  expect(() => expect(result).toHaveError()).toThrow(CompileError);
  expect(() => expect(result).toCompile()).toThrow("Lombok's @Getter may mend this");
});

test('without Lombok at hand, or with annotations of the same names, errors are certain', () => {
  const use = 'class A { int a; int m() { return getA(); } }';
  expect(compile(`@lombok.Getter ${use}`)).not.toCompile();
  expect(compileBeside(`@interface Getter {} @Getter ${use}`)).not.toCompile();
});
