import { enter } from '../../binder/enter.js';
import { Program } from '../../binder/program.js';
import type { Libraries } from '../../classfile/elements/library.js';
import { dotted } from '../../classfile/elements/loader.js';
import { splitClassName } from '../../classfile/internal-names.js';
import type { ReadSource } from '../../compilation/sources.js';
import type { Element } from '../../model/element/element.js';
import type { ModuleOptions } from '../../model/module-options.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import type { Compiled } from '../jvm/protocol.js';
import { OutputContainer } from './output-container.js';
import { withChanges } from './tree-changes.js';

/** The files of a run of javac. */
export interface Files {
  /** Numbered as in a reply: the given sources, then the outputs, of which only sources have an entry. */
  readonly sources: readonly (ReadSource | undefined)[];
  readonly givenCount: number;
  readonly outputs: readonly GeneratedFile[];
}

/**
 * The model of what javac compiled. It comes from the sources, as in `compile`. Class files stand in only for
 * what has no tree: classes that a processor wrote as bytes, and sources in a syntax newer than the parser's.
 */
export function buildProgram(
  reply: Compiled,
  { sources, givenCount, outputs }: Files,
  { platform, classPath }: Libraries,
  moduleOptions: ModuleOptions,
): { program: Program; rootElements: Element[] } {
  const sourceOf = (output: number): number => reply.outputs[output]!.source;
  const classFiles = [...outputs.entries()].filter(
    ([i, { kind }]) =>
      kind === 'CLASS' && (sourceOf(i) < 0 ? !reply.outputs[i]!.isCompiled : !sources[sourceOf(i)]?.unit),
  );
  const compiled = classFiles.length ? [new OutputContainer(classFiles.map(([, file]) => file))] : [];
  const program = new Program({ platform, classPath: [...compiled, ...classPath] }, moduleOptions);

  const changes = new Map(reply.changes.map(({ file, members }) => [file, members]));
  const parsed = sources.map((source, index) => {
    if (!source?.unit) return [];
    const members = changes.get(index);
    return [{ file: source.file, tree: members ? withChanges(source.unit, members) : source.unit }];
  });
  const rootElements = enter(program, parsed.slice(0, givenCount).flat());
  enter(program, parsed.slice(givenCount).flat());

  for (const [i, { path }] of classFiles) {
    if (sourceOf(i) < 0 || sourceOf(i) >= givenCount) continue;
    const [packageName, name] = splitClassName(path.replace(/\.class$/, ''));
    const root = program.topLevelClass(dotted(packageName), name);
    if (root) rootElements.push(root);
  }
  return { program, rootElements };
}
