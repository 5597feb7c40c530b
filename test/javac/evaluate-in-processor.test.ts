import { CompileError, java } from 'expect-java';
import { evaluateInProcessor, precompile } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { JDKS, needsJdk } from '../support/needs.js';
import { processor } from './support.js';

const HERD = java`
  package zoo;
  import java.lang.annotation.*;
  import java.util.*;
  @Herd.Tag(size = 2, kinds = {int[].class}, unit = ElementType.FIELD)
  class Herd<T extends Number & Comparable<T>> extends ArrayList<T> {
    @Target({ElementType.TYPE, ElementType.TYPE_USE}) @interface Tag { long size() default 1; Class<?>[] kinds() default {}; ElementType unit() default ElementType.TYPE; }
    Map<@Tag String, ? super T[]> byName;
    Enum<?> any;
    void feed(int grams) {}
    <U extends T> U feed(List<U> food) throws Exception { return null; }
    class Calf {}
    record Pen(int size) {}
  }
`;
const PRELUDE = `
  TypeElement herd = elements.getTypeElement("zoo.Herd");
  var fields = ElementFilter.fieldsIn(herd.getEnclosedElements());
  var feed = ElementFilter.methodsIn(herd.getEnclosedElements()).get(1);
  var ints = types.getDeclaredType(herd, elements.getTypeElement("java.lang.Integer").asType());`;

describe.each(JDKS)('JDK $version', ({ jdk, needs }) => {
  needs();
  const listOf = (items) => evaluateInProcessor(HERD, `${PRELUDE} return List.of(${items});`, { jdk });

  test('elements come back as those of the model', async () => {
    const [herd, feed, food, u, component, pack, module, add] = await listOf(`
      round.getRootElements().iterator().next(), feed, feed.getParameters().get(0), feed.getTypeParameters().get(0),
      elements.getTypeElement("zoo.Herd.Pen").getRecordComponents().get(0), elements.getPackageOf(herd),
      elements.getModuleElement("java.base"),
      elements.getAllMembers(herd).stream().filter(m -> m.toString().equals("add(int,E)")).findAny().get()`);
    expect(herd).toHaveAnnotation('Herd.Tag', { size: 2n });
    expect(feed).toHaveParameterTypes(['List<U>']);
    expect([food, u]).toEqual([feed.getParameters()[0], feed.getTypeParameters()[0]]);
    expect([component, pack, module].map((one) => `${one.kind} ${one}`)).toEqual([
      'RECORD_COMPONENT size',
      'PACKAGE zoo',
      'MODULE java.base',
    ]);
    expect(add).toOverride('java.util.List#add(int, E)', { in: herd });
  });

  test('types come back with the text that javac gives them', async () => {
    const types = `ints, types.erasure(ints), types.directSupertypes(ints).get(0), feed.asType(), types.asMemberOf(ints, feed),
      ((TypeVariable) herd.getTypeParameters().get(0).asType()).getUpperBound(), types.getNullType(),
      types.getDeclaredType(ints, elements.getTypeElement("zoo.Herd.Calf")), types.getNoType(TypeKind.VOID),
      types.getArrayType(types.getPrimitiveType(TypeKind.INT)), elements.getPackageOf(herd).asType(),
      ((DeclaredType) fields.get(0).asType()).getTypeArguments().get(1)`;
    const [mirrors, texts] = await listOf(
      `List.of(${types}), List.of(${types}).stream().map(t -> "" + t).toList()`,
    );
    expect(mirrors.map(String)).toEqual(texts);
    expect(mirrors[0]).toBeSubtypeOf('java.util.List<Integer>');
    expect(mirrors[0]).not.toBeSubtypeOf('java.util.List<Number>');
    expect(mirrors[4].getTypeVariables()[0].getUpperBound()).toBeExactTypeOf('Integer');
  });

  test('captures, annotations and their values come back too', async () => {
    const [captured, annotated, tag, values] = await listOf(`
      ((DeclaredType) types.capture(fields.get(1).asType())).getTypeArguments().get(0),
      ((DeclaredType) fields.get(0).asType()).getTypeArguments().get(0),
      herd.getAnnotationMirrors().get(0), herd.getAnnotationMirrors().get(0).getElementValues()`);
    expect(captured.getUpperBound().getTypeArguments()).toEqual([captured]);
    expect(annotated).toHaveAnnotation('zoo.Herd.Tag');
    expect(String(tag)).toBe('@zoo.Herd.Tag(size=2L, kinds={int[].class}, unit=FIELD)');
    expect([...values].map(([key, value]) => `${key} ${value}`)).toEqual([
      'size() 2L',
      'kinds() {int[].class}',
      'unit() FIELD',
    ]);
  });
});

describe('on any JDK', () => {
  needsJdk();
  const HELPER = java`
    package zoo;
    import javax.lang.model.element.*;
    class Supers { static Object of(Element type) { return ((TypeElement) type).getSuperclass(); } }
  `;
  const CALL = 'Supers.of(round.getRootElements().iterator().next())';

  test('a helper comes from a path or from source', async () => {
    const path = await precompile(HELPER);
    for (const options of [{ classpath: path }, { processorPath: path }, { processors: HELPER }])
      expect(await evaluateInProcessor(HERD, CALL, options)).toBeSubtypeOf('java.util.List');
  });

  test('the classes of the sources can be named', async () => {
    const source = '@interface Tag { int value(); } @Tag(3) class A {}';
    expect(
      await evaluateInProcessor(source, 'elements.getTypeElement("A").getAnnotation(Tag.class).value()'),
    ).toBe(3);
  });

  test('errors in the sources reject, unless they are allowed', async () => {
    const source = 'package zoo; import gone.Base; class A extends Gone {}';
    await expect(evaluateInProcessor(source, CALL, { processors: HELPER })).rejects.toThrow(CompileError);
    const missing = await evaluateInProcessor(source, CALL, { processors: HELPER, allowErrors: true });
    expect([missing.kind, String(missing)]).toEqual(['ERROR', 'Gone']);
    await expect(evaluateInProcessor('class A {', '1', { allowErrors: true })).rejects.toThrow(
      /keep processors from running/,
    );
  });

  test('it runs beside other processors, and has their options', async () => {
    const processors = processor('filer.createSourceFile("G").openWriter().append("class G {}").close();');
    const snippet = 'List.of(env.getOptions(), elements.getTypeElement("A").getSuperclass().getKind())';
    expect(
      await evaluateInProcessor('class A extends G {}', snippet, {
        processors,
        processorOptions: { key: 'v' },
      }),
    ).toEqual([new Map([['key', 'v']]), 'ERROR']);
  });

  test('exceptions and errors are as in evaluate', async () => {
    await expect(evaluateInProcessor(HERD, 'types.unboxedType(types.getNullType())')).rejects.toMatchObject({
      name: 'JavaException',
      className: 'java.lang.IllegalArgumentException',
    });
    await expect(evaluateInProcessor(HERD, 'types.nope()')).rejects.toThrow(
      /snippet:1: error: cannot find symbol/,
    );
    await expect(evaluateInProcessor(HERD, 'System.exit(1)')).rejects.toThrow(
      /evaluated Java called System\.exit/,
    );
  });
});
