import { join } from 'node:path';
import ts from 'typescript';

/** What `tsc` says about some files of a project and about our declarations, as with `skipLibCheck: false`. */
export function typeErrors(project: string, files: string[], compilerOptions: object): string {
  const settings = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'], ...compilerOptions };
  const { options, errors } = ts.convertCompilerOptionsFromJson(settings, project);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  const program = ts.createProgram(
    files.map((file) => join(project, file)),
    options,
    host,
  );
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!expect-java\/)/.test(fileName))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  return ts.formatDiagnostics([...errors, ...diagnostics], host);
}
