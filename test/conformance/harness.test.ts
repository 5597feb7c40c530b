// The comparison is worth something only if it notices differences. These tests feed it known ones.
import { describe, expect, test } from 'vitest';
import { generatedCases } from './generator/program.js';
import { type Case, digestOf, parseCases } from './harness/cases.js';
import { RECORD_COMMAND, recordingOf } from './harness/corpus.js';
import { comparable } from './harness/describe.js';
import { compareDiagnostics } from './harness/diagnostics.js';
import { type Call, contentOf, type Diagnostic, type Recording } from './harness/recording.js';
import { replay } from './harness/replay.js';
import { type Report, Tally } from './harness/tally.js';

function differingTopics(compare: (report: Report) => void): string[] {
  const topics: string[] = [];
  compare((topic, difference) => void (difference && topics.push(topic)));
  return topics;
}

const onlyCase = (text: string) => parseCases('group', text)[0] as Case;

describe('cases', () => {
  test('take the settings at the top of their file, and keep a library apart', () => {
    const text = 'model: no\n### one\nprecompile: -g\n=== A.java ===\na\n=== library/q/B.java ===\nb\n';
    expect(parseCases('group', text)).toEqual([
      {
        name: 'group/one',
        settings: { model: ['no'], precompile: ['-g'] },
        sources: [{ path: 'A.java', content: 'a\n' }],
        library: [{ path: 'q/B.java', content: 'b\n' }],
      },
    ]);
  });

  test.each([
    ['inspekt: A\n=== A.java ===\n', 'unknown setting "inspekt"'],
    ['class A {}\n', 'has no source'],
    ['=== ../A.java ===\n', 'outside its folder'],
    ['### a\n=== A.java ===\n### a\n=== A.java ===\n', 'two cases named a'],
  ])('are refused when malformed: %j', (text, message) => {
    expect(() => parseCases('group', text)).toThrow(message);
  });

  test('fail with the command to run once their text has changed', () => {
    const before = onlyCase('=== A.java ===\nclass A {}\n');
    const recording: Recording = { digest: digestOf(before), diagnostics: [], model: null, classFiles: [] };
    const recordings = new Map([['group', recording]]);
    expect(recordingOf(before, recordings)).toBe(recording);
    expect(() => recordingOf(onlyCase('=== A.java ===\nclass B {}\n'), recordings)).toThrow(RECORD_COMMAND);
  });

  test('are generated from the seed alone', () => {
    const [first, second] = generatedCases(7, 8);
    expect(generatedCases(8, 8)).toEqual([second]);
    expect(first?.sources).not.toEqual(second?.sources);
  });
});

describe('replay', () => {
  const primitive = (name: string) => ({ getKind: () => name.toUpperCase(), toString: () => name });
  const [int, long] = [primitive('int'), primitive('long')];
  const objects = ['types', 'elements', 'INT int', 'LONG long'];

  function topicsFor(ask: () => unknown, ...calls: Call[]): string[] {
    const trace = { sourcePackages: [], unstable: 0, objects, calls };
    return differingTopics((report) => replay(trace, { types: { ask }, elements: {} }, report));
  }

  test.each<[Call[3], unknown, unknown]>([
    [true, true, false],
    [null, null, undefined],
    [2, int, long],
    [
      [2, 3],
      [int, long],
      [long, int],
    ],
    [[2], [int], [int, int]],
    [{ set: [2, 3] }, new Set([long, int]), new Set([int])],
    [{ map: [[2, 3]] }, new Map([[int, long]]), new Map([[int, int]])],
    [{ constant: '1', box: 'Long' }, 1n, 1],
    [{ constant: '-0.0', box: 'Double' }, -0, 0],
  ])('tells a right answer from a wrong one: %j', (expected, right, wrong) => {
    expect(topicsFor(() => right, [0, 'ask', [], expected])).toEqual([]);
    expect(topicsFor(() => wrong, [0, 'ask', [], expected])).toEqual(['ask']);
  });

  test('takes only the exception that javac throws', () => {
    const throwing = (name: string) => () => {
      throw Object.assign(new Error(), { name });
    };
    const call: Call = [0, 'ask', [], { throws: 'IllegalArgumentException' }];
    expect(topicsFor(throwing('IllegalArgumentException'), call)).toEqual([]);
    expect(topicsFor(throwing('TypeError'), call)).toEqual(['ask']);
    expect(topicsFor(() => int, call)).toEqual(['ask']);
  });

  test('files another order under its own topic', () => {
    expect(topicsFor(() => [long, int], [0, 'ask', [], { set: [2, 3], ordered: true }])).toEqual([
      'ask order',
    ]);
  });

  test('counts a question that it could not ask as a difference', () => {
    const topics = topicsFor(() => long, [0, 'ask', [], 2], [2, 'getKind', [], 'INT']);
    expect(topics).toEqual(['ask', '(not asked: an earlier answer differed)']);
  });

  test('ignores where the text of a type puts its annotations, and nothing else', () => {
    const javacs = comparable('ARRAY @p.A("(x"),@p.B java.util.List<? extends @p.A T> @p.B []');
    expect(comparable('ARRAY java.util.@p.A("(x") @p.B List<? extends @p.A T> @p.B []')).toBe(javacs);
    expect(javacs).toBe('ARRAY java.util.List<? extends T>[]');
    expect(comparable('@p.A(1)')).toBe('@p.A(1)');
  });
});

describe('diagnostics', () => {
  const error = (code: string, line: number, column: number): Diagnostic => {
    return { kind: 'ERROR', code: `compiler.err.${code}`, message: '', file: 'p/A.java', line, column };
  };
  const warning = { ...error('', 1, 1), kind: 'WARNING', code: 'compiler.warn.strictfp' };
  const duplicate = error('already.defined', 2, 5);

  test.each<[string, Diagnostic[], Diagnostic[], string[]]>([
    ['the same error', [duplicate], [duplicate], []],
    ['a missing error', [duplicate], [], ['errors']],
    ['another line', [duplicate], [{ ...duplicate, line: 3 }], ['errors']],
    ['another code', [duplicate], [error('duplicate.class', 2, 5)], ['errors']],
    ['another column', [duplicate], [{ ...duplicate, column: 6 }], ['error columns']],
    ['a syntax error', [error('expected', 2, 5), error('premature.eof', 9, 1)], [error('syntax', 2, 8)], []],
    ['a missing warning', [warning], [], ['warnings']],
  ])('%s', (_, javacs, ours, topics) => {
    expect(differingTopics((report) => compareDiagnostics(javacs, ours, report))).toEqual(topics);
  });

  test('may be reworded between recordings, but not moved', () => {
    const content = (diagnostic: Diagnostic) =>
      contentOf({ digest: '', diagnostics: [diagnostic], model: null, classFiles: [] });
    expect(content({ ...duplicate, message: 'other words' })).toBe(content(duplicate));
    expect(content({ ...duplicate, line: 3 })).not.toBe(content(duplicate));
  });
});

test('a case is exact only if all its answers agree', () => {
  const tally = new Tally(1);
  expect(tally.isExact).toBe(false);
  tally.reportFor('one')('erasure', null);
  expect(tally.isExact).toBe(true);
  tally.reportFor('two')('erasure', () => 'how');
  expect(tally.isExact).toBe(false);
  expect(tally.differences()).toBe('erasure: 1 of 2 differ, in 1 case(s)\n    two: how');
  expect(tally.score()).toBe('1 of 2 cases exact; 1 of 2 answers differ from javac');
});
