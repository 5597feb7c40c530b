import { describe, expect, test } from 'vitest';
import { needsJdk } from '../../support/needs.js';
import { javacLengths, ourLengths } from './lengths.js';
import { shapesAt } from './shapes.js';

describe('on the shapes that generators write', () => {
  needsJdk();

  test('we never count more code than javac generates, nor over 5% less for a long method', () => {
    const program = shapesAt(17);
    const [ours, theirs] = [ourLengths(program), javacLengths(program)];
    const long = Object.keys(theirs).filter((name) => theirs[name] > 1_000 && name in ours);
    expect(long.length).toBeGreaterThanOrEqual(program.sources.length - 2);
    expect(long.filter((name) => ours[name] < 0.95 * theirs[name])).toEqual([]);
    expect(Object.keys(ours).filter((name) => !(ours[name] <= theirs[name]))).toEqual([]);
  }, 120_000);
});
