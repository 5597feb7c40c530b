import { compile } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { once, writeResource, writeSource } from '../../processing/support.js';
import { failureOf } from '../support.js';

const generated = compile('class A {}', {
  processors: [
    once((env) => {
      writeSource(env, 'p.Builder', 'package p;\nclass Builder { int size = 1; }');
      writeResource(env, 'META-INF/list.txt', 'a\nb\n');
    }),
  ],
});
const broken = compile('class A { int x; int x; }', { processors: [once(() => {})] });

describe('toGenerateSource', () => {
  test('finds a source by name, and compares its tree', () => {
    expect(generated).toGenerateSource('p.Builder');
    expect(generated).toGenerateSource('p/Builder.java', 'package p; class Builder {\n  int size=1;\n}');
    expect(generated).not.toGenerateSource('p.Builder', 'package p; class Builder { int size = 2; }');
    expect(generated).not.toGenerateSource('A');
  });

  test('a failure lists what was generated, or shows the diff', () => {
    expect(failureOf(() => expect(generated).toGenerateSource('Builder'))).toMatchInlineSnapshot(`
      "expect(received).toGenerateSource(name)

      Builder was not generated. Did you mean p.Builder?
      Generated:
        p.Builder (p/Builder.java)
        META-INF/list.txt"
    `);
    expect(
      failureOf(() =>
        expect(generated).toGenerateSource('p.Builder', 'package p; class Builder { long size = 1; }'),
      ),
    ).toMatchInlineSnapshot(`
      "expect(received).toGenerateSource(name, java)

      p.Builder was generated, but with other content.

      They first differ where 'long' was expected and 'int' was received.
      p/Builder.java:2
      > 2 | class Builder { int size = 1; }
          |                 ^

      - Expected
      + Received

        package p;
        class Builder {
      -   long size = 1;
      +   int size = 1;
        }"
    `);
    expect(failureOf(() => expect(broken).toGenerateSource('p.Builder'))).toMatch(
      /Nothing was generated[^]*has 1 error[^]*already defined/,
    );
  });

  test.each([
    [[''], 'qualified name'],
    [['class Builder {}'], 'qualified name'],
    [['p.Gone', 'class {'], 'does not parse'],
    [['p.Builder', ''], 'is empty'],
    [['p.Builder', undefined], 'expects Java text'],
  ])('%j cannot pass by accident', (args: [string, string], message) => {
    expect(() => expect(generated).toGenerateSource(...args)).toThrow(message);
    expect(() => expect(generated).not.toGenerateSource(...args)).toThrow(message);
  });
});

describe('toGenerateFile', () => {
  test.each(['a\nb\n', /^b$/m, Buffer.from('a\nb\n'), expect.stringContaining('b')])(
    'accepts %o',
    (content) => {
      expect(generated).toGenerateFile('META-INF/list.txt', content);
    },
  );

  test.each(['a\nb', '', /c/, Buffer.from('a'), expect.stringContaining('c')])('refuses %o', (content) => {
    expect(generated).not.toGenerateFile('META-INF/list.txt', content);
  });

  test('compares Java as Java', () => {
    expect(generated).toGenerateFile('p/Builder.java', 'package p; class Builder{int size=1;}');
  });

  test('a failure shows white space, and suggests a path', () => {
    expect(failureOf(() => expect(generated).toGenerateFile('META-INF/list.txt', 'a\nb')))
      .toMatchInlineSnapshot(`
      "expect(received).toGenerateFile(path, content)

      META-INF/list.txt was generated, but with other content.

      They differ only in white space.

      - Expected
      + Received

        "a\\n"
      - "b"
      + "b\\n""
    `);
    expect(failureOf(() => expect(generated).toGenerateFile('list.txt'))).toContain(
      'Did you mean META-INF/list.txt?',
    );
  });

  test('nothing passes by accident', () => {
    expect(() => expect(generated).not.toGenerateFile('/META-INF/list.txt')).toThrow('a relative path');
    expect(() => expect(generated).not.toGenerateFile('a.txt', 3 as never)).toThrow(
      'the content as a string',
    );
    expect(() => expect(generated.generatedFiles).not.toGenerateFile('a.txt')).toThrow(
      'must be a Compilation',
    );
  });
});

describe('toGenerateNothing', () => {
  test('counts sources and resources', () => {
    expect(compile('class A {}')).toGenerateNothing();
    expect(
      compile('class A {}', { processors: [once((env) => writeResource(env, 'a', ''))] }),
    ).not.toGenerateNothing();
  });

  test('a failure lists the files, or the errors', () => {
    expect(failureOf(() => expect(generated).toGenerateNothing())).toContain('p.Builder (p/Builder.java)');
    expect(() => expect(broken).toGenerateNothing()).toThrow(/already defined[^]*No processor ran/);
    expect(() => expect(broken).not.toGenerateSource('p.Builder')).toThrow('No processor ran');
  });
});

describe('locations', () => {
  const misplaced = compile('package p; class A {}', {
    processors: [
      once((env) => {
        env
          .getFiler()
          .createResource('SOURCE_OUTPUT', '', 'META-INF/services/S')
          .openWriter()
          .append('A')
          .close();
        writeSource(env, 'p.Builder', 'package p; class Builder {}');
      }),
    ],
  });

  test('a path may start with one', () => {
    expect(misplaced).toGenerateFile('META-INF/services/S', 'A');
    expect(misplaced).toGenerateFile('SOURCE_OUTPUT/META-INF/services/S', 'A');
    expect(misplaced).toGenerateFile('SOURCE_OUTPUT/p/Builder.java', 'package p;\nclass Builder { }');
    expect(generated).toGenerateFile('CLASS_OUTPUT/META-INF/list.txt');
    expect(generated).not.toGenerateFile('SOURCE_OUTPUT/META-INF/list.txt');
  });

  test('a failure says where the file is', () => {
    expect(failureOf(() => expect(misplaced).toGenerateFile('CLASS_OUTPUT/META-INF/services/S'))).toContain(
      'It was generated in SOURCE_OUTPUT instead.',
    );
  });

  test.each([
    'CLASS_OUPUT/a',
    'class_output/a',
    'CLASS_PATH/a',
    'StandardLocation.CLASS_OUTPUT/a',
    'CLASS_OUTPUT',
  ])('%s cannot pass by accident', (path) =>
    expect(() => expect(misplaced).not.toGenerateFile(path)).toThrow('starts with CLASS_OUTPUT/ or'),
  );

  test('nor can a class without its package', () => {
    expect(() => expect(misplaced).not.toGenerateSource('Builder')).toThrow('Did you mean p.Builder?');
    expect(misplaced).not.toGenerateSource('q.Builder');
  });
});
