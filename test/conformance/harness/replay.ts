import { Answers, show, valueOf } from './answers.js';
import { call } from './describe.js';
import type { Answer, Argument, Trace } from './recording.js';
import { type Report, sideBySide } from './tally.js';

const KIND_OF_BOX = new Map([
  ['Integer', 'INT'],
  ['Character', 'CHAR'],
  ['String', 'DECLARED'],
]);

/** A visitor of any kind whose methods return their own names. */
const NAMING_VISITOR = new Proxy(
  {},
  { get: (_, name) => (String(name).startsWith('visit') ? () => name : undefined) },
);

function put(target: unknown, method: string, args: unknown[]): unknown {
  return method === 'accept' ? call(target, method, NAMING_VISITOR, null) : call(target, method, ...args);
}

function argumentsFor(argument: Argument, answers: Answers): unknown[] {
  if (typeof argument === 'number') return [answers.counterparts.get(argument)];
  if (argument === null || typeof argument === 'string') return [argument];
  return [valueOf(argument), KIND_OF_BOX.get(argument.box) ?? argument.box.toUpperCase()];
}

const isObject = (answer: Answer) => answer !== null && typeof answer === 'object';

function showBoth(answers: Answers, expected: Answer, actual: unknown): [string, string] {
  if (isObject(expected) && 'set' in expected && (Array.isArray(actual) || actual instanceof Set)) {
    return answers.showSurplus(expected.set, actual);
  }
  return [answers.show(expected), show(actual)];
}

/** Puts the questions of a trace to our model, and reports on each. */
export function replay(trace: Trace, model: { types: unknown; elements: unknown }, report: Report): void {
  const answers = new Answers(trace);
  answers.counterparts.set(0, model.types).set(1, model.elements);
  const isUnknown = (argument: Argument) =>
    typeof argument === 'number' && !answers.counterparts.has(argument);

  for (const [target, method, args, expected, subject] of trace.calls) {
    if (isUnknown(target) || args.some(isUnknown)) {
      report('(not asked: an earlier answer differed)', () => '');
      continue;
    }
    const topic = subject ? `${method} (${subject})` : method;
    const difference = (sides: () => [string, string]) => () => {
      const shown = args.map((argument) => answers.show(argument)).join(' | ');
      return sideBySide(`(${answers.show(target)}).${method}(${shown})`, ...sides());
    };
    try {
      const values = args.flatMap((argument) => argumentsFor(argument, answers));
      const actual = put(answers.counterparts.get(target), method, values);
      if (!answers.agree(expected, actual)) {
        report(
          topic,
          difference(() => showBoth(answers, expected, actual)),
        );
        continue;
      }
      report(topic, null);
      const inOrder = answers.agreeInOrder(method, expected, actual);
      if (inOrder === null) continue;
      report(`${method} order`, inOrder ? null : difference(() => [answers.show(expected), show(actual)]));
    } catch (error) {
      const foreseen =
        isObject(expected) && 'throws' in expected && (error as Error).name === expected.throws;
      report(topic, foreseen ? null : difference(() => [answers.show(expected), showThrown(error)]));
    }
  }
}

/** An error with the place that threw it. */
export function showThrown(error: unknown): string {
  const frame = error instanceof Error ? /^\s+(at .*)$/m.exec(error.stack ?? '')?.[1] : undefined;
  return `throws ${error} ${frame ?? ''}`;
}
