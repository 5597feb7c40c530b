import type { Compilation, Origin } from '../../compilation/compilation.js';
import { LINT_WARNINGS, SERIAL_MEMBER_WARNINGS } from '../../messages/lint.js';
import { WARNINGS } from '../../messages/warnings.js';
import { CATEGORIES_OF_BODIES, DEFAULT_CATEGORIES, type JavacCategory } from '../../source/lint.js';

/** The codes of the categories that `compile` lacks, and of those that are on by default. */
const FURTHER_CODES: Partial<Record<JavacCategory, RegExp>> = {
  auxiliaryclass: /^auxiliary\.class/,
  'dangling-doc-comments': /^dangling\.doc/,
  'dep-ann': /^missing\.deprecated\.annotation$/,
  deprecation: /^has\.been\.deprecated\.module$/,
  exports: /^leaks\./,
  'lossy-conversions': /^possible\.loss\.of\.precision$/,
  'missing-explicit-ctor': /^missing-explicit-ctor$/,
  overloads: /^potentially\.ambiguous\.overload$/,
  processing: /^proc\.annotations\.without\.processors$/,
  removal: /^has\.been\.deprecated\.for\.removal/,
  restricted: /^restricted\.method$/,
  serial: /^access\.to\.member\.from\.serializable/,
  strictfp: /^strictfp$/,
  'text-blocks': /^(inconsistent|trailing)\.white\.space/,
  'this-escape': /^possible\.this\.escape/,
};

/** What our parser and our rounds of processing warn of. */
const OF_OTHER_LAYERS =
  /^(proc\.|underscore\.as\.identifier$|restricted\.type\.not\.allowed|extraneous\.semicolon$|invalid\.yield$)/;

/** Beside the categories that are all about bodies. */
const ONLY_IN_BODIES =
  /^(inexact\.|unreachable\.|attempt\.to\.synchronize|prob\.found|unchecked\.(?!varargs)|varargs\.unsafe|try\.(explicit|resource\.not))/;

/** Why a compilation cannot give a warning or a note of javac, and what to do about it; null if it can. */
export function obstacleOfLint(code: string, compilation: Compilation): string | null {
  const [, severity, key = ''] = /^compiler\.(warn|note)\.(.*)/.exec(code) ?? [];
  const { compiler, options } = compilation.origin;
  if (!severity || compiler === 'ecj') return null;
  if (severity === 'note')
    return compiler || key.startsWith('proc.')
      ? null
      : "compile gives only the notes of processors. For unchecked and deprecated uses, pass lint: ['unchecked', 'deprecation'] and look for the warnings.";
  const category = categoryOf(key);
  const remedy = `lint: ['${category}']`;
  if (compiler) return !category || isOnInJavac(category, options) ? null : `It needs the option ${remedy}.`;
  if (OF_OTHER_LAYERS.test(key)) return null;
  if (!Object.hasOwn(WARNINGS, key))
    return `Only a real javac gives it: use compileWithJavac${category ? ` with ${remedy}` : ''}.`;
  const { lint = [], bodies = lint.length > 0 ? 'check' : 'syntax' } = options;
  if (category && !isDefault(category) && !lint.includes(category)) return `It needs the option ${remedy}.`;
  if (Object.hasOwn(SERIAL_MEMBER_WARNINGS, key) && !compilation.program.level.has('checksSerialMembers'))
    return 'javac 17 does not have it. It needs a release above 17.';
  const needsBodies = ONLY_IN_BODIES.test(key) || CATEGORIES_OF_BODIES.some((one) => one === category);
  return needsBodies && bodies !== 'check'
    ? "It is about bodies, and needs the option bodies: 'check'."
    : null;
}

function categoryOf(key: string): JavacCategory | undefined {
  if (Object.hasOwn(SERIAL_MEMBER_WARNINGS, key)) return 'serial';
  const found =
    Object.entries(LINT_WARNINGS).find(([, texts]) => Object.hasOwn(texts, key)) ??
    Object.entries(FURTHER_CODES).find(([, codes]) => codes.test(key));
  return found?.[0] as JavacCategory | undefined;
}

const isDefault = (category: JavacCategory): boolean => DEFAULT_CATEGORIES.some((one) => one === category);

/** A category that is named outweighs `all` and `none`. */
function isOnInJavac(category: JavacCategory, { lint = [], args = [] }: Origin['options']): boolean {
  if (args.some((arg) => arg.startsWith('@'))) return true;
  const aliases: Record<string, string> = { '-Xlint': 'all', '-deprecation': 'deprecation' };
  const given: string[] = [
    ...lint,
    ...args.flatMap((arg) => /^-Xlint:(.*)/.exec(arg)?.[1]!.split(',') ?? aliases[arg] ?? []),
  ];
  if (given.includes(`-${category}`)) return false;
  return (
    given.includes(category) || given.includes('all') || (isDefault(category) && !given.includes('none'))
  );
}
