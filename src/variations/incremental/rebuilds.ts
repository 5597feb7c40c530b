import { annotationTypesWithin } from '../../processing/annotation-types.js';
import { EMPTY_SOURCE } from '../build.js';
import { anyDifference } from '../compare/judges.js';
import { nameOf } from '../compare/output.js';
import type { CompiledFixture } from '../compiled-fixture.js';
import type { ClassSource, Fixture } from '../fixture.js';
import type { Trial } from '../variation.js';
import { originsOf, type DeclaredRun, type Output } from './rules.js';

/**
 * The build that Gradle makes after a change to one source, or with `changed` null to a source outside the fixture.
 * It removes the classes of that source, what isolating processors made of them, and all that aggregating ones made.
 */
export function rebuildAfter(
  changed: ClassSource | null,
  fixture: Fixture,
  compiled: CompiledFixture,
  run: DeclaredRun,
): Trial {
  const { stale, removed } = staleAfter(changed, run);
  const isKept = (name: string): boolean => !removed.has(name);
  const classNames = aggregatedTypes(run).filter(isKept);
  const expected = new Set(stale.map(nameOf));
  const counts = anyDifference({ counts: ({ name }) => expected.has(name) });
  const asNames = classNames.length ? `, and processors get ${classNames.join(', ')} by name` : '';
  return {
    detail: changed?.name ?? 'unchanged',
    change: changed
      ? `Only ${changed.source.path} is compiled again, against the classes of the others${asNames}.`
      : `A source outside the fixture has changed, so all its types come as class files${asNames}.`,
    build: { sources: [changed?.source ?? EMPTY_SOURCE], adjust: compiled.onClassPath(isKept, classNames) },
    // A compiler lists the classes that it is given by name first. What follows from that belongs to `order`.
    control:
      changed && classNames.length ? { sources: [...fixture.without(changed), changed.source] } : undefined,
    judge(seen) {
      const problem = counts(seen);
      return problem && { ...problem, kind: 'rule' };
    },
  };
}

/** Whether some processor aggregates. */
export function aggregates({ categories }: DeclaredRun): boolean {
  return [...categories.values()].includes('aggregating');
}

/** The files that must be generated again, and the top-level classes that go. */
function staleAfter(
  changed: ClassSource | null,
  { reply, program, categories }: DeclaredRun,
): { stale: Output[]; removed: Set<string> } {
  const removed = new Set(changed?.classes.map((type) => type.getQualifiedName()));
  const stale: Output[] = [];
  // An origin is made before what is made of it.
  for (const output of reply.outputs) {
    const category = output.author === null ? null : categories.get(output.author);
    const origins = originsOf(program, output);
    const isStale =
      category === 'aggregating' || (category && origins.length === 1 && removed.has(origins[0]!));
    if (!isStale) continue;
    stale.push(output);
    if (output.kind !== 'OTHER') removed.add(output.path.replace(/\.(java|class)$/, '').replaceAll('/', '.'));
  }
  return { stale, removed };
}

/** The top-level classes that bear an annotation which an aggregating processor was offered. */
function aggregatedTypes({ reply, program, categories }: DeclaredRun): string[] {
  const calls = reply.rounds
    .flatMap((round) => round.calls)
    .filter(({ processor }) => categories.get(processor) === 'aggregating');
  const offered = new Set(calls.flatMap(({ annotations }) => annotations));
  const takesAll = calls.some(({ processor }) => reply.supportedAnnotations[processor]?.includes('*'));
  return program
    .units()
    .flatMap(({ classes }) => classes.map(({ element }) => element))
    .filter((type) => !type.outerClass)
    .filter(
      (type) => takesAll || annotationTypesWithin([type]).some((one) => offered.has(one.getQualifiedName())),
    )
    .map((type) => type.getQualifiedName());
}
