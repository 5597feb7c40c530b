import type { DiagnosticKind } from '../model/kinds.js';
import { isTypeMirror } from '../model/type/type-mirror.js';
import type { Refusal } from '../source/releases.js';
import { shortName } from '../types/explain/names.js';
import { ERRORS } from './errors.js';
import type { Detail, ErrorDetails, ErrorKey, WarningDetails, WarningKey } from './keys.js';
import { MANDATORY_WARNINGS, WARNINGS } from './warnings.js';

/** A diagnostic less its place. It is put into words only if it is shown. */
export interface Message {
  readonly kind: DiagnosticKind;
  /** That of javac 17, in full. */
  readonly code: string;
  text(): string;
  /** For an error of the table, what it was made of. */
  readonly key?: string;
  readonly details?: readonly Detail[];
}

type Table = Readonly<Record<string, string | Readonly<Record<string, string>>>>;

/** An error of the table. */
export function error<Key extends ErrorKey>(key: Key, ...details: ErrorDetails<Key>): Message {
  return {
    kind: 'ERROR',
    code: `compiler.err.${codeOf(key)}`,
    text: () => format(ERRORS, key, details),
    key,
    details,
  };
}

/** An error of the table that names types without their packages, as those about expressions do. */
export function briefError<Key extends ErrorKey>(key: Key, ...details: ErrorDetails<Key>): Message {
  return { ...error(key, ...details), text: () => format(ERRORS, key, details.map(briefly)) };
}

/** A warning of the table. */
export function warning<Key extends WarningKey>(key: Key, ...details: WarningDetails<Key>): Message {
  const code = codeOf(key);
  const kind = MANDATORY_WARNINGS.includes(code) ? 'MANDATORY_WARNING' : 'WARNING';
  return { kind, code: `compiler.warn.${code}`, text: () => format(WARNINGS, key, details.map(briefly)) };
}

/** The error for a feature that the release lacks, which the table of releases words. */
export function lackOfFeature({ code, message }: Refusal): Message {
  return { kind: 'ERROR', code, text: () => message };
}

function codeOf(key: string): string {
  return key.replace(/\/.*/, '');
}

function briefly(detail: Detail): Detail {
  return isTypeMirror(detail) ? shortName(detail) : detail;
}

function format(table: Table, key: string, details: readonly Detail[]): string {
  const [code = '', name = 'usual'] = key.split('/');
  const entry = table[code]!;
  return (typeof entry === 'string' ? entry : entry[name]!).replace(/\{(\d)\}/g, (_, place: string) => {
    const detail = details[Number(place)]!;
    return typeof detail === 'function' ? detail() : detail.toString();
  });
}
