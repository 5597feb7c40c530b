import { createRequire } from 'node:module';

let library: typeof import('entities/decode') | undefined;

/** Whether `&name;` stands for a character that a page may hold. */
export function isEntity(name: string): boolean {
  if (name.startsWith('#')) {
    const code = Number(name.replace(/^#[xX]/, '0x').replace('#', ''));
    return code <= 0x10ffff && !/[\p{Cc}\p{Cs}\p{Cn}]/u.test(String.fromCodePoint(code));
  }
  library ??= createRequire(import.meta.url)('entities/decode') as typeof import('entities/decode');
  return library.decodeHTMLStrict(`&${name};`) !== `&${name};`;
}
