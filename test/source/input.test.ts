import { symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, elementTree, java, sourceDir, SourceError, sourceFile, type Sources } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { scratch } from '../classfile/support/scratch.js';

const CLEAN = `package zoo;
/** Kühe
 * à 5 € */
public class Herd {
        static final String TEXT = """
            crème
            """;
        int größe; Missing lost;
}
`;

function digest(sources: Sources) {
  const model = compile(sources, { allowErrors: true });
  return {
    tree: String(elementTree(model.element('zoo.Herd'), { docComments: true })),
    errors: model.diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`),
  };
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = Buffer.from(CLEAN.replace('€', '\x80'), 'latin1');

describe('files as people save them', () => {
  test.each<[string, Buffer | string, string?]>([
    ['UTF-8', CLEAN],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['a byte-order mark, whatever the option says', `\uFEFF${CLEAN}`, 'windows-1252'],
    ['UTF-16LE', utf16(`\uFEFF${CLEAN}`)],
    ['UTF-16BE', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['UTF-16LE without a mark', utf16(CLEAN)],
    ['UTF-16BE without a mark', utf16(CLEAN).swap16()],
    ['windows-1252', windows1252, 'windows-1252'],
    ["Node's name for it", windows1252, 'latin1'],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['tabs', CLEAN.replace(/^ {8}/gm, '\t')],
    ['a final Ctrl-Z', `${CLEAN}\x1a`],
    ['no final newline', CLEAN.trimEnd()],
    [
      'Unicode escapes',
      CLEAN.replace('class', '\\u0063lass').replace('ü', '\\uu00fc').replace('è', '\\u00e8'),
    ],
  ])('%s', (_, bytes, encoding) => {
    const at = scratch({ 'zoo/Herd.java': bytes });
    const expected = { tree: digest(CLEAN).tree, errors: ['compiler.err.cant.resolve.location 8:20'] };
    expect(digest(sourceFile(at('zoo/Herd.java'), { encoding }))).toEqual(expected);
    expect(digest(sourceDir(pathToFileURL(at()), { encoding }))).toEqual(expected);
  });

  test('text with a byte-order mark and a Windows path', () => {
    expect(digest({ path: 'C:\\My Zoo\\zoo\\Herd.java', content: `\uFEFF${CLEAN}` })).toEqual(digest(CLEAN));
  });

  test.each(['', '\uFEFF', '\n', '// nothing', '/** nothing */\r\n', '\x1a'])(
    'the file %j declares nothing',
    (text) => {
      const model = compile(sourceDir(scratch({ 'A.java': text })()));
      expect([model.diagnostics, model.rootElements]).toEqual([[], []]);
    },
  );

  test('a folder is read in order, once, without hidden and other files', () => {
    const at = scratch({
      'b/B.java': '',
      'a/A.java': '',
      'a/._A.java': '\0',
      'a/notes.txt': '',
      'x.java/C.java': '',
    });
    symlinkSync(at(), at('a/loop'), 'junction');
    const names = sourceDir(at()).map(({ path }) => relative(at(), path).replaceAll('\\', '/'));
    expect(names).toEqual(['a/A.java', 'b/B.java', 'x.java/C.java']);
  });

  test.each<[(path: string) => unknown, string, RegExp]>([
    [
      sourceFile,
      'old/Herd.java',
      /Herd\.java:2 is not valid UTF-8\. Pass the encoding .* encoding: 'windows-1252'/,
    ],
    [sourceDir, 'old', /Herd\.java:2 is not valid UTF-8/],
    [sourceFile, 'Odd.java', /Odd\.java is not valid UTF-16LE/],
    [sourceFile, 'Wide.java', /Wide\.java is UTF-32 or not text/],
    [sourceFile, 'None.java', /None\.java: it does not exist/],
    [sourceFile, 'old', /old is not a file\. Use sourceDir/],
    [sourceDir, 'Odd.java', /Odd\.java: it is not a folder/],
    [sourceDir, 'docs', /no \.java file in or below .*docs/],
  ])('what cannot be read is named (%#)', (read, name, message) => {
    const at = scratch({
      'old/Herd.java': windows1252,
      'Odd.java': utf16('\uFEFFclass').subarray(0, -1),
      'Wide.java': Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]),
      'docs/notes.txt': '',
    });
    expect(() => read(at(name))).toThrow(SourceError);
    expect(() => read(at(name))).toThrow(message);
  });
});

test.each([
  [java`class A {}`, 'class A {}'],
  [java`"\n\\\u0041\d\1"`, '"\\n\\\\\\u0041\\d\\1"'],
  [java`\`\${x}`, '`${x}'],
  [
    java`
      class A {

        ${'int a;\nint b;'} ${1}
      }
    `,
    'class A {\n\n  int a;\nint b; 1\n}\n',
  ],
  [
    java`
      ${'class A {}'}
        // deeper
    `,
    'class A {}\n  // deeper\n',
  ],
])('the java tag gives %j', (actual, expected) => {
  expect(actual).toBe(expected);
});

test.each([
  ['class A {} class B {}', 'A.java'],
  ['package p.q; class A {} public record B() {}', 'p/q/B.java'],
  ['/* public class X */ package p; @interface A {}', 'p/A.java'],
  ['@Deprecated package p;', 'p/package-info.java'],
  ['open module m {}', 'module-info.java'],
])('the path of %s is %s, also if it does not parse', (source, path) => {
  const model = compile(source);
  expect(model.elements.getFileObjectOf(model.rootElements[0]!)!.getName()).toBe(path);
  expect(compile(`${source} import ;`).diagnostics[0]!.file).toBe(path);
});
