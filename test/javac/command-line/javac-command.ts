import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { scratchFolder } from '../support.js';

const DIAGNOSTIC = /^(?:(\S+):(\d+):(\d+):|-) (compiler\.(?:err|warn|note)\.[\w.-]+)(?:: (.*))?$/gm;

/** Writes files below a folder, and gives the folder. */
export function writeFiles(folder, files = {}) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

function describe(code, file, line, column, message) {
  const place = file ? ` ${basename(file)}:${line}:${column}` : '';
  return code + place + (code.endsWith('.proc.messager') ? ` ${message.split('\n')[0]}` : '');
}

/** What a compilation came to, in the form that `runJavacCommand` gives. */
export function outcomeOf({ diagnostics, generatedFiles, output }) {
  return {
    diagnostics: diagnostics.map(({ code, file, line, column, message }) =>
      describe(code, file, line, column, message),
    ),
    files: Object.fromEntries(
      generatedFiles.map(({ location, path, bytes }) => [
        `${location}/${path}`,
        Buffer.from(bytes).toString('latin1'),
      ]),
    ),
    output,
  };
}

/** Runs javac's command line on a fresh folder. `launch` is from launchers.ts. */
export async function runJavacCommand(
  sources,
  { processorPath, processors, classpath = [], args = [] },
  { launch, sourcePath },
) {
  const cwd = scratchFolder();
  writeFiles(join(cwd, 'src'), sources);
  const isModular = 'module-info.java' in sources;
  const command = [
    ...[
      '-XDrawDiagnostics',
      '-d',
      writeFiles(join(cwd, 'CLASS_OUTPUT')),
      '-s',
      writeFiles(join(cwd, 'SOURCE_OUTPUT')),
    ],
    ...['-processorpath', processorPath.join(delimiter)],
    ...(sourcePath ? ['-sourcepath', join(cwd, 'src')] : []),
    ...(classpath.length ? [isModular ? '-p' : '-cp', classpath.join(delimiter)] : []),
    ...(processors ? ['-processor', processors.join(',')] : []),
    ...args,
    ...Object.keys(sources).map((path) => join(cwd, 'src', path)),
  ];
  const [stdout, stderr] = await launch(command, cwd);
  const written = readdirSync(cwd, { recursive: true }).filter(
    (path) => /^\w+_OUTPUT/.test(path) && statSync(join(cwd, path)).isFile(),
  );
  return {
    diagnostics: Array.from(stderr.matchAll(DIAGNOSTIC), ([, file, line, column, code, message = '']) =>
      describe(code, file, line, column, message),
    ),
    files: Object.fromEntries(written.map((path) => [path, readFileSync(join(cwd, path), 'latin1')])),
    output: stdout,
  };
}
