// Checks the sources of real libraries, which must give no error. README.md has the options.
import { parseArgs } from 'node:util';
import { LIBRARY_NAMES, openLibrary, packageOf } from './harness/libraries.js';
import { withJavac } from './harness/oracle.js';
import { ourFaults } from './harness/ours.js';
import type { Fault, Program } from './harness/program.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: 'string', multiple: true },
    file: { type: 'string', multiple: true },
    apart: { type: 'boolean' },
    declarations: { type: 'boolean' },
    javac: { type: 'boolean' },
    show: { type: 'string', default: '3' },
  },
});
if (!/^\d+$/.test(flags.show)) throw new Error(`--show takes a number, not "${flags.show}"`);

const isChosen = (path: string) =>
  (flags.package?.some((name) => `${packageOf(path)}.`.startsWith(`${name}.`)) ?? true) &&
  (flags.file?.some((part) => path.includes(part)) ?? true);

function groupBy<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items)
    (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))).push(item);
  return [...groups];
}

function show({ name, sources }: Program, { file, line, column, message }: Fault): string {
  const text = sources.find(({ path }) => path === file)?.content.split('\n', line)[line - 1] ?? '';
  return `  ${name} ${file}:${line}:${column}\n    | ${text.trim()}\n    ${message.replaceAll('\n', '\n    ')}`;
}

const errors: { code: string; text: string }[] = [];
let files = 0;

await withJavac(async (ask) => {
  for (const name of positionals.length > 0 ? positionals : LIBRARY_NAMES) {
    const library = await openLibrary(name);
    const paths = library.paths.filter(isChosen);
    if (paths.length === 0) continue;
    const [start, before] = [performance.now(), errors.length];
    for (const [, batch] of groupBy(paths, flags.apart ? packageOf : () => name)) {
      const program = library.programOf(batch);
      const faults = flags.javac
        ? await ask(program)
        : ourFaults(program, flags.declarations ? 'skip' : 'check');
      for (const fault of faults) errors.push({ code: fault.code, text: show(program, fault) });
    }
    files += paths.length;
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(`${name}: ${paths.length} files, ${errors.length - before} errors, ${seconds} s`);
  }
});

if (files === 0) throw new Error('No source file matches');
for (const [code, own] of groupBy(errors, ({ code }) => code).sort(([, a], [, b]) => b.length - a.length)) {
  // Errors that are far apart are more likely to have different causes.
  const step = Math.ceil(own.length / Number(flags.show));
  const examples = own.filter((_, index) => flags.show !== '0' && index % step === 0);
  console.log([`## ${code}: ${own.length}`, ...examples.map(({ text }) => text)].join('\n'));
}
console.log(`${files} files, ${errors.length} errors`);
process.exitCode = errors.length > 0 ? 1 : 0;
