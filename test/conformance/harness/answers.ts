import { comparable, describe } from './describe.js';
import { isCompared } from './platform.js';
import type { Answer, Constant, Trace } from './recording.js';

const TYPE_ELEMENT = /^(CLASS|INTERFACE|ENUM|RECORD|ANNOTATION_TYPE) /;

/** The JavaScript value of a Java constant. */
export function valueOf({ constant, box }: Constant): unknown {
  if (box === 'Long') return BigInt(constant);
  if (box === 'Boolean') return constant === 'true';
  return box === 'String' || box === 'Character' ? constant : Number(constant);
}

/** Our answer as text. */
export function show(value: unknown): string {
  if (value instanceof Map) return `[${[...value].map(([k, v]) => `${describe(k)}=${v}`).join(', ')}]`;
  if (value instanceof Set || Array.isArray(value)) return `[${[...value].map(show).join(', ')}]`;
  return typeof value === 'string' ? JSON.stringify(value) : describe(value);
}

/** Compares answers with javac's, and learns from them which of our objects stands for which of javac's. */
export class Answers {
  readonly counterparts = new Map<number, unknown>();
  private readonly keys: string[];

  constructor(private readonly trace: Trace) {
    this.keys = trace.objects.map(comparable);
  }

  /** javac's answer as text. */
  show(answer: Answer): string {
    if (typeof answer === 'number') return this.trace.objects[answer] ?? '';
    if (answer === null || typeof answer !== 'object') return JSON.stringify(answer);
    if (Array.isArray(answer)) return `[${answer.map((item) => this.show(item)).join(', ')}]`;
    if ('set' in answer) return this.show(answer.set);
    if ('throws' in answer) return `throws ${answer.throws}`;
    if ('box' in answer) return `${answer.box} ${JSON.stringify(answer.constant)}`;
    return `[${answer.map.map(([key, value]) => `${this.show(key)}=${this.show(value)}`).join(', ')}]`;
  }

  /** Whether the answers agree, apart from the order of sets and maps. */
  agree(expected: Answer, actual: unknown): boolean {
    if (typeof expected === 'number') return this.adopt(expected, actual);
    if (expected === null || typeof expected !== 'object') return expected === actual;
    if (Array.isArray(expected)) return Array.isArray(actual) && this.sameList(expected, this.items(actual));
    if ('throws' in expected) return false;
    if ('box' in expected) return Object.is(valueOf(expected), actual);
    if ('map' in expected) return actual instanceof Map && this.sameMap(expected.map, actual);
    return (Array.isArray(actual) || actual instanceof Set) && this.sameSet(expected.set, this.items(actual));
  }

  /** Whether answers that agree also have the same order; null where the order is not compared apart. */
  agreeInOrder(method: string, expected: Answer, actual: unknown): boolean | null {
    if (expected === null || typeof expected !== 'object' || Array.isArray(expected)) return null;
    let theirs: (number | string)[] = [];
    if ('map' in expected) theirs = expected.map.map(([key]) => key);
    else if ('set' in expected && expected.ordered) theirs = expected.set;
    if (theirs.length < 2) return null;
    const ours = actual instanceof Map ? [...actual.keys()] : this.items(actual as Iterable<unknown>);
    // javac puts member types first, and we do not.
    const counts = (key: string) => method !== 'getEnclosedElements' || !TYPE_ELEMENT.test(key);
    const order = (keys: string[]) => keys.filter(counts).join('\n');
    return order(theirs.map((item) => this.keyOf(item))) === order(ours.map(keyOfOurs));
  }

  /** The items that only one side has, which say more than two long lists. */
  showSurplus(expected: (number | string)[], actual: Iterable<unknown>): [javac: string, ours: string] {
    const ours = this.items(actual).map(keyOfOurs);
    const theirs = expected
      .map((item) => this.keyOf(item))
      .filter((key) => !ours.includes(key) || ours.splice(ours.indexOf(key), 1).length === 0);
    return [`also has [${theirs.join(', ')}]`, `also has [${ours.join(', ')}]`];
  }

  private keyOf(item: number | string): string {
    return typeof item === 'number' ? (this.keys[item] ?? '') : item;
  }

  private items(actual: Iterable<unknown>): unknown[] {
    return [...actual].filter((item) => isCompared(item, this.trace));
  }

  private adopt(id: number, actual: unknown): boolean {
    if (actual === null || typeof actual !== 'object') return false;
    if (this.counterparts.get(id) === actual) return true;
    if (this.keys[id] !== keyOfOurs(actual)) return false;
    if (!this.counterparts.has(id)) this.counterparts.set(id, actual);
    return true;
  }

  // These compare every item, also after a difference, so that later questions can still be asked.

  private sameList(expected: Answer[], actual: unknown[]): boolean {
    const results = expected.map((item, index) => this.agree(item, actual[index]));
    return actual.length === expected.length && results.every(Boolean);
  }

  private sameSet(expected: (number | string)[], actual: unknown[]): boolean {
    const byKey = new Map<string, unknown[]>();
    for (const item of actual) {
      const key = keyOfOurs(item);
      byKey.set(key, [...(byKey.get(key) ?? []), item]);
    }
    const results = expected.map((item) => this.agree(item, byKey.get(this.keyOf(item))?.shift()));
    return actual.length === expected.length && results.every(Boolean);
  }

  private sameMap(expected: [number, number][], actual: Map<unknown, unknown>): boolean {
    const byKey = new Map([...actual].map(([key, value]) => [keyOfOurs(key), { key, value }]));
    const results = expected.map(([key, value]) => {
      const entry = byKey.get(this.keyOf(key));
      return this.adopt(key, entry?.key) && this.adopt(value, entry?.value);
    });
    return actual.size === expected.length && results.every(Boolean);
  }
}

const keyOfOurs = (value: unknown): string => comparable(describe(value));
