import type { Compilation } from '../../compilation/compilation.js';
import { formatDiagnostics } from '../../compilation/compile-error.js';
import { LookupError } from '../../compilation/lookup-error.js';
import { selectElement } from '../../compilation/selector.js';
import { ArgumentChecker, wrongArgument } from '../../model/arguments.js';
import { placeOf, type Diagnostic } from '../../model/diagnostic.js';
import { isElement, type Element } from '../../model/element/element.js';
import { isPlainObject, optionsArgument } from '../arguments.js';
import { paragraphs } from '../format.js';
import { counted, type Severity } from './diagnostic-lists.js';
import { isCode, requireKnownCode } from './known-codes.js';
import { pathMeant, requirePlace, type PlaceQuery } from './source-places.js';
import { describePattern, fitsPattern, isTextPattern, type TextPattern } from './text-pattern.js';

/** One demand on a diagnostic. */
export interface Condition {
  /** Such as `line 3`. */
  readonly description: string;
  holds(diagnostic: Diagnostic): boolean;
  /** What a diagnostic has instead, such as `its line is 4`. */
  instead(diagnostic: Diagnostic): string;
}

/** A checked argument of `toHaveError` and its like. */
export interface Query {
  readonly conditions: readonly Condition[];
  /** Null for "at least one". */
  readonly count: number | null;
  /** The text that is looked for in the message; empty if there is none. */
  readonly text: string;
  /** The code that is looked for; null if there is none. */
  readonly code: string | TextPattern | null;
  /** Whether it says what the fault is, by a message or a code. */
  readonly namesFault: boolean;
}

type Key = 'message' | 'code' | 'file' | 'line' | 'column' | 'lineContaining' | 'on';
type Reader = (value: unknown, where: string, compilation: Compilation, severity: Severity) => Condition;

const READERS: Record<Key, Reader> = {
  message(value, where) {
    const wanted = textOrPattern(where, 'message', value);
    return {
      description: `a message ${typeof wanted === 'string' ? 'containing' : 'matching'} ${describePattern(wanted)}`,
      holds: ({ message }) =>
        typeof wanted === 'string' ? message.includes(wanted) : fitsPattern(message, wanted),
      instead: () => 'its message differs',
    };
  },
  code(value, where, compilation, severity) {
    const wanted = textOrPattern(where, 'code', value);
    requireKnownCode(where, wanted, severity, compilation);
    return {
      description: `the code ${describePattern(wanted)}`,
      holds: ({ code }) => isCode(code, wanted),
      instead: ({ code }) => `its code is ${code}`,
    };
  },
  file(value, where, compilation) {
    const meant = pathMeant(where, text(where, 'file', value), compilation);
    return {
      description: `the file ${meant}`,
      holds: ({ file }) => file === meant,
      instead: ({ file }) => (file === null ? 'it has no file' : `its file is ${file}`),
    };
  },
  line: (value, where) => position('line', wholeNumber(where, 'line', value, 1)),
  column: (value, where) => position('column', wholeNumber(where, 'column', value, 1)),
  lineContaining(value, where) {
    const wanted = text(where, 'lineContaining', value);
    return {
      description: `a line containing ${describePattern(wanted)}`,
      holds: (diagnostic) => !!placeOf(diagnostic)?.file.lineText(diagnostic.line!).includes(wanted),
      instead: ({ line }) => (line === null ? 'it has no line' : 'its line does not contain that text'),
    };
  },
  on(value, where, compilation) {
    const wanted = elementOf(where, value, compilation);
    return {
      description: `the element ${wanted.reference}`,
      holds: ({ element }) => !!element && isSameDeclaration(element, wanted),
      instead: ({ element }) => `it is on ${element?.reference ?? 'no element'}`,
    };
  },
};

/** Checks a substring, a pattern or an object of conditions. Throws for one that could only pass by accident. */
export function readQuery(
  where: string,
  argument: unknown,
  compilation: Compilation,
  severity: Severity,
): Query {
  if (argument === undefined) return { conditions: [], count: null, text: '', code: null, namesFault: false };
  const query = typeof argument === 'string' || isTextPattern(argument) ? { message: argument } : argument;
  const keys = Object.keys(READERS) as Key[];
  if (!isPlainObject(query) || Object.keys(query).length === 0)
    throw wrongArgument(where, `a substring, a RegExp, or some of { ${keys.join(', ')}, count }`, argument);
  optionsArgument(where, query, [...keys, 'count']);
  const read = (key: Key): Condition => READERS[key](query[key], where, compilation, severity);
  const conditions = showingDiagnostics(compilation, () => keys.filter((key) => key in query).map(read));
  showingDiagnostics(compilation, () => requirePlace(where, query as PlaceQuery, compilation));
  return {
    conditions,
    count: 'count' in query ? wholeNumber(where, 'count', query.count, 0) : null,
    text: typeof query.message === 'string' ? query.message : '',
    code: 'code' in query ? textOrPattern(where, 'code', query.code) : null,
    namesFault: 'message' in query || 'code' in query,
  };
}

function position(key: 'line' | 'column', wanted: number): Condition {
  return {
    description: `${key} ${wanted}`,
    holds: (diagnostic) => diagnostic[key] === wanted,
    instead: (diagnostic) =>
      diagnostic[key] === null ? `it has no ${key}` : `its ${key} is ${diagnostic[key]}`,
  };
}

function text(where: string, key: Key, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw wrongArgument(where, `${key} to be a text that is not empty`, value);
}

function textOrPattern(where: string, key: Key, value: unknown): string | TextPattern {
  return isTextPattern(value) ? value : text(where, key, value);
}

function wholeNumber(where: string, key: string, value: unknown, least: number): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  throw wrongArgument(where, `${key} to be a whole number from ${least}`, value);
}

function elementOf(where: string, value: unknown, compilation: Compilation): Element {
  const { program } = compilation;
  if (typeof value !== 'string')
    return new ArgumentChecker('expect', program).element(
      where,
      value as Element,
      isElement,
      'a selector or an Element for on',
    );
  return selectElement(program, value);
}

/** What was reported often shows what a name or a place should have been, or why it is not there. */
function showingDiagnostics<T>({ diagnostics }: Compilation, lookUp: () => T): T {
  try {
    return lookUp();
  } catch (error) {
    if (!(error instanceof LookupError) || diagnostics.length === 0) throw error;
    const heading = `The compilation has ${counted(diagnostics.length, 'diagnostic')}:`;
    throw new LookupError(paragraphs([error.message, heading, formatDiagnostics(diagnostics)]));
  }
}

/** A record component is also its field, its accessor and the parameter that it implies. */
function isSameDeclaration(a: Element, b: Element): boolean {
  const [here, there] = [a.info.site, b.info.site];
  return (
    a === b || (!!here && here.file === there?.file && here.at === there.at && a.info.name === b.info.name)
  );
}
