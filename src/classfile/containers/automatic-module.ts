import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isIdentifier, KEYWORDS } from '../../syntax/lexer/token.js';
import { MODULE_INFO } from '../internal-names.js';
import { kindOf } from './files.js';

/**
 * A jar's name as an automatic module, as `java.lang.module.ModuleFinder.of` specifies: the name `declared` in
 * its manifest, or else one made from its file name. Null if that is not a legal name for a module.
 */
export function automaticModuleName(fileName: string, declared: string | undefined): string | null {
  const name = declared ?? nameFromFile(fileName);
  return name.split('.').every((part) => isIdentifier(part) && !KEYWORDS.has(part)) ? name : null;
}

/** The file beside a build's class folder that holds the automatic name of the jar that the build would make of it. */
export const nameFileOf = (folder: string): string => `${resolve(folder)}.automatic-module`;

/** The name in that file; null if there is none, or if the folder declares a module. */
export function automaticNameOf(folder: string): string | null {
  if (kindOf(nameFileOf(folder)) !== 'file' || kindOf(join(folder, `${MODULE_INFO}.class`))) return null;
  return automaticModuleName('', readFileSync(nameFileOf(folder), 'utf8'));
}

function nameFromFile(fileName: string): string {
  const withoutVersion = fileName.replace(/\.jar$/i, '').replace(/-\d+(\..*)?$/s, '');
  return (withoutVersion.match(/[A-Za-z0-9]+/g) ?? []).join('.');
}
