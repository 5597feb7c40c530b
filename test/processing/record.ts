// Runs the scenarios on javac 17 and stores its traces. With --check, fails if the stored ones differ.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jdk17 } from '../support/machine.js';
import { recordingOf, TOPICS } from './scenarios/index.js';
import type { Scenario } from './scenarios/scenario.js';

function commandsOf({ sources, resources = {}, options = {}, processors }: Scenario): unknown[][] {
  return [
    ...Object.entries(sources).map((entry) => ['source', ...entry]),
    ...Object.entries(resources).map((entry) => ['resource', ...entry]),
    ...Object.entries(options).map(([key, value]) => [
      'argument',
      `-A${key}${value === null ? '' : `=${value}`}`,
    ]),
    ...processors.flatMap(
      ({ supports = ['*'], options = [], version = 'RELEASE_17', claims, steps = [] }) => [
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

function askJavac(jdk: string, scenarios: Scenario[]): string[][] {
  const scratch = mkdtempSync(join(tmpdir(), 'expect-java-rounds-'));
  try {
    const sources = ['Recorder', 'ScriptedProcessor'].map((name) =>
      fileURLToPath(new URL(`javac/${name}.java`, import.meta.url)),
    );
    execFileSync(join(jdk, 'bin/javac'), ['-d', scratch, ...sources]);
    const input = scenarios
      .flatMap(commandsOf)
      .map((fields) => fields.map((field) => encodeURIComponent(String(field))).join(' '))
      .join('\n');
    const args = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', scratch, 'Recorder', scratch];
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

if (!jdk17) throw new Error('Recording needs JDK 17.');
const traces = askJavac(jdk17, Object.values(TOPICS).flatMap(Object.values));
for (const [topic, scenarios] of Object.entries(TOPICS)) {
  const recorded = Object.fromEntries(Object.keys(scenarios).map((name) => [name, traces.shift()]));
  const text = `${JSON.stringify(recorded, null, 1)}\n`;
  if (!process.argv.includes('--check')) writeFileSync(recordingOf(topic), text);
  else if (readFileSync(recordingOf(topic), 'utf8') !== text) {
    console.error(
      `javac's traces of "${topic}" differ from the recorded ones. Run npm run record:processing.`,
    );
    process.exitCode = 1;
  }
}
