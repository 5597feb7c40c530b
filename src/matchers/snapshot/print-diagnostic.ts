import { win32 } from 'node:path';
import { indentRest } from '../../elements/printing/layout.js';
import type { Diagnostic } from '../../model/diagnostic.js';

/** The folders of an absolute path to a source, class or jar. */
const FOLDERS =
  /(?<=^|[\s'"(]|file:)(?:[A-Za-z]:)?[\\/]+(?:[^\s\\/]+[\\/])+(?=[^\s\\/]+\.(?:java|class|jar)\b)/g;

/** A path that is the same on every machine: an absolute one loses its folders. */
export function portablePath(path: string): string {
  // The rules of Windows cover both kinds of path.
  return win32.isAbsolute(path) ? win32.basename(path) : path.replaceAll('\\', '/');
}

/** `file:line:column: kind: message [code]`; further lines of the message follow, indented. */
export function printDiagnostic({ kind, code, message, file, line, column }: Diagnostic): string {
  const place = [file && portablePath(file), line, column].filter((part) => part !== null).join(':');
  const [headline, ...details] = (file ? message.replaceAll(file, () => portablePath(file)) : message)
    .replace(FOLDERS, '')
    .replace(/capture#\d+ of /g, 'capture of ')
    .trimEnd()
    .split(/\r\n?|\n/);
  const label = kind === 'MANDATORY_WARNING' ? 'warning' : kind.toLowerCase();
  return indentRest([`${place && `${place}: `}${label}: ${headline} [${code}]`, ...details].join('\n'), '  ');
}
