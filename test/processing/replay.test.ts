import { readFileSync } from 'node:fs';
import { compile, type Diagnostic } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { changesAt, recordingOf, RELEASES, TOPICS } from './scenarios/index.js';
import type { Scenario } from './scenarios/scenario.js';
import { ScriptedProcessor } from './scripted-processor.js';

function describeDiagnostic({ kind, code, message, file, line, column }: Diagnostic): string {
  const place = file === null ? '' : ` ${file}:${line}:${column}`;
  return `${kind} ${code}${place}${code.endsWith('.proc.messager') ? ` ${message}` : ''}`;
}

function traceOf({ sources, processors, options, resources }: Scenario, release?: number): string[] {
  const trace: string[] = [];
  const { diagnostics, generatedFiles } = compile(
    Object.entries(sources).map(([path, content]) => ({ path, content })),
    {
      processors: processors.map((script, i) => new ScriptedProcessor(`P${i}`, script, trace)),
      processorOptions: options,
      resources,
      release,
    },
  );
  const files = generatedFiles
    .filter(({ content }) => content !== '')
    .map(({ location, path, content }) => `file ${location}/${path}: ${content}`);
  return [...trace, ...diagnostics.map(describeDiagnostic), ...files.sort()];
}

const isCompilerError = (line: string) => /^ERROR compiler\.err\.(?!proc\.)/.test(line);

/** Evens out two known differences: we have one code for syntax errors, and list the compiler's errors by place. */
function comparable(trace: string[]): string[] {
  const lines = trace.map((line) => line.replace(/\.(?:expected|syntax) (\S+):\d+$/, '.syntax $1'));
  const errors = lines.filter(isCompilerError).sort();
  return lines.map((line) => (isCompilerError(line) ? errors.shift() : line));
}

const read = (file: URL) => JSON.parse(readFileSync(file, 'utf8'));

describe.each([undefined, ...RELEASES.slice(1)])('at release %s', (release) => {
  describe.each(Object.entries(TOPICS))('%s, as in javac', (topic, scenarios) => {
    const recorded = { ...read(recordingOf(topic)), ...(release && read(changesAt(release))[topic]) };

    test.each(Object.entries(scenarios))('%s', (name, scenario) => {
      expect(comparable(traceOf(scenario, release))).toEqual(comparable(recorded[name]));
    });
  });
});
