import { types } from 'node:util';
import { wrongArgument } from '../../model/arguments.js';
import { clip, expectedAndReceived } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { expectedFile, readTree } from './equivalence/java-text.js';
import {
  contentDiff,
  equivalentTo,
  generatedVerdict,
  requireProcessing,
  type ContentCheck,
} from './generated-files.js';
import { COMPILATION } from './receivers.js';
import { describePattern, fitsPattern, isTextPattern } from './text-pattern.js';

/** Looks for a generated file by its path, in either location. */
export const toGenerateFile = defineMatcher({
  name: 'toGenerateFile',
  receiver: COMPILATION,
  parameters: ['path', 'content'],
  judge(compilation, args, { name: where, isNot }) {
    if (isNot) requireProcessing(compilation);
    const [name, content] = args;
    if (typeof name !== 'string' || /\\|(^|\/)\.{0,2}(\/|$)/.test(name))
      throw wrongArgument(where, "a relative path with forward slashes, such as 'META-INF/a.txt'", name);
    const { generatedFiles } = compilation;
    const files = generatedFiles.filter(({ path }) => path === name);
    const isJava = files.length ? files[0]!.kind === 'SOURCE' : name.endsWith('.java');
    const check = args.length > 1 ? contentCheck(where, content, isJava) : null;
    return generatedVerdict(
      compilation,
      { name, files, known: generatedFiles.map(({ path }) => path) },
      check,
    );
  },
});

function contentCheck(where: string, expected: unknown, isJava: boolean): ContentCheck {
  if (typeof expected === 'string') {
    if (isJava) return equivalentTo(readTree('expected', expectedFile(where, expected)));
    return ({ content }) => (content === expected ? null : () => contentDiff(expected, content));
  }
  if (isTextPattern(expected)) {
    return ({ content }) =>
      fitsPattern(content, expected)
        ? null
        : () => [`Expected a match of ${describePattern(expected)} in:`, clip(content, 1000)];
  }
  if (types.isUint8Array(expected)) {
    const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
    return ({ bytes }) =>
      hex(bytes) === hex(expected) ? null : () => [expectedAndReceived('bytes', hex(expected), hex(bytes))];
  }
  throw wrongArgument(
    where,
    'the content as a string, a RegExp, a Uint8Array or an asymmetric matcher',
    expected,
  );
}
