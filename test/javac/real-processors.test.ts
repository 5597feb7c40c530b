import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { java, sourceFile } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import { processorSuite } from 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { debianJar } from '../support/machine.js';
import { needsJars, needsJdk } from '../support/needs.js';
import { scratchFolder } from './support.js';

needsJdk();

const AUTO_COMMON = ['auto-common.jar', 'guava.jar', 'auto-service-annotations.jar'];

describe('AutoValue', () => {
  const jars = ['auto-value.jar', 'escapevelocity.jar', 'javapoet.jar', ...AUTO_COMMON];
  needsJars('auto-value-annotations.jar', ...jars);
  const options = { classpath: debianJar('auto-value-annotations.jar'), processorPath: jars.map(debianJar) };
  const animal = (member: string) => java`
    package zoo;
    @com.google.auto.value.AutoValue
    abstract class Animal {
      abstract String name();
      ${member}
    }
  `;

  test('generates a subtype that overrides the properties', async () => {
    const result = await compileWithJavac(
      animal('static Animal of() { return new AutoValue_Animal("x"); }'),
      options,
    );
    expect(result).toCompile({ warnings: false });
    expect(result.element('zoo.AutoValue_Animal')).toBeSubtypeOf('zoo.Animal');
    expect(result.element('zoo.AutoValue_Animal#name()')).toOverride('zoo.Animal#name()');
  });

  test('reports a misuse on its line', async () => {
    const result = await compileWithJavac(animal('abstract String[] tags();'), options);
    expect(result).toHaveError({
      message: /array-valued property/,
      file: 'zoo/Animal.java',
      line: 5,
      on: 'zoo.Animal#tags()',
    });
  });
});

describe('AutoService', () => {
  const jars = ['auto-service.jar', ...AUTO_COMMON];
  needsJars(...jars);
  const options = {
    classpath: debianJar('auto-service-annotations.jar'),
    processorPath: jars.map(debianJar),
  };

  test('writes the service file', async () => {
    const source = java`
      package zoo;
      @com.google.auto.service.AutoService(Runnable.class)
      public class Feed implements Runnable { public void run() {} }
    `;
    expect(await compileWithJavac(source, options)).toGenerateFile(
      'META-INF/services/java.lang.Runnable',
      'zoo.Feed\n',
    );
  });

  processorSuite(new URL('fixtures/auto-service', import.meta.url), options);
});

describe('Lombok', () => {
  needsJars('lombok.jar');
  const options = { classpath: debianJar('lombok.jar'), reuseProcessorClasses: true };

  test('adds getters, builders and modifiers to the model, and the rest stays as written', async () => {
    const source = java`
      package zoo;
      import java.util.List;
      /** An animal. */
      @lombok.Value
      @lombok.Builder
      @lombok.experimental.FieldNameConstants(asEnum = true)
      public class Animal<T> {
        /** Its name. */
        String name;
        List<T> tags;
        static final int LEGS = 2 + 2;
        enum Diet { PLANTS, MEAT; @lombok.Getter int rank; }
      }
      @lombok.Builder record Pen(int size, String... names) { Pen {} }
    `;
    const result = await compileWithJavac(source, options);
    expect(result.element('zoo.Animal#getName()')).toHaveReturnType('String');
    expect(result.element('zoo.Animal#getName()')).toHaveDocComment(/Its name/);
    expect(result.element('zoo.Animal#getTags()')).toHaveReturnType('List<T>');
    expect(result.element('zoo.Animal.AnimalBuilder#build()')).toHaveReturnType('Animal<T>');
    expect(result.element('zoo.Animal.Diet#getRank()')).toHaveReturnType('int');
    expect(result.element('zoo.Animal.Fields#tags').getKind()).toBe('ENUM_CONSTANT');
    expect(result.element('zoo.Pen#builder()')).toHaveReturnType('Pen.PenBuilder');
    expect([...result.element('zoo.Animal#name').getModifiers()]).toEqual(['PRIVATE', 'FINAL']);
    expect([...result.element('zoo.Animal').getModifiers()]).toEqual(['PUBLIC', 'FINAL']);
    expect(() => result.element('zoo.Animal#<init>()')).toThrow();
    expect(result.element('zoo.Animal')).toHaveDocComment(/An animal/);
    expect(result.element('zoo.Animal#LEGS')).toHaveConstantValue(4);
  });

  test('finds lombok.config beside a source on disk', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'zoo'));
    writeFileSync(join(folder, 'lombok.config'), 'lombok.accessors.fluent = true');
    writeFileSync(join(folder, 'zoo/A.java'), 'package zoo; class A { @lombok.Getter int legs; }');
    const result = await compileWithJavac(sourceFile(join(folder, 'zoo/A.java')), options);
    expect(result.element('zoo.A#legs()')).toHaveReturnType('int');
  });
});
