import { wrongArgument } from '../../model/arguments.js';
import type { RecordComponentElement } from '../../model/element/record-component-element.js';
import { listArguments } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { count, fullName } from '../../types/explain/names.js';
import { expectedAndReceived, listText } from '../format.js';
import { defineMatcher, type Call } from '../matcher.js';
import { A_CLASS } from '../receivers.js';
import { typePattern, type TypePattern } from '../types/type-list.js';

interface ComponentPattern {
  readonly name: string;
  readonly type: TypePattern | null;
}

// A function, since Unicode classes are slow to build and most test files never need these.
const componentForm = (): RegExp =>
  /^(?:(?<type>.*[\s>\]]|.*\.\.\.))?(?<name>[\p{ID_Start}_$][\p{ID_Continue}$]*)$/su;

/** The components of a record, in order, each as `name` or `Type name`. */
export const toHaveRecordComponents = defineMatcher({
  name: 'toHaveRecordComponents',
  receiver: {
    ...A_CLASS,
    description: 'a record',
    accept(value) {
      const type = A_CLASS.accept(value);
      return type?.kind === 'RECORD' ? type : null;
    },
  },
  parameters: ['...expected'],
  judge(record, args, call) {
    const expected = listArguments(call.name, args, [])[0].map((value) => componentPattern(call, value));
    const actual = record.getRecordComponents();
    const objection = firstObjection(actual, expected);
    return {
      pass: !objection,
      explain: () => [
        expectedAndReceived(
          `${objection ? '' : 'not '}the components`,
          listText(expected.map(({ name, type }) => (type ? `${type.text} ${name}` : name))),
          listText(actual.map((component) => `${fullName(component.asType())} ${component}`)),
        ),
        objection ?? 'It has just those components, in that order.',
        declarationOf(record),
      ],
    };
  },
});

function componentPattern(call: Call, value: unknown): ComponentPattern {
  const groups = typeof value === 'string' ? componentForm().exec(value.trim())?.groups : undefined;
  if (!groups) throw wrongArgument(call.name, "components, as in 'x' or 'int x'", value);
  return { name: groups.name!, type: groups.type ? typePattern(call, groups.type.trim()) : null };
}

function firstObjection(
  actual: readonly RecordComponentElement[],
  expected: readonly ComponentPattern[],
): string | null {
  if (actual.length !== expected.length)
    return `It has ${count(actual.length, 'component')}, not ${expected.length}.`;
  for (const [i, { name, type }] of expected.entries()) {
    const component = actual[i]!;
    if (component.getSimpleName() !== name) return `Component ${i + 1} is named ${component}, not ${name}.`;
    const objection = type?.objection(component.asType());
    if (objection) return `The type of ${name} ${objection}.`;
  }
  return null;
}
