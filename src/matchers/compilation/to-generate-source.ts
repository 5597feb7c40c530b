import type { Compilation } from '../../compilation/compilation.js';
import { LookupError } from '../../compilation/lookup-error.js';
import { wrongArgument } from '../../model/arguments.js';
import { isQualifiedName } from '../../processing/names.js';
import { defineMatcher } from '../matcher.js';
import { expectedFile, readTree } from './equivalence/java-text.js';
import { classNameOf, equivalentTo, generatedVerdict, requireProcessing } from './generated-files.js';
import { COMPILATION } from './receivers.js';

/** Looks for the source of a class, and compares it as `toBeEquivalentJava` does. */
export const toGenerateSource = defineMatcher({
  name: 'toGenerateSource',
  receiver: COMPILATION,
  parameters: ['name', 'java'],
  judge(compilation, args, { name: where, isNot }) {
    if (isNot) requireProcessing(compilation);
    const [given, java] = args;
    const name = typeof given === 'string' ? classNameOf(given) : '';
    if (!isQualifiedName(name.replace(/(package|module)-info$/, 'info')))
      throw wrongArgument(where, "the qualified name of a class, such as 'p.ABuilder'", given);
    const check = args.length > 1 ? equivalentTo(readTree('expected', expectedFile(where, java))) : null;
    const sources = compilation.generatedFiles.filter(({ kind }) => kind === 'SOURCE');
    const files = sources.filter(({ path }) => classNameOf(path) === name);
    if (isNot && files.length === 0) requireQualified(where, name, compilation);
    return generatedVerdict(
      compilation,
      { name, files, known: sources.map(({ path }) => classNameOf(path)) },
      check,
    );
  },
});

/** A simple name means a class of the unnamed package, which is a slip where every source is in a named one. */
function requireQualified(where: string, name: string, { program, generatedFiles }: Compilation): void {
  const meant = generatedFiles.find(({ path }) => path.endsWith(`/${name}.java`));
  if (meant && !program.units().some(({ tree }) => !tree.package && !tree.module))
    throw new LookupError(`${where} takes a qualified name. Did you mean ${classNameOf(meant.path)}?`);
}
