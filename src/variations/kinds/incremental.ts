import { CompiledFixture } from '../compiled-fixture.js';
import { categoriesOf, REGISTRY } from '../incremental/categories.js';
import { aggregates, rebuildAfter } from '../incremental/rebuilds.js';
import { RULES } from '../incremental/rules.js';
import type { Variation } from '../variation.js';

/** Holds processors to the category that they declare to Gradle. */
export const incremental: Variation = {
  needsJava: 'Gradle runs only processors that are written in Java.',
  advice:
    'An isolating processor decides from one annotated type and what it refers to, and an aggregating one from what ' +
    'class files keep; if yours needs more, declare the other category, or none.',
  async *steps(context) {
    const { fixture, plain, driver } = context;
    const reply = plain.run.reply!;
    const run = {
      reply,
      program: plain.run.compilation.program,
      categories: categoriesOf(driver.java!, reply),
    };
    const undeclared = [...run.categories].flatMap(([name, category]) => (category ? [] : name));
    if (undeclared.length === run.categories.size)
      return yield { reason: `No processor that ran is isolating or aggregating by ${REGISTRY}.` };

    let isBroken = false;
    for (const [detail, rule] of Object.entries(RULES)) {
      const evidence = rule(run);
      isBroken ||= evidence !== '';
      const problem = evidence ? ({ kind: 'rule', evidence, cause: detail } as const) : null;
      yield { detail, change: `Nothing is changed. The processor is registered in ${REGISTRY}.`, problem };
    }
    if (isBroken)
      return yield { reason: 'Single sources are not compiled again until those rules are kept.' };
    if (undeclared.length > 0)
      return yield {
        reason: `Gradle would compile all sources again, since these are not incremental: ${undeclared.join(', ')}.`,
      };

    const compiled = await CompiledFixture.of(context);
    if ('reason' in compiled) return yield compiled;
    const changes = [
      ...(fixture.sources.length > 1 ? fixture.classSources : []),
      ...(aggregates(run) ? [null] : []),
    ];
    for (const changed of changes) yield rebuildAfter(changed, fixture, compiled, run);
  },
};
