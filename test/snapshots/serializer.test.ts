import { compile, type Processor } from 'expect-java';
import { serializer } from 'expect-java/matchers';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

/** Generates two files, reports a message on the first class, and fails the compilation if asked to. */
function reporter(kind: 'NOTE' | 'ERROR', message: string): Processor {
  let env: Parameters<NonNullable<Processor['init']>>[0];
  let isDone = false;
  return {
    getSupportedAnnotationTypes: () => ['*'],
    init: (given) => void (env = given),
    process(_, round) {
      if (isDone) return false;
      isDone = true;
      const write = (
        file: { openWriter(): { write(text: string): unknown; close(): void } },
        text: string,
      ) => {
        const writer = file.openWriter();
        writer.write(text);
        writer.close();
      };
      write(env.getFiler().createSourceFile('p.B'), 'package p;\r\n\r\nclass B {}\r\n');
      write(env.getFiler().createResource('CLASS_OUTPUT', '', 'META-INF/b.txt'), 'p.B\n');
      env.getMessager().printMessage(kind, message, [...round.getRootElements()][0]);
      return false;
    },
  };
}

test('indents inside arrays, objects, sets and maps', () => {
  const model = compile('package p; class A { @Deprecated(since = "1") int f; int g; }');
  const field = model.element('p.A#f');
  const [annotation] = field.getAnnotationMirrors();
  expect({
    classes: [model.element('p.A')],
    types: new Set([field.asType(), model.type('java.util.Map<String, ?>')]),
    annotation,
    values: annotation!.getElementValues(),
    directives: model.elements.getModuleElement('java.logging')!.getDirectives().slice(0, 2),
  }).toMatchInlineSnapshot(`
    {
      "annotation": @java.lang.Deprecated(since = "1"),
      "classes": [
        // CLASS p.A
        package p;

        class A {
          @java.lang.Deprecated(since = "1")
          int f;

          int g;
        },
      ],
      "directives": [
        requires java.base; // implicit,
        exports java.util.logging;,
      ],
      "types": Set {
        int,
        java.util.Map<java.lang.String, ?>,
      },
      "values": Map {
        // METHOD java.lang.Deprecated#since
        public abstract java.lang.String since() default ""; => "1",
      },
    }
  `);
});

test('prints a compilation with its declarations and generated files', () => {
  const processors = [reporter('NOTE', 'two\nlines')];
  expect([compile('package p; class A { int f; }', { processors })]).toMatchInlineSnapshot(`
    [
      Compilation succeeded {
        p/A.java:1:12: note: two [compiler.note.proc.messager]
          lines

        // CLASS p.A
        package p;

        class A {
          int f;
        }

        // GENERATED CLASS_OUTPUT META-INF/b.txt
        p.B

        // GENERATED SOURCE_OUTPUT p/B.java
        package p;

        class B {}
      },
    ]
  `);
});

test('prints a compilation that failed', () => {
  const processors = [reporter('ERROR', 'no')];
  expect(compile('package p; class A {}', { processors })).toMatchInlineSnapshot(`
    Compilation failed {
      p/A.java:1:12: error: no [compiler.err.proc.messager]

      // GENERATED CLASS_OUTPUT META-INF/b.txt
      p.B

      // GENERATED SOURCE_OUTPUT p/B.java
      package p;

      class B {}
    }
  `);
  expect(serializer.serialize(compile('class A {'))).toMatch(
    /^Compilation failed \{\n {2}A\.java:1:\d+: error: .* \[compiler\.err\.syntax\]\n\}$/,
  );
});

test.for(['/home/a b/src/p/A.java', 'C:\\Users\\a b\\p\\A.java'])('leaves the folders out of %s', (path) => {
  const message = `${path} needs /opt/lib/x.jar and capture#712 of ? at /api/users`;
  const model = compile(
    { path, content: 'package p; class A {}' },
    { processors: [reporter('NOTE', message)] },
  );
  expect(serializer.serialize(model.diagnostics[0])).toBe(
    'A.java:1:12: note: A.java needs x.jar and capture of ? at /api/users [compiler.note.proc.messager]',
  );
  expect(serializer.serialize(model.elements.getFileObjectOf(model.element('p.A')))).toBe(
    'JavaFileObject A.java',
  );
});

test('names a class file without its container', () => {
  const model = compile('class A {}');
  expect(serializer.serialize(model.elements.getFileObjectOf(model.element('java.util.Map')))).toBe(
    'JavaFileObject java/util/Map.class',
  );
});

test('prints two captures of a wildcard alike', () => {
  const model = compile('class A {}');
  const capture = () => model.types.capture(model.type('Class<? extends A>'));
  expect([capture(), capture()]).toMatchInlineSnapshot(`
    [
      java.lang.Class<capture of ? extends A>,
      java.lang.Class<capture of ? extends A>,
    ]
  `);
});

test('leaves other values to the runner', () => {
  const others = [null, undefined, 1n, 'class A {}', '// CLASS', { kind: 'CLASS' }, Object.create(null)];
  expect(others.filter(serializer.test)).toEqual([]);
});
