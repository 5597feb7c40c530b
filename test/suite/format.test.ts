import { ElementFilter } from 'expect-java';
import { expect, test } from 'vitest';
import { once, writeResource, writeSource } from '../processing/support.js';
import { filesIn, folderWith, runSuite } from './support.js';

// Users keep these folders for ever. A change that makes this test fail needs a new version of the format.

const INPUTS = {
  'README.md': 'Not a case.',
  '.hidden/Broken.java': 'not Java',
  'Mark.java': 'package shared; public @interface Mark {}',
  'whole/case.json': '{ "format": 1, "processorOptions": { "greeting": "hello" } }',
  'whole/notes.txt': 'Not an input.',
  'whole/resources/in/template.txt': 'one\ntwo\n',
  'whole/expected/README.md': 'Not an expectation.',
  'whole/expected/.gitkeep': '',
  'whole/any/folder/A.java': `package p;
class A {
  @shared.Mark int a; // warning: marked a // note: see a

  // note: compiler.note.proc.messager
  // warning: marked b
  @shared.Mark int b;
  String text = "// error: in a string"; /* // error: in a block */ // Note: prose
}
`,
};

const OUTPUTS = {
  'whole/expected/p/B.java': 'package p;\nclass B {}\n',
  'whole/expected/CLASS_OUTPUT/META-INF/copy.txt': 'one\ntwo\n',
  'whole/expected/SOURCE_OUTPUT/p/Raw.java': 'not Java',
  'whole/expected/diagnostics.txt':
    'note: hello\n  world\nwarning: compiler.warn.proc.unmatched.processor.options\n',
};

const processor = once((env, round) => {
  const [filer, messager] = [env.getFiler(), env.getMessager()];
  for (const field of ElementFilter.fieldsIn(round.getElementsAnnotatedWith('shared.Mark'))) {
    messager.printWarning(`marked ${field}`, field);
    messager.printNote(`see ${field}`, field);
  }
  messager.printNote(`${env.getOptions().get('greeting')}\nworld`);
  writeSource(env, 'p.B', 'package p;\nclass B {}\n');
  writeResource(
    env,
    'META-INF/copy.txt',
    filer.getResource('CLASS_PATH', 'in', 'template.txt').getCharContent(),
  );
  filer.createResource('SOURCE_OUTPUT', 'p', 'Raw.java').openWriter().append('not Java').close();
});
const options = { processors: [processor], processorOptions: { greeting: 'overridden' } };

test.each([
  ['as written', (text: string) => text],
  ['with CRLF and a byte-order mark', (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('format 1 is read %s', async (_, save) => {
  const files = Object.entries({ ...INPUTS, ...OUTPUTS }).map(([path, text]) => [path, save(text)]);
  expect(await runSuite(folderWith(Object.fromEntries(files)), options)).toEqual({ whole: 'passed' });
});

test('format 1 is written', async () => {
  const folder = folderWith(INPUTS);
  await runSuite(folder, options, { update: true });
  expect(filesIn(folder)).toEqual({ ...INPUTS, ...OUTPUTS });
});

test.each([
  ['{ "format": 3, "later": true }', 'the only format that this version of expect-java reads'],
  ['{ "processorOption": {} }', 'Did you mean processorOptions?'],
  ['{ "release": 11 }', 'Give it "format": 2'],
  ['{ "format": 1, "except": [] }', 'Give it "format": 2'],
  ['{ "format": 2, "release": "11" }', "'release' to be a whole number"],
  ['{ "format": 2, "except": "locale" }', "'except' to be an array of strings"],
  ['{ "format": 2, "args": ["-g"] }', 'written in TypeScript'],
  ['null', 'an object of options'],
  ['{', 'case.json is not JSON'],
])('the settings %s are refused', async (settings, message) => {
  const { whole } = await runSuite(folderWith({ ...INPUTS, 'whole/case.json': settings }), options);
  expect(whole).toContain(message);
});
