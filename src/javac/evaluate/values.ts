import type { Program } from '../../binder/program.js';
import { JavacError } from '../javac-error.js';
import type { Evaluated, ValueDescription } from '../jvm/descriptions.js';
import { JavaException } from './java-exception.js';
import { Mirrors } from './mirrors.js';

/** The value that a snippet came to. Throws what it threw. */
export function resultOf({ value, exception, unfit }: Evaluated, output: string, program: Program): unknown {
  if (exception) throw new JavaException(exception, output);
  if (unfit) throw new JavacError(`${unfit} Return a part of it, or a summary.`, output);
  return value === undefined ? undefined : valueOf(value, new Mirrors(program));
}

function valueOf(description: ValueDescription, mirrors: Mirrors): unknown {
  const inner = (part: ValueDescription): unknown => valueOf(part, mirrors);
  if (description === null || typeof description !== 'object') return description;
  if (Array.isArray(description)) return Array.from(description, inner);
  if ('long' in description) return BigInt(description.long);
  if ('double' in description) return Number(description.double);
  if ('map' in description) return mapOf(description.map.map(([key, item]) => [inner(key), inner(item)]));
  if ('record' in description)
    return Object.fromEntries(description.record.map(([name, item]) => [name, inner(item)]));
  return mirrors.build(description);
}

function mapOf(entries: readonly (readonly [unknown, unknown])[]): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (const [key, item] of entries) {
    if (map.has(key)) {
      throw new JavacError(
        `Two keys of a Map both come back as ${String(key)}, so an entry would be lost. Return its values, or other keys.`,
      );
    }
    map.set(key, item);
  }
  return map;
}
