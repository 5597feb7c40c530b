import {
  AbstractProcessor,
  compile,
  CompileError,
  ProcessorError,
  type CompileOptions,
  type ProcessingEnvironment,
  type RoundEnvironment,
  type TypeElement,
} from 'expect-java';
import { describe, expect, test } from 'vitest';
import { everyRound, once, writeSource } from './support.js';

const SOURCE = 'package p; @Deprecated class A { @SuppressWarnings("all") int f; }';
const run = (...processors: unknown[]) => compile(SOURCE, { processors } as CompileOptions);
const all = { getSupportedAnnotationTypes: () => ['*'] };

describe('a faulty processor', () => {
  test('that throws is named, with the round, its stack and its error', () => {
    const thrown = new RangeError('out of cheese');
    class Cheese extends AbstractProcessor {
      getSupportedAnnotationTypes = () => ['*'];
      process(_: unknown, round: RoundEnvironment) {
        if (round.processingOver()) throw thrown;
      }
    }
    let error: ProcessorError;
    try {
      run(new Cheese());
    } catch (caught) {
      error = caught;
    }
    expect(error).toBeInstanceOf(ProcessorError);
    expect(error.message).toBe('Cheese threw in round 2, in process(): RangeError: out of cheese');
    expect(error).toMatchObject({ processor: 'Cheese', round: 2, cause: thrown });
    expect(error.stack.split('\n').slice(1)).toEqual(thrown.stack.split('\n').slice(1));
  });

  test('is named by its name or else its place, whatever it throws', () => {
    const init = () => {
      throw 'text';
    };
    expect(() =>
      run(
        once(() => {}),
        { ...all, init, process() {} },
      ),
    ).toThrow("processors[1] threw in round 1, in init(): 'text'");
    expect(() => run({ ...all, name: 'Mine', init, process() {} })).toThrow(/^Mine threw/);
  });

  test.each(['init', 'process'])('with an async %s is told so, and its rejection is handled', (method) => {
    const processor = { ...all, process() {}, [method]: () => Promise.reject(new Error('late')) };
    expect(() => run(processor)).toThrow(`${method}() of processors[0] returned a promise in round 1`);
  });

  test('that never stops generating is named, and the others are not', () => {
    const endless = everyRound((env, _, n) => writeSource(env, `G${n}`, `class G${n} {}`));
    const finite = once((env) => writeSource(env, 'B', 'class B {}'));
    expect(() => run(finite, { ...endless, name: 'Endless' })).toThrow(
      /^Endless still generated sources, such as G100\.java, at the limit of 100 rounds/,
    );
  });

  test.each([
    [{ processors: all }, "'processors' to be an array of processors"],
    [{ processors: [null] }, 'processors[0] to have a method getSupportedAnnotationTypes()'],
    [{ processors: [all] }, 'processors[0] to have a method process()'],
    [{ processors: [{ ...all, process() {}, init: 1 }] }, 'to have a method init()'],
    [{ processors: [class P {}] }, 'use new'],
    [{ processors: ['p.Processor'] }, 'needs compileWithJavac'],
    [
      { processors: [{ getSupportedAnnotationTypes: () => '*', process() {} }] },
      'an array or Set of strings',
    ],
    [{ processors: [{ ...all, process: () => 'yes' }] }, 'to return true, false or nothing'],
    [{ processors: [{ ...all, process() {}, getSupportedSourceVersion: () => 17 }] }, "such as 'RELEASE_17'"],
    [{ processorOptions: ['a=1'] }, 'an object or a Map of strings'],
    [{ processorOptions: { a: 1 } }, "option 'a' to be a string or null"],
    [{ processorOptions: { '-Aa': '1' } }, 'identifiers separated by dots'],
    [{ resources: { '../a': '' } }, 'a relative path'],
    [{ resources: { a: 1 } }, 'a string or a Uint8Array'],
  ])('of the wrong shape gets a TypeError: %#', (options, message) => {
    const attempt = () => compile(SOURCE, options as unknown as CompileOptions);
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow(message);
  });

  test('cannot use a compilation that has ended', () => {
    let kept: ProcessingEnvironment;
    run(once((env) => (kept = env)));
    expect(() => kept.getMessager().printError('late')).toThrow('after its compilation had ended');
    expect(() => writeSource(kept, 'B', '')).toThrow('after its compilation had ended');
  });

  test('that forgets super.init is told so', () => {
    class Forgetful extends AbstractProcessor {
      getSupportedAnnotationTypes = () => ['*'];
      override init() {}
      process = () => void this.processingEnv;
    }
    expect(() => run(new Forgetful())).toThrow('must call super.init');
  });
});

describe('the result', () => {
  const generator = once((env, round) => {
    writeSource(env, 'p.B', 'package p; class B extends A {}');
    env.getMessager().printNote('made B', [...round.getRootElements()][0]);
  });

  test('has the generated classes in its model, but not among its roots', () => {
    const compilation = run(generator);
    expect(compilation.element('p.B').getSuperclass().toString()).toBe('p.A');
    expect(compilation.rootElements.map(String)).toEqual(['p.A']);
  });

  test('shows what went into each round and what came out', () => {
    const claimer = {
      name: 'Claimer',
      getSupportedAnnotationTypes: () => new Set(['java.lang.Deprecated']),
      process: () => true,
    };
    const { rounds } = run(claimer, generator);
    expect(rounds.map((round) => [round.number, `${round.rootElements}`, round.processingOver])).toEqual([
      [1, 'p.A', false],
      [2, 'p.B', false],
      [3, '', true],
    ]);
    expect(
      rounds[0].calls.map(({ processor, annotations, claimed }) => [processor, `${annotations}`, claimed]),
    ).toEqual([
      ['Claimer', 'java.lang.Deprecated', true],
      ['processors[1]', 'java.lang.SuppressWarnings', false],
    ]);
    expect(rounds.map(({ generatedFiles }) => generatedFiles.map(({ path }) => path))).toEqual([
      ['p/B.java'],
      [],
      [],
    ]);
    expect(rounds[0].diagnostics).toMatchObject([{ message: 'made B', element: rounds[0].rootElements[0] }]);
  });

  test('keeps files, rounds and diagnostics after an error, but guards the model', () => {
    const compilation = run(
      generator,
      once((env) => env.getMessager().printError('no')),
    );
    expect(compilation.generatedFiles).toEqual([
      {
        path: 'p/B.java',
        location: 'SOURCE_OUTPUT',
        kind: 'SOURCE',
        content: 'package p; class B extends A {}',
      },
    ]);
    expect(compilation.rounds.map(({ errorRaised }) => errorRaised)).toEqual([false, true]);
    expect(() => compilation.element('p.A')).toThrow(CompileError);
  });
});

describe('the environments', () => {
  function inRound<T>(
    ask: (round: RoundEnvironment, env: ProcessingEnvironment) => T,
    options: CompileOptions = {},
  ): T {
    let answer: T;
    compile(SOURCE, { ...options, processors: [once((env, round) => (answer = ask(round, env)))] });
    return answer;
  }
  const names = ['java.lang.SuppressWarnings', 'java.lang.Deprecated'];

  test('getElementsAnnotatedWithAny takes names or elements, one by one or together', () => {
    const answers = inRound((round, env) => {
      const types = names.map((name) => env.getElementUtils().getTypeElement(name));
      return [
        round.getElementsAnnotatedWithAny(...types),
        round.getElementsAnnotatedWithAny(new Set(names)),
        round.getElementsAnnotatedWithAny(types),
        round.getElementsAnnotatedWithAny(names[0]),
        round.getElementsAnnotatedWithAny(new Set()),
      ];
    });
    expect(answers.map((set) => [...set].join())).toEqual(['p.A,f', 'p.A,f', 'p.A,f', 'f', '']);
  });

  test('annotated elements come in source order, as enclosed elements do', () => {
    let found: string;
    const processor = once((_, round) => (found = [...round.getElementsAnnotatedWith(names[1])].join()));
    compile('class A { @Deprecated int f; @Deprecated class In {} }', { processors: [processor] });
    expect(found).toBe('f,A.In');
  });

  test.each([
    [
      'Deprecated',
      'IllegalArgumentException: getElementsAnnotatedWith: no annotation type has the canonical name Deprecated. Did you mean java.lang.Deprecated?',
    ],
    [
      'java.lang.String',
      'IllegalArgumentException: getElementsAnnotatedWith: CLASS java.lang.String is not an annotation type',
    ],
    [compile('@interface X {}').element('X'), 'belongs to another compilation'],
    [undefined, 'TypeError'],
  ])('getElementsAnnotatedWith refuses %s', (annotation, message) => {
    expect(() => inRound((round) => round.getElementsAnnotatedWith(annotation as TypeElement))).toThrow(
      message,
    );
  });

  test('options come from an object or a Map, and any identifier is a key', () => {
    const options = new Map([
      ['__proto__', 'a'],
      ['constructor', null],
    ]);
    for (const processorOptions of [options, Object.fromEntries(options)])
      expect(inRound((_, env) => env.getOptions(), { processorOptions })).toEqual(options);
  });

  test('a mistyped option gets a suggestion', () => {
    const processors = [{ ...all, getSupportedOptions: () => ['verbose'], process() {} }];
    const [{ message }] = compile(SOURCE, { processors, processorOptions: { verbos: '1' } }).diagnostics;
    expect(message).toContain('verbos. Did you mean verbose?');
  });

  test('the messager checks its arguments', () => {
    const print =
      (...args: unknown[]) =>
      () =>
        inRound((_, env) => Reflect.apply(env.getMessager().printMessage, env.getMessager(), args));
    expect(print('error', 'text')).toThrow('expects a kind (ERROR, WARNING');
    expect(print('ERROR')).toThrow('the message as a string');
    expect(print('ERROR', 'text', 'p.A')).toThrow('expects an Element');
  });

  test('an element and annotation kept from an earlier round still give their place', () => {
    let report: () => void;
    const processor = everyRound((env, round, number) => {
      if (number > 1) return round.processingOver() && report();
      const [type] = round.getRootElements();
      const [mirror] = type.getAnnotationMirrors();
      report = () => env.getMessager().printMessage('NOTE', 'one\ntwo', type, mirror);
      writeSource(env, 'B', 'class B {}');
    });
    expect(run(processor).diagnostics).toMatchObject([{ message: 'one\ntwo', line: 1, column: 12 }]);
  });
});
