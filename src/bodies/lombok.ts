import { findAddition, firstConstructor } from '../lombok/additions.js';
import { lombokAnnotation } from '../lombok/annotations.js';
import { Attempt } from '../lombok/attempt.js';
import { error } from '../messages/message.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { Receiver } from './access.js';
import type { Actuals } from './calls/applicability.js';
import type { Env } from './env.js';

/** The words about a call that found nothing, with what Lombok would have to add for it. */
export function attempted(
  env: Env,
  words: () => string,
  name: string,
  receiver: Receiver | null,
  { operands }: Actuals,
): Attempt {
  return new Attempt(words, receiver?.type ?? null, {
    sorts: ['method'],
    name,
    argumentTypes: operands.map((operand) => (operand.kind === 'value' ? operand.type : null)),
    from: env.owner,
    mustBeStatic: receiver?.kind === 'type',
  });
}

/** Refuses the call of a default constructor that Lombok replaces with none that could take its place. */
export function checkDefaultConstructor(
  { owner: from, typer }: Env,
  at: number,
  constructor: ExecutableElement,
): void {
  if (constructor.kind !== 'CONSTRUCTOR' || !constructor.has(Flag.MANDATED)) return;
  const type: TypeElement = constructor.getEnclosingElement();
  const replacement = firstConstructor(type);
  if (!replacement || findAddition(type, { sorts: ['method'], name: '<init>', argumentTypes: [], from }))
    return;
  // The constructor of a `@SuperBuilder` calls that of the builder above, and no `super()`.
  if (from.getSuperclass().equals(type.asType()) && lombokAnnotation(from, 'SuperBuilder')) return;
  typer.report(at, error('cant.apply.symbol/lombok', type, replacement.by.name));
}
