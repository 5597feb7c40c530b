import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const IN_LIBRARY = /node_modules\/(?!expect-java\/)/;

/** The libraries' declarations, which no test changes. Reading them is most of a check. */
const installed = new Map<string, ts.SourceFile | undefined>();

function hostFor(project: string, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    getCurrentDirectory: () => project,
    getSourceFile(path, how) {
      if (!IN_LIBRARY.test(path)) return host.getSourceFile(path, how);
      const key = `${path} ${JSON.stringify(how, ['languageVersion', 'impliedNodeFormat'])}`;
      if (!installed.has(key)) installed.set(key, host.getSourceFile(path, how));
      return installed.get(key);
    },
  };
}

function programOf(project: string, files: string[], compilerOptions: object) {
  const settings = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'], ...compilerOptions };
  const { options, errors } = ts.convertCompilerOptionsFromJson(settings, project);
  const host = hostFor(project, options);
  const program = ts.createProgram(
    files.map((file) => join(project, file)),
    options,
    host,
  );
  return { program, host, errors };
}

/** The names that TypeScript lets a program import from a module and use as values. */
export function declaredValues(project: string, specifier: string): string[] {
  const file = 'types/values.mts';
  writeFileSync(join(project, file), `import * as all from '${specifier}'; export const values = all;`);
  const { program } = programOf(project, [file], {
    module: 'node16',
    types: [],
    noLib: true,
    lib: undefined,
  });
  const statement = program.getSourceFile(join(project, file))!.statements[1] as ts.VariableStatement;
  const type = program.getTypeChecker().getTypeAtLocation(statement.declarationList.declarations[0]!);
  return type.getProperties().map(({ name }) => name);
}

/** What `tsc` says about some files of a project and about our declarations, as with `skipLibCheck: false`. */
export function typeErrors(project: string, files: string[], compilerOptions: object): string {
  const { program, host, errors } = programOf(project, files, compilerOptions);
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => !IN_LIBRARY.test(fileName))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  return ts.formatDiagnostics([...errors, ...diagnostics], host);
}
