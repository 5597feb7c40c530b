import type { Source } from '../../conformance/harness/cases.js';

/** What both compilers are given. */
export interface Program {
  name: string;
  sources: Source[];
  /** Without one, javac 17 compiles for its own release, and we get no option. */
  release?: number;
  classpath?: string[];
  /** The module of the JDK that the sources are part of. */
  module?: string;
}

/** An error of either compiler. A recording keeps no message. */
export interface Fault {
  file: string;
  line: number;
  column: number;
  /** Without `compiler.err.`. */
  code: string;
  message?: string;
}

/** The version of the javac that is the reference for a program. */
export const referenceOf = ({ release = 17 }: Pick<Program, 'release'>): 17 | 25 => (release > 17 ? 25 : 17);

/** Drops the part that all codes share. */
export const shortCode = (code: string): string => code.replace(/^compiler\.err\./, '');

/** A fault's place and code, as recordings hold it. */
export const showFault = ({ file, line, column, code }: Fault): string => `${file}:${line}:${column} ${code}`;

/** The reverse of `showFault`. */
export function parseFault(text: string): Fault {
  const [, file, line, column, code] = /^(.+):(-?\d+):(-?\d+) (\S+)$/.exec(text) ?? [];
  if (!file) throw new Error(`"${text}" is not of the form file:line:column code`);
  return { file, line: Number(line), column: Number(column), code };
}
