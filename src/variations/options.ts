import { isRegExp } from 'node:util/types';
import { BOOLEAN, checkOptions, type OptionRule } from '../compilation/options.js';
import type { CompilerOptions } from '../javac/either-compiler.js';
import { checkJavacOptions, type JavacOptions } from '../javac/options.js';
import { wrongArgument } from '../model/arguments.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { VARIATION_NAMES, type VariationName } from './report.js';

/** Another compiler: `{ ecj }`, `{ jdk }` or both. Its `release`, `args` and `jvmArgs` replace the usual ones. */
export type Compiler = Pick<JavacOptions, 'ecj' | 'jdk' | 'release' | 'args' | 'jvmArgs'>;

/** Which variations to run. */
export interface VariationChoice {
  /** The default is all that apply, except for `shadowing` and `deprecation`. */
  readonly variations?: readonly VariationName[];
  /** The other compilers that the variation `compilers` tries. */
  readonly compilers?: readonly Compiler[];
}

/** The options of a suite that say nothing about compiling. `vary` takes them, so that both can share one object. */
interface SuiteSettings {
  /** What these match in generated text does not count. */
  readonly ignore?: RegExp | readonly RegExp[];
  /** The milliseconds that one compilation may take. The default is 30,000. */
  readonly timeout?: number;
  readonly vary?: boolean | VariationChoice;
  readonly exact?: boolean;
  readonly origins?: boolean;
  readonly shard?: string;
}

/** The options of `vary`: those of `processorSuite`, and which variations to run. */
export type VaryOptions = CompilerOptions & VariationChoice & SuiteSettings;

type Eventually<T> = T | PromiseLike<T>;
type WithPromises<Options> = { readonly [Key in keyof Options]: Eventually<Options[Key]> };

/** As for a suite, the options or any one of them may be a promise, and a function may give them. */
export type LateVaryOptions =
  Eventually<WithPromises<VaryOptions>> | (() => Eventually<WithPromises<VaryOptions>>);

/** The options, checked and sorted by their use. */
export interface Settings {
  /** Null for the default. */
  readonly variations: readonly VariationName[] | null;
  readonly compilers: readonly Compiler[];
  readonly ignore: readonly RegExp[];
  readonly timeout: number | undefined;
  readonly compiling: CompilerOptions;
}

const ANY: OptionRule = ['', () => true];
const COMPILER = { ecj: ANY, jdk: ANY, release: ANY, args: ANY, jvmArgs: ANY };

const RULES = {
  ignore: ['an array of RegExps', (value) => [value].flat().every(isRegExp)],
  timeout: ['a positive number of milliseconds', (value) => typeof value === 'number' && value > 0],
  exact: BOOLEAN,
  origins: BOOLEAN,
  shard: ANY,
} satisfies Record<string, OptionRule>;

/** Awaits and checks what was passed to `vary`. Those for compiling are checked by the compiler's own function. */
export async function readOptions(given: LateVaryOptions): Promise<Settings> {
  const object: unknown = await (typeof given === 'function' ? given() : given);
  if (typeof object !== 'object' || object === null || Array.isArray(object))
    throw wrongArgument('vary', 'options such as { processors }', object);
  const entries = Object.entries(object).map(async ([name, option]) => [name, await option]);
  const all = Object.fromEntries(await Promise.all(entries)) as VaryOptions;

  const { ignore = [], timeout, exact, origins, shard, vary, ...rest } = all;
  checkOptions('vary', { ignore, timeout, exact, origins, shard }, RULES);
  const ofSuite = typeof vary === 'object' ? vary : {};
  const { variations = ofSuite.variations, compilers = ofSuite.compilers, ...compiling } = rest;
  checkChoice('vary', { variations, compilers });
  Object.keys(compiling).forEach(refuseSlip);
  return {
    variations: variations ?? null,
    compilers: compilers ?? [],
    ignore: [ignore].flat(),
    timeout,
    // Comments are no findings, and a renaming leaves those of the fixture as they are.
    compiling: { ...compiling, doclint: undefined },
  };
}

/** The compiler's own check of its options does not know ours. */
function refuseSlip(name: string): void {
  const hint =
    name === 'except'
      ? ' Pass it to toBeRobust.'
      : didYouMean(nearest(name, ['variations', 'compilers', 'ignore']));
  if (hint) throw new TypeError(`vary has no option '${name}'.${hint}`);
}

/** Checks the options `variations` and `compilers` that a user passed to the function `where`. */
export function checkChoice(where: string, { variations, compilers = [] }: VariationChoice): void {
  if (variations !== undefined && (!Array.isArray(variations) || variations.length === 0))
    throw wrongArgument(where, "the option 'variations' to be an array of at least one name", variations);
  for (const name of variations ?? []) checkVariationName(where, name);
  if (!Array.isArray(compilers))
    throw wrongArgument(where, "the option 'compilers' to be an array such as [{ ecj }, { jdk }]", compilers);
  for (const compiler of compilers as readonly Compiler[]) {
    const place = `${where}, in 'compilers',`;
    checkOptions(place, compiler, COMPILER);
    checkJavacOptions(place, compiler);
    // A variable that is not set must not leave the usual compiler compared with itself.
    if (Object.values(compiler).every((value) => value === undefined))
      throw wrongArgument(
        where,
        "each of 'compilers' to name a compiler, as { ecj } or { jdk } do",
        compiler,
      );
  }
}

/** Throws unless a value is the name of a variation. */
export function checkVariationName(where: string, name: unknown): void {
  if (VARIATION_NAMES.some((known) => known === name)) return;
  if (typeof name !== 'string') throw wrongArgument(where, 'the name of a variation', name);
  const hint = didYouMean(nearest(name, VARIATION_NAMES)) || ` There are ${VARIATION_NAMES.join(', ')}.`;
  throw new TypeError(`${where} does not know the variation '${name}'.${hint}`);
}
