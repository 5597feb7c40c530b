// Well-known processors at the versions that docs/projects.md names, each on a small input.
import { basename } from 'node:path';
import { java } from 'expect-java';
import { compileWithJavac, evaluate, mavenArtifacts } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { textOf } from '../docs/pages.js';
import { JDKS, needsMaven } from '../support/needs.js';
import { PROCESSORS } from './processors.js';
import { BUILD_TIME } from './support.js';

test.each(Object.values(PROCESSORS))('the manual names $artifacts.0', ({ artifacts }) => {
  expect(textOf('docs/projects.md')).toContain(artifacts[0]);
});

describe.each(JDKS)('on JDK $version', { timeout: BUILD_TIME }, ({ jdk, needs }) => {
  needs();
  needsMaven();

  /** As in a build, the sources see only the processor's API. */
  async function compileWith({ artifacts, api }, sources, options = {}) {
    const processorPath = await mavenArtifacts(artifacts);
    const classpath = processorPath.filter((jar) => api.test(basename(jar)));
    return compileWithJavac(sources, { jdk, classpath, processorPath, timeout: 120_000, ...options });
  }

  test('Dagger', async () => {
    const zoo = (modules) => java`
      package zoo;
      import javax.inject.*;
      @Singleton @dagger.Component(modules = {${modules}}) interface Zoo { Keeper keeper(); }
      @Singleton class Keeper {
        final String food;
        @Inject Keeper(@Named("food") String food) { this.food = food; }
      }
      @dagger.Module class Pantry { @dagger.Provides @Named("food") static String food() { return "hay"; } }
    `;
    const result = await compileWith(PROCESSORS.dagger, zoo('Pantry.class'));
    expect(result).toCompile();
    expect(result.element('zoo.Keeper_Factory')).toBeSubtypeOf('dagger.internal.Factory<zoo.Keeper>');
    expect(result.element('zoo.DaggerZoo#create()')).toHaveReturnType('zoo.Zoo');
    const code =
      'Zoo zoo = DaggerZoo.create(); return java.util.List.of(zoo.keeper().food, zoo.keeper() == zoo.keeper());';
    expect(await evaluate(result, code)).toEqual(['hay', true]);

    expect(await compileWith(PROCESSORS.dagger, zoo(''))).toHaveError({
      message: 'Dagger/MissingBinding',
      on: 'zoo.Zoo',
    });
  });

  test('MapStruct', async () => {
    const result = await compileWith(
      PROCESSORS.mapstruct,
      java`
        package zoo;
        import org.mapstruct.*;
        @Mapper public interface Labels {
          record Animal(String name, int legs) {}
          record Label(String title, String legs, String home) {}
          @Mapping(target = "title", source = "name") Label of(Animal animal);
        }
      `,
    );
    expect(result).toCompile();
    expect(result).toHaveWarning({ message: 'Unmapped target property: "home"', on: 'zoo.Labels#of' });
    expect(result.element('zoo.LabelsImpl#of(Animal)')).toOverride('zoo.Labels#of');
    const code = 'org.mapstruct.factory.Mappers.getMapper(Labels.class).of(new Labels.Animal("yak", 4))';
    expect(await evaluate(result, code)).toEqual({ title: 'yak', legs: '4', home: null });
  });

  test('Immutables', async () => {
    const result = await compileWith(
      PROCESSORS.immutables,
      java`
        package zoo;
        @org.immutables.value.Value.Immutable
        public interface Pen { String name(); java.util.List<Integer> gates(); }
      `,
    );
    expect(result).toCompile();
    expect(result.element('zoo.ImmutablePen')).toBeSubtypeOf('zoo.Pen');
    expect(result.element('zoo.ImmutablePen.Builder#build()')).toHaveReturnType('zoo.ImmutablePen');
    expect(await evaluate(result, 'ImmutablePen.builder().name("north").addGates(1, 2).build()')).toBe(
      'Pen{name=north, gates=[1, 2]}',
    );
    await expect(evaluate(result, 'ImmutablePen.builder().build()')).rejects.toMatchObject({
      className: 'java.lang.IllegalStateException',
    });
  });

  test('AutoValue', async () => {
    const result = await compileWith(
      PROCESSORS.autoValue,
      java`
        package zoo;
        @com.google.auto.value.AutoValue abstract class Crate<T> {
          abstract T content();
          static <T> Crate<T> of(T content) { return new AutoValue_Crate<>(content); }
        }
      `,
    );
    expect(result).toCompile();
    expect(result.type('zoo.AutoValue_Crate<String>')).toBeSubtypeOf('zoo.Crate<String>');
    expect(result.element('zoo.AutoValue_Crate#content()')).toOverride('zoo.Crate#content()');
    expect(await evaluate(result, 'java.util.List.of(Crate.of(1), Crate.of(1).equals(Crate.of(1)))')).toEqual(
      ['Crate{content=1}', true],
    );
  });

  test('Lombok', async () => {
    const result = await compileWith(
      PROCESSORS.lombok,
      'package zoo; @lombok.Value @lombok.Builder class Meal { String food; long grams; }',
    );
    expect(result).toCompile();
    expect(result.element('zoo.Meal#getGrams()')).toHaveReturnType('long');
    expect(result.element('zoo.Meal#food')).toHaveModifiers(['PRIVATE', 'FINAL']);
    expect(result.element('zoo.Meal.MealBuilder#build()')).toHaveReturnType('zoo.Meal');
    expect(await evaluate(result, 'Meal.builder().food("hay").grams(900).build().getGrams()')).toBe(900n);
  });

  test("Hibernate's metamodel generator", async () => {
    const result = await compileWith(
      PROCESSORS.hibernate,
      java`
        package zoo;
        import jakarta.persistence.*;
        @Entity public class Herd { @Id long id; @ElementCollection java.util.Set<String> nickNames; }
      `,
    );
    expect(result).toCompile();
    expect(result.element('zoo.Herd_')).toHaveAnnotation('jakarta.persistence.metamodel.StaticMetamodel', {
      value: 'zoo.Herd',
    });
    expect(result.element('zoo.Herd_#nickNames')).toBeSubtypeOf(
      'jakarta.persistence.metamodel.PluralAttribute<zoo.Herd, java.util.Set<String>, String>',
    );
    expect(await evaluate(result, 'Herd_.class.getField("NICK_NAMES").get(null)')).toBe('nickNames');
  });

  test("Spring Boot's configuration processor", async () => {
    const result = await compileWith(
      PROCESSORS.spring,
      java`
        package zoo;
        @org.springframework.boot.context.properties.ConfigurationProperties("zoo")
        public class Hours {
          /** When the gates open. */
          private int opensAt = 9;
          public int getOpensAt() { return opensAt; }
          public void setOpensAt(int hour) { opensAt = hour; }
        }
      `,
      {
        resources: {
          'META-INF/additional-spring-configuration-metadata.json':
            '{ "properties": [{ "name": "zoo.motto" }] }',
        },
      },
    );
    expect(result).toCompile();
    expect(result.element('zoo.Hours')).toHaveAnnotation(
      'org.springframework.boot.context.properties.ConfigurationProperties',
      { value: 'zoo' },
    );
    const { content } = result.generatedFiles.find(
      ({ path }) => path === 'META-INF/spring-configuration-metadata.json',
    );
    expect(JSON.parse(content).properties).toMatchObject([
      { name: 'zoo.motto' },
      {
        name: 'zoo.opens-at',
        type: 'java.lang.Integer',
        description: 'When the gates open.',
        defaultValue: 9,
      },
    ]);
  });
});
