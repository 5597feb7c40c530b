import { compile, java, type ProcessingEnvironment, type Processor } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

let env: ProcessingEnvironment;
const successors: Processor = {
  name: 'successors',
  getSupportedAnnotationTypes: () => ['java.lang.Deprecated'],
  init: (processingEnv) => void (env = processingEnv),
  process(_annotations, round) {
    for (const old of round.getElementsAnnotatedWith('java.lang.Deprecated')) {
      env.getMessager().printWarning(`use New${old}`, old);
      env.getFiler().createSourceFile(`New${old}`).openWriter().append(`class New${old} {}`).close();
    }
  },
};

test('a missing class resolves once it is generated', () => {
  const source = java`
    @Deprecated class Pen {
      NewPen successor;
    }
  `;
  const compilation = compile(source, { processors: [successors] });

  expect(compilation).toCompile();
  expect(compilation).toHaveWarning({ message: 'use NewPen', on: 'Pen', line: 1 });
  expect(compilation).toGenerateSource('NewPen', 'class NewPen { }');
  expect(compilation.element('Pen#successor')).toBeExactTypeOf('NewPen');
  expect(compilation.rounds.map((round) => round.rootElements.map(String))).toEqual([
    ['Pen'],
    ['NewPen'],
    [],
  ]);
});
