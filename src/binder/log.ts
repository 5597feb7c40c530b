import type { DiagnosticKind } from '../model/kinds.js';
import type { Site } from '../source/source-file.js';
import { ERRORS, WARNINGS, type ErrorKey, type WarningKey } from './messages.js';

/** What goes into a message. A function is called only if the message is shown. */
export type Detail = { toString(): string } | (() => string);

/** A fault that is found but not yet reported. */
export interface Fault {
  readonly at: number;
  readonly key: ErrorKey;
  readonly details: readonly Detail[];
  /** The package that it follows from, if that cannot be found. */
  readonly missingPackage?: string | undefined;
}

/** A fault that has been reported. */
export interface Entry {
  readonly kind: DiagnosticKind;
  readonly code: string;
  readonly site: Site;
  readonly missingPackage?: string | undefined;
  message(): string;
}

/** The faults of declarations, or of code. Like javac, it keeps one error for each position. */
export class Log {
  readonly #entries = new Map<Site['file'], Map<number | string, Entry>>();
  #hasErrors = false;

  /** Whether an error has been reported. */
  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  /** Whether nothing has been reported. */
  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** Reports an error. */
  error(file: Site['file'], fault: Fault): void {
    this.report({ file, at: fault.at }, codeOf(fault.key), () => faultMessage(fault), fault.missingPackage);
  }

  /** Reports an error in the caller's own words. The code is javac's, less `compiler.err.`. */
  report(site: Site, code: string, message: () => string, missingPackage?: string): void {
    this.#hasErrors = true;
    this.#add(site.at, { kind: 'ERROR', code: `compiler.err.${code}`, site, message, missingPackage });
  }

  /** Reports a warning. */
  warning(site: Site, key: WarningKey, ...details: Detail[]): void {
    const [kind, text] = WARNINGS[key];
    this.#add(`${site.at} ${key}`, {
      kind,
      code: `compiler.warn.${codeOf(key)}`,
      site,
      message: () => fill(text, details),
    });
  }

  /** Reports a warning in the caller's own words, under its full code. */
  warn(site: Site, code: string, message: string): void {
    this.#add(`${site.at} ${code}`, { kind: 'WARNING', code, site, message: () => message });
  }

  /** The entries about a file, in the order of its text. */
  entriesOf(file: Site['file']): Entry[] {
    return [...(this.#entries.get(file)?.values() ?? [])].sort((a, b) => a.site.at - b.site.at);
  }

  #add(place: number | string, entry: Entry): void {
    const entries = this.#entries.get(entry.site.file) ?? new Map<number | string, Entry>();
    this.#entries.set(entry.site.file, entries);
    if (!entries.has(place)) entries.set(place, entry);
  }
}

/** The message of a fault. */
export function faultMessage({ key, details }: Fault): string {
  return fill(ERRORS[key], details);
}

function codeOf(key: string): string {
  return key.replace(/\/.*/, '');
}

function fill(text: string, details: readonly Detail[]): string {
  return text.replace(/\{(\d)\}/g, (_, index: string) => {
    const detail = details[Number(index)] ?? '';
    return typeof detail === 'function' ? detail() : detail.toString();
  });
}
