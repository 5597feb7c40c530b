import { type SourceClass, type Unit, nameAt } from '../../binder/unit.js';
import { warning } from '../../messages/message.js';
import { warnAs } from '../suppression.js';
import { lintCloseable } from './closeable.js';
import { lintEquals, lintOverriders } from './overriders.js';
import { lintRawDeclarations } from './raw-types.js';
import { lintSerial } from './serial.js';
import { lintVariableArity } from './variable-arity.js';

/** The warnings about the declarations of a class that the option `lint` asks for. */
export function lintClass(source: SourceClass): void {
  const { lint } = source.unit.program;
  if (lint.size === 0) return;
  if (lint.has('rawtypes')) lintRawDeclarations(source);
  if (lint.has('serial')) lintSerial(source);
  if (lint.has('try')) lintCloseable(source);
  if (lint.has('overrides')) lintEquals(source);
  lintOverriders(source);
  lintVariableArity(source);
}

/** Warns of `@Deprecated` on a package, a parameter or a local variable (JLS 9.6.4.6). */
export function lintIdleDeprecation(unit: Unit): void {
  if (!unit.program.lint.has('deprecation')) return;
  const bindings = unit.bindings();
  const declared = [...unit.annotated].filter(([{ kind }]) => kind === 'PACKAGE' || kind === 'PARAMETER');
  for (const tree of [...declared.map(([, tree]) => tree), ...bindings.locals.keys()]) {
    const at = tree === unit.tree.package ? nameAt(unit.tree.package.name) : tree.at;
    if (bindings.annotationAmong(tree.annotations, 'java.lang.Deprecated'))
      warnAs(unit, 'deprecation', at, warning('deprecated.annotation.has.no.effect'));
  }
}
