// Runs the scenarios on javac 17 and 25 and stores the traces. With --check, fails if the stored ones differ.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { JavaLevel } from '../../src/source/releases.js';
import { quickJvm, referenceJdk } from '../support/reference-jdk.js';
import { changesAt, recordingOf, RELEASES, TOPICS } from './scenarios/index.js';
import type { Scenario } from './scenarios/scenario.js';

function commandsOf(
  { sources, resources = {}, options = {}, processors }: Scenario,
  release: number,
): unknown[][] {
  return [
    // For its own release javac runs as in a plain build, and sees all of its JDK.
    ...(new JavaLevel(release).javac === release ? [] : [['argument', `--release=${release}`]]),
    ...Object.entries(sources).map((entry) => ['source', ...entry]),
    ...Object.entries(resources).map((entry) => ['resource', ...entry]),
    ...Object.entries(options).map(([key, value]) => [
      'argument',
      `-A${key}${value === null ? '' : `=${value}`}`,
    ]),
    ...processors.flatMap(
      ({ supports = ['*'], options = [], version = `RELEASE_${release}`, claims, steps = [] }) => [
        ['processor'],
        ['supports', ...supports],
        ['options', ...options],
        ['version', version],
        ...(claims ? [['claims']] : []),
        ...steps.map((step) => ['step', ...step]),
      ],
    ),
    ['run'],
  ];
}

function askJavac(release: number, scenarios: Scenario[]): string[][] {
  const jdk = referenceJdk(release);
  const scratch = mkdtempSync(join(tmpdir(), 'expect-java-rounds-'));
  try {
    const sources = ['Recorder', 'ScriptedProcessor'].map((name) =>
      fileURLToPath(new URL(`javac/${name}.java`, import.meta.url)),
    );
    execFileSync(join(jdk, 'bin/javac'), [
      ...quickJvm(jdk).map((arg) => `-J${arg}`),
      '-d',
      scratch,
      ...sources,
    ]);
    const input = scenarios
      .flatMap((scenario) => commandsOf(scenario, release))
      .map((fields) => fields.map((field) => encodeURIComponent(String(field))).join(' '))
      .join('\n');
    const args = [...quickJvm(jdk), '-cp', scratch, 'Recorder', scratch];
    const lines = execFileSync(join(jdk, 'bin/java'), args, { input, encoding: 'utf8' }).split('\n');
    return lines.map((line) =>
      line
        .split('&')
        .filter(Boolean)
        .map((field) => decodeURIComponent(field.replaceAll('+', ' '))),
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

type Traces = Record<string, Record<string, string[]>>;

/** The trace of each scenario, by topic and name. */
function tracesAt(release: number): Traces {
  const traces = askJavac(release, Object.values(TOPICS).flatMap(Object.values));
  const named = (scenarios: object) =>
    Object.fromEntries(Object.keys(scenarios).map((name) => [name, traces.shift()!]));
  return Object.fromEntries(Object.entries(TOPICS).map(([topic, scenarios]) => [topic, named(scenarios)]));
}

function changes(before: Traces, after: Traces): Traces {
  return Object.fromEntries(
    Object.entries(after).map(([topic, traces]) => {
      const changed = Object.entries(traces).filter(
        ([name, trace]) => !isDeepStrictEqual(trace, before[topic]![name]),
      );
      return [topic, Object.fromEntries(changed)];
    }),
  );
}

function store(file: URL, content: object): void {
  const text = `${JSON.stringify(content, null, 1)}\n`;
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(
      `javac's traces differ from those in ${fileURLToPath(file)}. Run npm run record:processing.`,
    );
    process.exitCode = 1;
  }
}

const [first, ...later] = RELEASES;
const base = tracesAt(first!);
for (const [topic, traces] of Object.entries(base)) store(recordingOf(topic), traces);
if (!process.env.EXPECT_JAVA_NO_JDK25) {
  for (const release of later) store(changesAt(release), changes(base, tracesAt(release)));
}
