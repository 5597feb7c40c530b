import type { ErrorDetails, ErrorKey } from '../../messages/keys.js';
import { error } from '../../messages/message.js';
import type { Report } from '../facts.js';

/** Reports an error of flow or of case labels. */
export type Complain = <Key extends ErrorKey>(at: number, key: Key, ...details: ErrorDetails<Key>) => void;

/** For an analysis that is only asked a question. */
export const SILENT: Complain = () => {};

/** Hands errors on. */
export function complainTo(report: Report): Complain {
  return (at, key, ...details) => report(at, error(key, ...details));
}
