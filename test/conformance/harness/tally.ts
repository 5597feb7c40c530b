/** Called once for each question, with null where the answers agree, or else a way to show how they differ. */
export type Report = (topic: string, difference: (() => string) | null) => void;

interface Topic {
  asked: number;
  differing: number;
  cases: Set<string>;
  examples: string[];
}

const MAX_EXAMPLE_LENGTH = 2000;

/** A question with both answers. */
export const sideBySide = (question: string, javac: string, ours: string): string =>
  `${question}\n      javac: ${javac}\n      ours:  ${ours}`;

/** Counts agreeing and differing answers by topic. */
export class Tally {
  private readonly topics = new Map<string, Topic>();
  private readonly cases = new Set<string>();
  private readonly inexact = new Set<string>();

  constructor(private readonly examplesPerTopic: number) {}

  /** Whether there was a case, and every answer agreed. */
  get isExact(): boolean {
    return this.cases.size > 0 && this.inexact.size === 0;
  }

  /** Takes the reports about one case. */
  reportFor(name: string): Report {
    this.cases.add(name);
    return (title, difference) => {
      const topic = this.topics.get(title) ?? { asked: 0, differing: 0, cases: new Set(), examples: [] };
      this.topics.set(title, topic);
      topic.asked++;
      if (difference === null) return;
      topic.differing++;
      this.inexact.add(name);
      // Once several cases are in play, an example from each says more than many from the first.
      const isNews = this.cases.size === 1 || !topic.cases.has(name);
      topic.cases.add(name);
      const example = isNews && topic.examples.length < this.examplesPerTopic ? difference() : '';
      if (example) topic.examples.push(`    ${name}: ${example.slice(0, MAX_EXAMPLE_LENGTH)}`);
    };
  }

  /** The topics with differences, each with its examples. Empty where all answers agree. */
  differences(): string {
    return [...this.topics]
      .filter(([, { differing }]) => differing > 0)
      .sort(([a], [b]) => a.localeCompare(b))
      .flatMap(([title, { asked, differing, cases, examples }]) => [
        `${title}: ${differing} of ${asked} differ, in ${cases.size} case(s)`,
        ...examples,
      ])
      .join('\n');
  }

  /** Whole cases come first: most single answers are easy, so their share flatters. */
  score(): string {
    const sum = (count: 'asked' | 'differing') => [...this.topics.values()].reduce((n, t) => n + t[count], 0);
    const exact = `${this.cases.size - this.inexact.size} of ${this.cases.size} cases exact`;
    return `${exact}; ${sum('differing')} of ${sum('asked')} answers differ from javac`;
  }
}
