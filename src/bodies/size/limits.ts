import type { SourceClass } from '../../binder/unit.js';
import { utf8Length } from '../../checks/class-file-limits.js';
import { error } from '../../messages/message.js';
import type { Facts, Report } from '../facts.js';
import { Captures } from './captures.js';
import { LAMBDA, measureClass } from './class-size.js';

/** The most bytes of code and local variables in a method, and entries in a constant pool (JVMS 4.11). */
const MOST = 65_535;
/** Unless `finally` multiplies it, code takes fewer bytes than this for a character of its text. */
const BYTES_A_CHARACTER = 8;
const PURPOSES: Readonly<Record<string, string>> = {
  '<clinit>': 'the static initializers',
  '<init>': 'a constructor with the instance initializers',
};

/** Refuses the code in a top-level class without other errors that is certain not to fit a class file. */
export function checkCodeLimits(top: SourceClass, facts: Facts, report: Report): void {
  let captures: Captures | undefined;
  for (const source of [top, ...facts.classes.values()]) {
    if (!facts.mayOutgrowItsText && !isLong(source, facts)) continue;
    const { methods, pool } = measureClass(source, facts, (captures ??= new Captures(facts)));
    const { keywordAt } = source.tree;
    const large = methods.filter(({ bytes }) => bytes > MOST);
    for (const { name, at, bytes } of large) {
      // javac blames the class for a lambda.
      if (name !== LAMBDA) report(at, error('limit.code', PURPOSES[name] ?? name, bytes));
      else report(keywordAt, error('limit.code', `the lambda on line ${source.unit.file.lineAt(at)}`, bytes));
    }
    const crowded = methods.filter(({ slots }) => slots > MOST);
    for (const { at, slots } of crowded) report(at, error('limit.locals', slots));
    if (large.length || crowded.length) continue;
    if (pool.size > MOST) report(keywordAt, error('limit.pool', source.element));
    else if (pool.overflow !== null)
      report(
        keywordAt,
        error('limit.string.overflow', pool.overflow.slice(0, 20), utf8Length(pool.overflow)),
      );
  }
}

/** Whether a method, the initializers or the whole of a class have text enough to be worth measuring. */
function isLong({ tree }: SourceClass, { repeatedText }: Facts): boolean {
  let initializers = 0;
  let longest = 0;
  for (const member of tree.members) {
    if (member.kind === 'field' || member.kind === 'initializer' || member.kind === 'enumConstant')
      initializers += member.end - member.at;
    else if ('body' in member) longest = Math.max(longest, member.end - member.at);
  }
  return (
    (initializers + longest + repeatedText) * BYTES_A_CHARACTER > MOST || tree.end - tree.start > 2 * MOST
  );
}
