// Compiles each case of a folder with one call of the built package. It takes FOLDER GENERATED OPTIONS.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithJavac } from 'expect-java/javac';

const [folder, generates, options] = process.argv.slice(2);
for (const name of readdirSync(folder)) {
  const source = readFileSync(join(folder, name, `${name}.java`), 'utf8');
  const { diagnostics, generatedFiles } = await compileWithJavac(source, JSON.parse(options));
  const generated = generatedFiles.find(({ path }) => path === generates.replace('NAME', name));
  if (diagnostics.some(({ kind }) => kind === 'ERROR') || !generated?.content.includes(`Of${name}`))
    throw new Error(`Wrong result for ${name}: ${diagnostics.join('\n')}`);
}
