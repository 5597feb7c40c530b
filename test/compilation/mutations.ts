import { scan } from '../../src/syntax/scanner.js';
import type { Source } from '../conformance/harness/cases.js';
import type { Random } from '../conformance/generator/random.js';

const MODIFIERS = 'public protected private static final abstract default sealed native'.split(' ');
const GROUPS = [
  MODIFIERS,
  ['class', 'interface', 'enum', '@interface'],
  ['extends', 'implements', 'super', 'permits'],
  ['int', 'long', 'char', 'double', 'boolean', 'void', 'String', 'Object'],
  ['+', '-', '*', '/', '%', '<<', '&', '==', '&&'],
];
const LITERALS = ['0', '1L', '1.5f', "'c'", '"s"', 'true', 'null', '{}', 'int.class', '@Deprecated'];
const NAMES = ['Missing', 'Object', 'Enum', 'Record', 'Deprecated', 'java', 'value', '__proto__'];

/** The sources with a few tokens of one of them changed, mostly so that it still parses, or with it cut short. */
export function mutated(sources: readonly Source[], random: Random): Source[] {
  const victim = random.pick(sources);
  let { content } = victim;
  if (random.percent(3)) content = content.slice(0, random.below(content.length + 1));
  else for (let edits = 1 + random.below(4); edits > 0; edits--) content = withOneEdit(content, random);
  return sources.map((source) => (source === victim ? { ...source, content } : source));
}

function withOneEdit(text: string, random: Random): string {
  const { tokens } = scan(text);
  const names = tokens.filter(({ kind }) => kind === 'identifier').map((token) => token.text);
  const words = tokens.filter((token) => /\w|^[-+*/%]/.test(token.text));
  if (names.length === 0) return text;
  const { text: word, start, kind } = random.pick(words);
  const name = () => random.pick(random.percent(85) ? names : NAMES);
  const group = GROUPS.find((one) => one.includes(word));
  const choices = group
    ? [random.pick(group), group === MODIFIERS ? '' : word]
    : kind === 'identifier'
      ? [name(), name(), name(), name(), `${word}<${name()}>`, `${word}[]`, `${word}.${name()}`]
      : [/^[\d"']/.test(word) ? random.pick([...LITERALS, name()]) : word];
  return text.slice(0, start) + random.pick(choices) + text.slice(start + word.length);
}

/** A class file with a byte or two changed. Small numbers and the signs of signatures keep most of them readable. */
export function damaged(original: Buffer, random: Random): Buffer {
  const bytes = Buffer.from(original);
  for (let edits = 1 + random.below(2); edits > 0; edits--) {
    const at = random.below(bytes.length);
    const sign = random.pick([...Buffer.from('<>;:.$/[LTVI+-*^()')]);
    bytes[at] = random.pick([sign, random.below(80), bytes[at]! ^ (1 << random.below(8)), bytes[at]! + 1]);
  }
  return bytes;
}
