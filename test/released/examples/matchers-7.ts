import { compile, type ProcessingEnvironment, type Processor } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

let env: ProcessingEnvironment;
const indexer: Processor = {
  getSupportedAnnotationTypes: () => ['java.lang.Deprecated'],
  init: (processingEnv) => void (env = processingEnv),
  process(_annotations, round) {
    const [old] = round.getElementsAnnotatedWith('java.lang.Deprecated');
    if (!old) return;
    env.getMessager().printWarning(`${old} is old`, old);
    env.getMessager().printNote('wrote the index');
    env.getFiler().createSourceFile('p.Index').openWriter().append('package p; class Index {}').close();
    env.getFiler().createResource('CLASS_OUTPUT', '', 'old.txt').openWriter().append(`${old}\n`).close();
  },
};
const indexed = compile('@Deprecated class Pen {}', { processors: [indexer] });

test('diagnostics', () => {
  expect(indexed).toCompile();
  expect(indexed).not.toCompile({ warnings: false });
  expect(indexed).toHaveWarning({ message: 'is old', on: 'Pen', count: 1 });
  expect(indexed).toHaveNote(/^wrote/);
  expect(compile('class Pen { Gate gate; }')).toHaveError({ code: 'cant.resolve.location', on: 'Pen#gate' });
});

test('generated files', () => {
  expect(indexed).toGenerateSource('p.Index', 'package p; class Index { }');
  expect(indexed).toGenerateFile('old.txt', 'Pen\n');
  expect(compile('class Pen {}', { processors: [indexer] })).toGenerateNothing();
});
