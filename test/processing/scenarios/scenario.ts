/** When (`init`, the number of the call, or `last`), what to do, and its arguments. */
export type Step = readonly [when: 'init' | 'last' | number, action: string, ...args: string[]];

/** A processor as data, which scripted-processor.ts and ScriptedProcessor.java both act out. */
export interface Script {
  supports?: string[];
  options?: string[];
  version?: string;
  claims?: boolean;
  steps?: Step[];
}

export interface Scenario {
  sources: Record<string, string>;
  processors: Script[];
  options?: Record<string, string | null>;
  resources?: Record<string, string>;
}

export type Scenarios = Record<string, Scenario>;

export const PLAIN = { 'p/A.java': 'package p; class A {}' };

/** One processor of all annotations that takes some steps. */
export const acting = (sources: Scenario['sources'], ...steps: Step[]): Scenario => ({
  sources,
  processors: [{ steps }],
});

/** The step that generates a class of the package p. */
export const generate = (when: Step[0], name: string, text = `class ${name} {}`): Step => [
  when,
  'source',
  `p.${name}`,
  `package p; ${text}`,
];
