import { isIdentifier, KEYWORDS } from '../../syntax/lexer/token.js';

/**
 * A jar's name as an automatic module, as `java.lang.module.ModuleFinder.of` specifies: the name `declared` in
 * its manifest, or else one made from its file name. Null if that is not a legal name for a module.
 */
export function automaticModuleName(fileName: string, declared: string | undefined): string | null {
  const name = declared ?? nameFromFile(fileName);
  return name.split('.').every((part) => isIdentifier(part) && !KEYWORDS.has(part)) ? name : null;
}

function nameFromFile(fileName: string): string {
  const withoutVersion = fileName.replace(/\.jar$/i, '').replace(/-\d+(\..*)?$/s, '');
  return (withoutVersion.match(/[A-Za-z0-9]+/g) ?? []).join('.');
}
