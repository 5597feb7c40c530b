import type { SourceClass } from '../../binder/unit.js';
import { warning } from '../../messages/message.js';
import { directAnnotation } from '../../model/annotation/meta-annotations.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import { isReifiable } from '../../types/reifiable.js';
import { warnAs } from '../suppression.js';

/** Whether a method or constructor promises not to misuse the array of its arguments (JLS 9.6.4.7). */
export const isSafeVarargs = (method: ExecutableElement): boolean =>
  directAnnotation(method, 'java.lang.SafeVarargs') !== null;

/** Warns of variable arguments that need `@SafeVarargs`, and of those that have it for nothing (JLS 8.4.1). */
export function lintVariableArity({ unit, element, tree }: SourceClass): void {
  const { lint } = unit.program;
  for (const method of element.info.members.get()) {
    if ((method.kind !== 'METHOD' && method.kind !== 'CONSTRUCTOR') || !method.isVarArgs()) continue;
    const last = method.getParameters().at(-1)!;
    const written = unit.treeOf(method);
    const at = written?.at ?? tree.keywordAt;
    const isKnownAtRunTime = isReifiable(last.asType());
    if (isSafeVarargs(method)) {
      if (isKnownAtRunTime && lint.has('varargs'))
        warnAs(unit, 'varargs', at, warning('varargs.redundant.trustme.anno', last.asType()));
    } else if (!isKnownAtRunTime && lint.has('unchecked')) {
      const message = warning('unchecked.varargs.non.reifiable.type', last.asType());
      warnAs(unit, 'unchecked', written ? method.getParameters()[0]!.info.site!.at : at, message, at);
    }
  }
}
