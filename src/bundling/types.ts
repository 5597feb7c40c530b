import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'tsup';
import ts from 'typescript';
import { entry } from './entries.js';

const UNBUNDLED = 'dist/unbundled';

/**
 * Declares the types once, as CommonJS, which an ES module can import too. A class with private members is
 * the same type only where it comes from the same declaration.
 */
export async function declareTypes(): Promise<void> {
  await build({ config: false, entry: declareEachFile(), format: 'cjs', dts: { only: true } });
  rmSync(UNBUNDLED, { recursive: true });
  for (const file of readdirSync('dist').filter((name) => name.endsWith('.d.cts')))
    edit(`dist/${file}`, (text) => withoutUnused(withoutElementInfo(text)));

  const engine = createRequire(import.meta.url)(resolve('dist/engine.cjs'));
  for (const name of Object.keys(entry)) {
    if (name in engine) edit(`dist/${name}.d.cts`, (text) => withTypeOnlyExports(text, engine[name]));
    // Vitest's entry point must augment the types that `import` resolves to.
    const isCopy = name.startsWith('vitest');
    const text = isCopy ? readFileSync(`dist/${name}.d.cts`, 'utf8') : `export * from './${name}.cjs';\n`;
    writeFileSync(`dist/${name}.d.ts`, text);
  }
  // The plugin registers the matchers, so it brings their types.
  edit('dist/vitest-plugin.d.ts', (text) => `import './vitest.js';\n${text}`);
}

/** Gives the declarations of the entry points. tsup would read all the sources anew for each of their folders. */
function declareEachFile(): Record<string, string> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const emitting = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: UNBUNDLED,
  };
  // `npm run typecheck` does the checking.
  const { diagnostics } = ts
    .createProgram(Object.values(entry), { ...options, ...emitting, noCheck: true })
    .emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return Object.fromEntries(
    Object.entries(entry).map(([name, file]) => [name, `${UNBUNDLED}/${file.replace(/\.ts$/, '.d.ts')}`]),
  );
}

function edit(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}

/** Only internal members use this type parameter, but `stripInternal` cannot take it out. */
const withoutElementInfo = (text: string): string => text.replace(/\bBaseElement<[^<>]*>/g, 'BaseElement');

/** Keeps the declarations that an export leads to. */
function withoutUnused(text: string): string {
  const { statements } = ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest);
  const kept = new Set(statements.filter((statement) => nameOf(statement) === undefined));
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    for (const statement of statements) if (nameOf(statement) === node.text) kept.add(statement);
  };
  kept.forEach(visit);
  const texts = statements.filter((one) => kept.has(one)).map(({ pos, end }) => text.slice(pos, end));
  return `${texts.join('')}\n`;
}

function nameOf(statement: ts.Statement): string | undefined {
  if (ts.isModuleDeclaration(statement)) return undefined;
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return (declaration as { name?: ts.Identifier }).name?.text;
}

/** The bundler drops `type` from the export of a class, which then passes for a value. */
function withTypeOnlyExports(text: string, values: object): string {
  const mark = (item: string): string =>
    item.startsWith('type ') || item.split(' ').at(-1)! in values ? item : `type ${item}`;
  return text.replace(
    /^export \{ (.*?) \}/gm,
    (_, list: string) => `export { ${list.split(', ').map(mark).join(', ')} }`,
  );
}
