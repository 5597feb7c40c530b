import type { ProcessingEnvironment, Processor, RoundEnvironment } from 'expect-java';

type Work = (env: ProcessingEnvironment, round: RoundEnvironment, number: number) => unknown;

/** A processor of all annotations that works in every round. */
export function everyRound(work: Work): Processor {
  let env: ProcessingEnvironment;
  let number = 0;
  return {
    getSupportedAnnotationTypes: () => ['*'],
    init: (given) => void ([env, number] = [given, 0]),
    process: (_, round) => void work(env, round, ++number),
  };
}

/** A processor of all annotations that works in the first round. */
export const once = (work: Work) =>
  everyRound((env, round, number) => number === 1 && work(env, round, number));

export const writeSource = (env: ProcessingEnvironment, name: string, text: string) =>
  env.getFiler().createSourceFile(name).openWriter().append(text).close();

export const writeResource = (env: ProcessingEnvironment, path: string, text: string) =>
  env.getFiler().createResource('CLASS_OUTPUT', '', path).openWriter().append(text).close();
