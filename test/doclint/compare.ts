// Compares the option doclint with javac's, on real code or random comments. README.md describes the arguments.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { Archive } from '../../src/classfile/containers/archive.js';
import { compile, mavenJars, sourceDir } from '../../src/index.js';
import { compileWithJavac } from '../../src/javac/index.js';
import { referenceJdk } from '../support/reference-jdk.js';
import { findingsOf, GROUPS as doclint } from './cases.js';
import { FRAGMENTS } from './fragments.js';

/** Libraries by their coordinates, each with the jars that it needs after a `+`. */
const SETS = {
  /** Those that doclint was fixed against. */
  fixed: [
    'org.apache.commons:commons-lang3:3.1',
    'commons-collections:commons-collections:3.2.1',
    'junit:junit:4.11+org.hamcrest:hamcrest-core:1.3',
    'joda-time:joda-time:2.1+org.joda:joda-convert:1.2',
    'com.google.guava:guava:12.0+com.google.code.findbugs:jsr305:1.3.9',
    'com.fasterxml.jackson.core:jackson-core:2.2.3',
    'org.antlr:antlr4-runtime:4.5',
    'com.google.protobuf:protobuf-java:2.5.0',
  ],
  /** Those that the manual's figure was taken on, before any fix that they led to. */
  unseen: [
    'commons-io:commons-io:2.0.1',
    'org.apache.commons:commons-math:2.1',
    'com.google.code.gson:gson:2.2.4',
    'org.jsoup:jsoup:1.7.2',
    'org.apache.httpcomponents:httpcore:4.2.5',
    'org.apache.lucene:lucene-core:3.6.2',
    'org.yaml:snakeyaml:1.12',
    'org.jdom:jdom:1.1.3+jaxen:jaxen:1.1.6',
    'org.codehaus.jackson:jackson-core-asl:1.9.13',
    'com.google.api.grpc:proto-google-common-protos:1.0.0+com.google.protobuf:protobuf-java:3.4.0',
    'org.apache.parquet:parquet-format-structures:1.11.0+org.apache.thrift:libthrift:0.12.0+org.slf4j:slf4j-api:1.7.36+javax.annotation:javax.annotation-api:1.3.2',
  ],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { release: { type: 'string', default: '17' }, show: { type: 'string', default: '8' } },
});
const release = Number(values.release);

function randomComments(seed: number) {
  const texts = fc.array(fc.constantFrom(...FRAGMENTS), { minLength: 2, maxLength: 7 });
  const classes = fc
    .sample(texts, { seed, numRuns: 1000, unbiased: true })
    .map(
      (parts, i) =>
        `class A${i} {\n/** ${parts.join('')}${i % 2 ? '\n' : ''} */\nint a(int a) { return a; } }`,
    );
  return { sources: { 'A.java': classes.join('\n') }, classpath: [] };
}

async function inputOf(name: string) {
  if (/^\d+$/.test(name)) return randomComments(Number(name));
  const [first, ...needed] = name.split('+');
  const classpath = needed.length > 0 ? await mavenJars(needed) : [];
  if (existsSync(first)) return { sources: sourceDir(first), classpath };
  const archive = new Archive((await mavenJars(`${first}:sources`))[0]);
  const paths = [...archive.names()].filter((path) => /^[\w/]+\/([\w$]+|package-info)\.java$/.test(path));
  return { sources: paths.map((path) => ({ path, content: archive.read(path).toString() })), classpath };
}

/** What `some` has and `others` lack, where each finding can stand for one on its line. */
function lacking(some, others) {
  const keyOf = ({ file, line, kind }) => `${file}:${line}:${kind}`;
  const left = new Map();
  for (const one of others) left.set(keyOf(one), (left.get(keyOf(one)) ?? 0) + 1);
  return some.filter((one) => left.set(keyOf(one), (left.get(keyOf(one)) ?? 0) - 1).get(keyOf(one)) < 0);
}

const totals = {};
for (const name of positionals.flatMap((one) => SETS[one] ?? one)) {
  const { sources, classpath } = await inputOf(name);
  const args = ['-proc:none', '-Xmaxerrs', '999999', '-Xmaxwarns', '999999'];
  const options = { classpath, doclint, release };
  const theirs = findingsOf(
    await compileWithJavac(sources, { ...options, jdk: referenceJdk(release), args, timeout: 600_000 }),
  );
  const ours = findingsOf(compile(sources, options));
  const [missed, added] = [lacking(theirs, ours), lacking(ours, theirs)];
  for (const kind of ['ERROR', 'WARNING']) {
    const counts = [theirs, missed, added].map((all) => all.filter((one) => one.kind === kind).length);
    totals[kind] = counts.map((count, i) => count + (totals[kind]?.[i] ?? 0));
    console.log(
      `${name.split('+')[0]}: ${counts[0]} of kind ${kind} from javac, ${counts[1]} missed, ${counts[2]} false`,
    );
  }
  for (const [label, all] of Object.entries({ missed, false: added }))
    for (const one of all.slice(0, Number(values.show))) console.log(`${label}: ${one}`);
}
for (const [kind, [all, missed, added]] of Object.entries(totals))
  console.log(`In all: ${all} of kind ${kind} from javac, ${missed} missed, ${added} false`);
