// Builds of many shapes are compared with what we generate. Their processors write down all that they can tell.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithJavac } from 'expect-java/javac';
import { expect } from 'vitest';

const SERVICE = 'src/main/resources/META-INF/services/javax.annotation.processing.Processor';
export const LAMP = 'package shop; class Lamp { int watts; }';

/** `first.txt` names the processor that ran first. The others depend on the options and on both paths. */
const processor = (name) => `package ${name.toLowerCase()};
  import java.util.*; import javax.annotation.processing.*; import javax.lang.model.element.*; import javax.tools.*;
  @SupportedAnnotationTypes("*") public class ${name} extends AbstractProcessor {
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!round.processingOver()) return false;
      put("first.txt", "${name}");
      List<String> loaded = new ArrayList<>();
      for (String other : Arrays.asList("one/One", "two/Two", "words/Words"))
        if (getClass().getClassLoader().getResource(other + ".class") != null) loaded.add(other);
      boolean sees = processingEnv.getElementUtils().getTypeElement("words.Words") != null;
      put("${name}.txt", "loads " + loaded + ", sees Words: " + sees);
      put("settings.txt", processingEnv.getSourceVersion() + " " + new TreeMap<>(processingEnv.getOptions()));
      return false;
    }
    void put(String path, String text) {
      try (java.io.Writer out = processingEnv.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", path).openWriter()) {
        out.write(text);
      } catch (java.io.IOException taken) {}
    }
  }`;

/** The sources of the modules `one` and `two`, which register a processor each, and of the library `words`. */
export const TOOLS = {
  'one/src/main/java/one/One.java': processor('One'),
  [`one/${SERVICE}`]: 'one.One\n',
  'two/src/main/java/two/Two.java': processor('Two'),
  'two/src/main/java/two/Unregistered.java': processor('Unregistered').replace('unregistered', 'two'),
  [`two/${SERVICE}`]: 'two.Two\n',
  'words/src/main/java/words/Words.java': 'package words; public class Words {}',
};

/** A shape's folder. */
export const folderOf = (name) => name.replace(/\W+/g, '-');

/** Expects the files that the build wrote to `classes`. `ran` lists the processors that the shape is meant to run. */
export async function expectSameFiles({ classpath, processorPath, settings }, classes, ran) {
  const names = existsSync(classes) ? readdirSync(classes).filter((name) => name.endsWith('.txt')) : [];
  const built = Object.fromEntries(names.map((name) => [name, readFileSync(join(classes, name), 'utf8')]));
  expect(built['first.txt']).toBe(ran[0]);
  expect(names.filter((name) => /^[A-Z]/.test(name))).toEqual(ran.map((name) => `${name}.txt`).sort());

  const { generatedFiles } = await compileWithJavac(LAMP, { classpath, processorPath, ...settings });
  const texts = generatedFiles.filter(({ path }) => path.endsWith('.txt'));
  expect(Object.fromEntries(texts.map(({ path, content }) => [path, content]))).toEqual(built);
}
