import { wrongArgument } from '../arguments.js';

type Methods<R> = Partial<Record<string, (subject: unknown, p: unknown) => R>>;

/** Calls a visitor's method on `subject`; if it has none, its `visitUnknown` on `whole`; else throws. */
export function dispatch<R>(
  visitor: object,
  method: string,
  subject: unknown,
  p: unknown,
  unknown: () => Error,
  whole: unknown,
): R {
  if (typeof visitor !== 'object' || visitor === null)
    throw wrongArgument('accept', 'a visitor object', visitor);
  const methods = visitor as Methods<R>;
  if (methods[method]) return methods[method](subject, p);
  if (methods.visitUnknown) return methods.visitUnknown(whole, p);
  throw unknown();
}

/** What the ready-made visitors share: a default value, which `defaultAction` returns. */
export abstract class DefaultingVisitor<Subject, R, P> {
  /** What `defaultAction` returns; null unless it is given. */
  protected readonly DEFAULT_VALUE: R;

  constructor(defaultValue: R = null as R) {
    this.DEFAULT_VALUE = defaultValue;
  }

  /** What every method does unless it is overridden. */
  protected defaultAction(_subject: Subject, _p: P): R {
    return this.DEFAULT_VALUE;
  }
}
