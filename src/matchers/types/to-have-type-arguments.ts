import type { TypeElement } from '../../model/element/type-element.js';
import type { DeclaredType } from '../../model/type/declared-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { ancestorsOf } from '../../types/ancestry.js';
import { isWithinHierarchy } from '../../types/hierarchy.js';
import { asSuper, supertypePath } from '../../types/supertypes.js';
import { wildcardUpperBound } from '../../types/wildcards.js';
import { listArguments } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { chainLines } from '../../types/explain/hierarchy.js';
import { fullName, shortName } from '../../types/explain/names.js';
import { sortOf } from '../../types/explain/steps.js';
import { lines } from '../format.js';
import { defineMatcher, type Call, type Verdict } from '../matcher.js';
import { requireResolved } from '../missing.js';
import { classOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { relate, relationVerdict } from './relation.js';
import { orderedVerdict, typePattern, type TypePattern } from './type-list.js';

/** The type arguments of a type, or of its supertype of the class that `as` names. */
export const toHaveTypeArguments = defineMatcher({
  name: 'toHaveTypeArguments',
  receiver: A_TYPE,
  parameters: ['...expected'],
  judge(received, args, call) {
    const [types, options] = listArguments(call.name, args, ['as']);
    const expected = types.map((type) => typePattern(call, type));
    requireResolved(call, received);
    if (options.as !== undefined)
      return throughSupertype(
        call,
        received,
        classOperand(call, options.as, 'a class or interface for as'),
        expected,
      );
    if (received.kind !== 'DECLARED')
      return call.refuse(
        `${fullName(received)} is ${sortOf(received)}, and only a class or interface type has type arguments`,
      );
    return compare(call, received, expected, () => (received.typeArguments.length ? '' : whyNone(received)));
  },
});

function throughSupertype(
  call: Call,
  received: TypeMirror,
  ancestor: TypeElement,
  expected: readonly TypePattern[],
): Verdict {
  const finding = relate(call, isWithinHierarchy, received, ancestor.rawType());
  const path = supertypePath(wildcardUpperBound(received), ancestor);
  if (path) return compare(call, path.at(-1) as DeclaredType, expected, () => lines(...chainLines(path)));
  if (finding.holds)
    return call.refuse(`${fullName(received)} is ${sortOf(received)}, which has no type arguments`);
  return relationVerdict(call, { label: 'a subtype of', received, expected: ancestor.rawType(), finding });
}

function compare(
  call: Call,
  type: DeclaredType,
  expected: readonly TypePattern[],
  remark: () => string,
): Verdict {
  const context = (): string[] => [remark(), declarationOf(call.received)];
  return orderedVerdict(call, { noun: 'type argument', actual: type.typeArguments, expected, context });
}

function whyNone(type: DeclaredType): string {
  if (type.isRaw) return `${shortName(type)} is a raw type (JLS 4.8).`;
  const generic = ancestorsOf(type.asElement()).find((ancestor) => ancestor.getTypeParameters().length > 0);
  const supertype = generic && asSuper(type, generic);
  const advice = supertype
    ? ` For those of its supertype ${shortName(supertype)}, pass { as: '${generic}' }.`
    : '';
  return `${shortName(type)} is not generic.${advice}`;
}
