import { describe, expect, it } from 'vitest';
import { compile, type CompileOptions } from '../../src/index.js';

const messageOf = (java: string | string[], options?: CompileOptions) =>
  compile(java, options).diagnostics[0]!.message;

describe('a missing package', () => {
  const sources = [
    `import a.json.Json; import a.json.Json.Mode; import static a.json.Limits.MAX;
     class A { @Json(max = MAX) int a; @Json(Json.Kind.ONE) Mode b; Json.Kind c; a.json.Other d; }`,
    'import a.json.*; class B { @Json int a; }',
  ];

  it('is shown as one error that points to the class path', () => {
    const model = compile(sources);
    expect(model.diagnostics.length).toBeGreaterThan(10);
    expect(() => model.element('A')).toThrow(
      /^The Java has an error:\n\nA\.java:1: error: There is no package a\.json\. .*classpath/,
    );
    expect(() => model.element('A')).toThrow(
      `${model.diagnostics.length - 1} more places need the package a.json.`,
    );
  });

  it('hides no other error', () => {
    const model = compile([
      ...sources,
      'import a.json.*; import b.Xml; class C { Strng s; Xml x; }',
      'class D { Gone g; }',
    ]);
    expect(() => model.element('A')).toThrow(
      /^The Java has 4 errors:.*package b\..*Strng.*String.*class Gone/s,
    );
  });
});

describe('what a later release has says which to pass', () => {
  it.each([
    ['import java.util.*; class A { SequencedCollection<A> a; }', undefined, 21],
    ['import java.util.stream.Gatherer; class A {}', undefined, 25],
    ['class A { ScopedValue<A> a; }', 21, 25],
    ['class A { Thread.Builder a; }', undefined, 21],
    ['import java.lang.classfile.*; class A {}', undefined, 25],
    ['class A { java.net.http.HttpClient a; }', 8, 11],
  ])('%s', (java, release, later) => {
    expect(messageOf(java, { release })).toContain(`pass { release: ${later} }`);
  });

  it('but not of a preview API', () => {
    expect(messageOf('class A { StableValue<A> a; }')).not.toContain('release');
  });
});

it('refuses a preview API only once a release is named', () => {
  const java = 'class A { java.lang.runtime.SwitchBootstraps a; }';
  expect(compile(java).diagnostics).toEqual([]);
  expect(messageOf(java, { release: 17 })).toContain('is a preview API in Java 17');
});

it.each(['onMethod_ = @Deprecated', 'onMethod = @__(@Deprecated)'])(
  "Lombok's %s points to javac",
  (value) => {
    const getter =
      'package lombok; public @interface Getter { Any[] onMethod() default {}; @interface Any {} }';
    expect(messageOf([`class A { @lombok.Getter(${value}) int a; }`, getter])).toContain('compileWithJavac');
  },
);

it('keeps what a source gives a missing annotation', () => {
  const model = compile(
    `import a.b.*; import a.b.Json; class A { static final String ID = "i";
      @Json(value = ID + "d", n = {1, 2L}, c = int[].class, e = Include.NON_NULL, in = @Part(true)) int a; }`,
    { allowErrors: true },
  );
  const [mirror] = model.element('A#a').getAnnotationMirrors();
  const values = mirror!.info.writtenValues!.get();
  expect([...values].map(([name, { content }]) => `${name} ${content.kind}`)).toEqual([
    'value STRING',
    'n ARRAY',
    'c TYPE',
    'e ENUM_CONSTANT',
    'in ANNOTATION',
  ]);
  expect(`${values.get('value')} ${values.get('n')} ${values.get('e')}`).toBe('"id" {1, 2L} NON_NULL');
  expect(mirror!.getElementValues().size).toBe(0);
});
