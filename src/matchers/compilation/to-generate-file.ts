import { types } from 'node:util';
import { wrongArgument } from '../../model/arguments.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import { nearest } from '../../source/suggest.js';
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

const LOCATIONS = ['CLASS_OUTPUT', 'SOURCE_OUTPUT'];

/** Looks for a generated file by its path: in the location that this starts with, or else in either. */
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
    const nameOf = ({ location, path }: GeneratedFile): string =>
      isLocated(name) ? `${location}/${path}` : path;
    const files = generatedFiles.filter((file) => nameOf(file) === name);
    if (files.length === 0 && !isLocated(name)) requireLocation(where, name);
    const isJava = files.length ? files[0]!.kind === 'SOURCE' : name.endsWith('.java');
    if (args.length > 1 && files[0]?.kind === 'CLASS' && !types.isUint8Array(content))
      throw wrongArgument(where, 'the content of a class file as a Uint8Array', content);
    const check = args.length > 1 ? contentCheck(where, content, isJava) : null;
    const elsewhere = generatedFiles.filter(
      ({ path }) => isLocated(name) && path === name.replace(/.*?\//, ''),
    );
    const known = generatedFiles.map(nameOf);
    const verdict = generatedVerdict(compilation, { name, files, known }, check);
    const misplaced =
      files.length === 0 && elsewhere[0] && `It was generated in ${elsewhere[0].location} instead.`;
    return { pass: verdict.pass, explain: () => [...verdict.explain(), misplaced] };
  },
});

function isLocated(name: string): boolean {
  return LOCATIONS.some((location) => name.startsWith(`${location}/`));
}

/** A misspelt location, or one that nothing is generated in, would pass for a folder that no file is in. */
function requireLocation(where: string, name: string): void {
  const first = name.split('/')[0]!;
  const isOther = /^(StandardLocation\.\w+|[A-Z_]+_(OUTPUT|PATH))$/.test(first);
  if (isOther || nearest(first, LOCATIONS).length > 0)
    throw wrongArgument(
      where,
      `a path that starts with ${LOCATIONS.join('/ or ')}/, or with no location`,
      name,
    );
}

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
