import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The files that take longest, roughly in that order. Most are short, and wait for other processes. */
const SLOW = [
  'test/javac/command-line/',
  'test/package/installed',
  'test/package/git-url',
  'test/conformance/libraries',
  'test/conformance/replay',
  'test/projects/real-processors',
  'test/projects/example',
  'test/projects/',
  'test/bodies/',
  'test/conformance/',
  'test/variations/',
  'test/javac/',
  'test/released/',
  'test/docs/',
  'test/package/',
  'test/syntax/',
];

function rankOf({ moduleId }: TestSpecification): number {
  const index = SLOW.findIndex((part) => moduleId.includes(part));
  return index < 0 ? SLOW.length : index;
}

/** In a fresh clone Vitest starts the largest files first, so the slowest would end the run with a core idle. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
