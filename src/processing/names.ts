import { isIdentifier } from '../syntax/lexer/token.js';
import { SourceVersion } from './source-version.js';

/** Whether a text is identifiers with dots between them, as the key of an option must be. Keywords count. */
export function isOptionKey(text: string): boolean {
  return text.split('.').every(isIdentifier);
}

/** Whether a text can name a package or class. */
export const isQualifiedName = (text: string): boolean => SourceVersion.isName(text);

/** Splits `module/name`. The module is null if there is no slash. */
export function splitModule(text: string): [module: string | null, name: string] {
  const slash = text.indexOf('/');
  return slash < 0 ? [null, text] : [text.slice(0, slash), text.slice(slash + 1)];
}

/** Whether a path is a relative URI with no empty, `.` or `..` segment, and so stays below its root. */
export function isRelativePath(path: string): boolean {
  const isUri = !/[\s\p{Cc}\\"<>^`{|}[\]]|%(?![\da-f]{2})|^[^/]*:/iu.test(path);
  return isUri && path.split('/').every((segment) => !/^\.{0,2}$/.test(segment));
}
