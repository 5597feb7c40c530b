import { warnAs } from '../../checks/suppression.js';
import type { WarningDetails, WarningKey } from '../../messages/keys.js';
import { warning } from '../../messages/message.js';
import type { LintCategory } from '../../source/lint.js';
import type { Env } from '../env.js';

/** Reports a warning in code, if its category was asked for and is not suppressed there. */
export function lint<Key extends WarningKey>(
  env: Env,
  category: LintCategory,
  at: number,
  key: Key,
  ...details: WarningDetails<Key>
): void {
  if (env.lint.has(category)) warnAs(env.scope.unit, category, at, warning(key, ...details));
}
