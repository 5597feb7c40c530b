import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { processor } from '../javac/support.js';
import { needsJdk } from '../support/needs.js';
import { filesIn, folderWith, runSuite } from './support.js';

// Users keep such folders for ever, so format-2/ must never be stored anew. A change that fails here needs a new format.

needsJdk();

const STORED = fileURLToPath(new URL('format-2', import.meta.url));
const STAMPER = processor(String.raw`
  Element type = round.getRootElements().iterator().next();
  try (Writer out = filer.createSourceFile("p.Stamp", type, type.getEnclosedElements().get(1)).openWriter()) {
    out.write("package p;\n\n// Level " + processingEnv.getSourceVersion() + "\n");
    out.write("@javax.annotation.processing.Generated(value = \"P\", date = \"" + java.time.Instant.now() + "\", comments = \"" + Runtime.version() + "\")\n");
    out.write("class Stamp { String id = \"id-" + System.nanoTime() + "\"; }\n");
  }
  FileObject file = filer.createResource(CLASS_OUTPUT, "", "stamp.properties");
  Properties properties = new Properties();
  properties.put("key", "" + processingEnv.getOptions().get("key"));
  try (OutputStream out = file.openOutputStream()) { properties.store(out, "Stamps"); }
  messager.printMessage(Diagnostic.Kind.NOTE, "wrote " + file.toUri());
  messager.printMessage(Diagnostic.Kind.NOTE, "stamped as id-" + System.nanoTime(), type);`);
const options = {
  processors: [STAMPER],
  args: ['--release', '17'],
  ignore: [/(?<=id-)\d+/],
  exact: true,
  origins: true,
};

function copy(): string {
  const folder = folderWith({});
  cpSync(STORED, folder, { recursive: true });
  return folder;
}

test('format 2 is read', async () => {
  expect(await runSuite(copy(), options)).toEqual({ plain: 'passed', stamped: 'passed' });
});

test('format 2 is written', async () => {
  const folder = copy();
  for (const name of ['plain', 'stamped']) rmSync(join(folder, name, 'expected'), { recursive: true });
  await runSuite(folder, options, { update: true });
  expect(filesIn(folder)).toEqual(filesIn(STORED));
});
