import { type SourceClass } from '../binder/unit.js';
import { functionalVerdict, type FunctionalVerdict } from '../elements/functional-interface.js';
import { Flag } from '../model/flags.js';
import { isIncomplete } from './missing-supertypes.js';

/** The promises of `@FunctionalInterface` and `@SafeVarargs` (JLS 9.6.4.7, 9.6.4.9). */
export function checkPredefinedAnnotations(source: SourceClass): void {
  const { unit, element } = source;
  const bindings = unit.bindings();
  const claim = bindings.annotationAmong(source.tree.annotations, 'java.lang.FunctionalInterface');
  const verdict = claim && functionalVerdict(element);
  if (verdict && !verdict.holds && !(verdict.rule === 'no-method' && isIncomplete(element))) {
    unit.error(claim.at, 'bad.functional.intf.anno.1', element, reasonOf(verdict));
  }

  // A component hands its annotations on to the accessor that is implied (JLS 8.10.3).
  for (const { name, at, annotations } of source.tree.components) {
    const accessor =
      bindings.annotationAmong(annotations, 'java.lang.SafeVarargs') &&
      element.methods(name).find(({ arity }) => arity === 0);
    if (accessor && !source.methods.some((one) => one.element === accessor))
      unit.error(at, 'varargs.invalid.trustme.anno', accessor, 'it has no variable arguments');
  }

  for (const { element: method, tree } of source.methods) {
    if (!bindings.annotationAmong(tree.annotations, 'java.lang.SafeVarargs')) continue;
    if (!method.isVarArgs())
      unit.error(tree.at, 'varargs.invalid.trustme.anno', method, 'it has no variable arguments');
    else if (method.kind === 'METHOD' && !method.has(Flag.STATIC | Flag.FINAL | Flag.PRIVATE)) {
      unit.error(tree.at, 'varargs.invalid.trustme.anno', method, 'it is not static, final or private');
    } else if (
      method.kind === 'METHOD' &&
      !method.has(Flag.STATIC | Flag.FINAL) &&
      !unit.program.level.allows('privateSafeVarargs')
    ) {
      unit.error(tree.at, 'varargs.invalid.trustme.anno', method, 'before Java 9 it must be static or final');
    }
  }
}

function reasonOf({ rule, methods }: FunctionalVerdict): string {
  if (rule === 'not-an-interface') return 'it is not an interface';
  if (rule === 'sealed') return 'it is sealed';
  return rule === 'no-method'
    ? 'it has no abstract method'
    : `it has several abstract methods: ${methods.slice(0, 5).join(', ')}`;
}
