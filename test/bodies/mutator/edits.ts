import type { Random } from '../../conformance/generator/random.js';
import type { Code, Span } from './code.js';

/** Some tokens, and the text that takes their place. */
export type Edit = [span: Span, replacement: string];

/** Edits the code at a token, if that is a place for this kind of edit. */
type Editor = (code: Code, at: number, random: Random) => Edit | null | false;

const PRIMITIVES = 'boolean byte short char int long float double'.split(' ');
const LITERALS = ['null', '0', '1L', '1.5', '"s"', "'c'", 'true', 'false', 'this'];
const OPERATORS = [
  '+ - * / % << & | ^ == != <= && ||'.split(' '),
  '= += -= |='.split(' '),
  'break continue return'.split(' '),
];
const NEARBY = 150;

function replaceFrom(words: string[], code: Code, at: number, random: Random): Edit | false {
  const others = words.filter((word) => word !== code.word(at));
  return others.length > 0 && [[at, at], random.pick(others)];
}

function roleOf(code: Code, at: number): string | null {
  if (!code.isName(at)) return null;
  if (/^[A-Z]([a-z]|\d?$)/.test(code.word(at))) return 'type';
  return code.word(at + 1) === '(' || code.word(at - 1) === '::' ? 'method' : 'variable';
}

const anotherName =
  (role: string): Editor =>
  (code, at, random) => {
    if (roleOf(code, at) !== role) return null;
    const around = Array.from({ length: 2 * NEARBY }, (_, offset) => at - NEARBY + offset);
    const names = around.filter((i) => roleOf(code, i) === role).map((i) => code.word(i));
    return replaceFrom([...new Set(names)], code, at, random);
  };

const swap = (code: Code, a: Span, b: Span): Edit => [
  [a[0], b[1]],
  code.text(b) + code.source.slice(code.tokens[a[1]].end, code.tokens[b[0]].start) + code.text(a),
];

function isCast(code: Code, at: number): boolean {
  const end = code.partner(at);
  if (code.word(at) !== '(' || end === at + 1 || !/^(return|[^\w>]+|->)$/.test(code.word(at - 1)))
    return false;
  for (let i = at + 1; i < end; i++) if (!code.isTypePart(i)) return false;
  return /^[\w("']/.test(code.word(end + 1)) && code.word(end + 1) !== 'instanceof';
}

/** The edits of bodies, each with how often it is drawn. */
export const BODY_EDITS: Record<string, [weight: number, Editor]> = {
  'another variable': [5, anotherName('variable')],
  'another method': [3, anotherName('method')],
  'another type': [3, anotherName('type')],
  'misspelt name': [1, (code, at) => code.isName(at) && [[at, at], `${code.word(at)}x`]],
  'dropped statement': [4, (code, at) => code.statementAt(at) && [code.statementAt(at), '']],
  'repeated statement': [
    1,
    (code, at) => {
      const span = code.statementAt(at);
      return span && [span, `${code.text(span)}\n${code.text(span)}`];
    },
  ],
  'swapped statements': [
    1,
    (code, at) => {
      const first = code.statementAt(at);
      const second = first && code.statementAt(first[1] + 1);
      return second && swap(code, first, second);
    },
  ],
  'dropped cast': [3, (code, at) => isCast(code, at) && [[at, code.partner(at)], '']],
  'dropped argument': [
    3,
    (code, at, random) => {
      const all = code.argumentsAt(at);
      if (all.length === 0) return null;
      const index = random.below(all.length);
      const [first, last] = all[index];
      return [index > 0 ? [first - 1, last] : [first, all.length > 1 ? last + 1 : last], ''];
    },
  ],
  'swapped arguments': [
    3,
    (code, at, random) => {
      const all = code.argumentsAt(at);
      if (all.length < 2) return null;
      const index = random.below(all.length - 1);
      return swap(code, all[index], all[index + 1]);
    },
  ],
  'literal for argument': [
    2,
    (code, at, random) =>
      code.argumentsAt(at).length > 0 && [random.pick(code.argumentsAt(at)), random.pick(LITERALS)],
  ],
  'dropped call': [
    2,
    (code, at) => code.word(at) === '.' && code.word(at + 2) === '(' && [[at, code.partner(at + 2)], ''],
  ],
  'dropped type arguments': [
    2,
    (code, at) => code.typeArgumentsEnd(at) !== null && [[at, code.typeArgumentsEnd(at)], ' '],
  ],
  'another primitive': [
    1,
    (code, at, random) => PRIMITIVES.includes(code.word(at)) && replaceFrom(PRIMITIVES, code, at, random),
  ],
  'another operator': [
    1,
    (code, at, random) => {
      const group = OPERATORS.find((words) => words.includes(code.word(at)));
      return group && replaceFrom(group, code, at, random);
    },
  ],
  'final local': [
    1,
    (code, at) =>
      code.statementAt(at) &&
      code.isTypePart(at) &&
      code.isName(at + 1) && [[at, at], `final ${code.word(at)}`],
  ],
};

/** The edits of declarations that bodies depend on. */
export const SIGNATURE_EDITS: typeof BODY_EDITS = {
  'flipped wildcard': [
    1,
    (code, at) =>
      code.word(at - 1) === '?' &&
      /^(extends|super)$/.test(code.word(at)) && [[at, at], code.word(at) === 'super' ? 'extends' : 'super'],
  ],
  'dropped throws': [
    1,
    (code, at) => code.word(at) === 'throws' && /^[{;]$/.test(code.word(at + 2)) && [[at, at + 1], ''],
  ],
  'dropped static': [
    1,
    (code, at) => code.word(at) === 'static' && code.word(at - 1) !== 'import' && [[at, at], ''],
  ],
};
