import { wrongArgument } from '../../model/arguments.js';
import type { Directive } from '../../model/element/directives.js';
import { isModuleElement } from '../../model/element/element.js';
import type { ModuleElement } from '../../model/element/module-element.js';
import { declarationOf } from '../explain/declaration.js';
import { expectedAndReceived, lines, listing } from '../format.js';
import { defineMatcher, type Call } from '../matcher.js';
import { classOperand, elementOperand } from '../operands.js';
import { receiverOf } from '../receivers.js';

/** A directive with its names qualified. `details` are its modifiers, or the names after `to` or `with`. */
interface Parts {
  readonly keyword: string;
  readonly subject: string;
  readonly details: readonly string[];
}

const NAME = String.raw`[^\s,;]+`;
const LIST = String.raw`(?<details>${NAME}(?:\s*,\s*${NAME})*)`;
const FORMS = [
  String.raw`(?<keyword>requires)\s+(?<details>(?:(?:static|transitive)\s+)*)(?<subject>${NAME})`,
  String.raw`(?<keyword>exports|opens)\s+(?<subject>${NAME})(?:\s+to\s+${LIST})?`,
  String.raw`(?<keyword>uses)\s+(?<subject>${NAME})`,
  String.raw`(?<keyword>provides)\s+(?<subject>${NAME})(?:\s+with\s+${LIST})?`,
].map((form) => new RegExp(String.raw`^\s*${form}\s*;?\s*$`));

/** A module has a directive that says at least what the given one does. */
export const toHaveDirective = defineMatcher({
  name: 'toHaveDirective',
  receiver: receiverOf('a module', isModuleElement),
  parameters: ['expected'],
  judge(module, [text], call) {
    const expected = readDirective(call, module, text);
    const directives = module.getDirectives();
    const alike = directives.filter((directive) => partsOf(directive).keyword === expected.keyword);
    const found = alike.find((directive) => partsOf(directive).subject === expected.subject);
    const objection = found && objectionTo(partsOf(found), expected);
    const pass = found !== undefined && !objection;
    return {
      pass,
      explain: () => [
        expectedAndReceived(`${pass ? 'not ' : ''}the directive`, String(text).trim(), `module ${module}`),
        found
          ? lines(`It has${found.origin === 'MANDATED' ? ', implicitly' : ''}: ${found}`, objection)
          : lines(
              `It has no directive that ${expected.keyword} ${expected.subject}.`,
              listing('It has:', (alike.length ? alike : directives).map(String)),
            ),
        declarationOf(module),
      ],
    };
  },
});

function objectionTo(actual: Parts, expected: Parts): string | null {
  const lacking = expected.details.filter((detail) => !actual.details.includes(detail));
  if (lacking.length) return `That does not say ${lacking.join(' or ')}.`;
  const isNarrower =
    /exports|opens/.test(actual.keyword) && actual.details.length > 0 && expected.details.length === 0;
  return isNarrower ? 'That is for some modules only, and the expected one is for all (JLS 7.7.2).' : null;
}

function partsOf(directive: Directive): Parts {
  return {
    keyword: directive.kind.toLowerCase(),
    subject: String(directive.subject),
    details: detailsOf(directive),
  };
}

function detailsOf(directive: Directive): string[] {
  switch (directive.kind) {
    case 'REQUIRES':
      return [
        ...(directive.isStatic() ? ['static'] : []),
        ...(directive.isTransitive() ? ['transitive'] : []),
      ];
    case 'PROVIDES':
      return directive.getImplementations().map(String);
    case 'USES':
      return [];
    default:
      return directive.getTargetModules()?.map(String) ?? [];
  }
}

function readDirective(call: Call, module: ModuleElement, text: unknown): Parts {
  const groups = typeof text === 'string' && FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!groups)
    throw wrongArgument(call.name, "a directive, as in 'requires java.sql' or 'exports p to m'", text);
  const { keyword = '', subject = '' } = groups;
  const details = groups.details?.split(/[\s,]+/).filter(Boolean) ?? [];

  // A directive may name a module or package that is not there; any other name has to resolve.
  const mentioned = new Set(
    module
      .getDirectives()
      .map(partsOf)
      .flatMap((parts) => [parts.subject, ...parts.details]),
  );
  const named =
    (sort: string) =>
    (name: string): string =>
      mentioned.has(name) ? name : String(elementOperand(call, `${sort} ${name}`));
  const className = (name: string): string => String(classOperand(call, name, 'a class or interface'));
  if (keyword === 'requires') return { keyword, subject: named('module')(subject), details };
  if (keyword === 'uses' || keyword === 'provides')
    return { keyword, subject: className(subject), details: details.map(className) };
  return { keyword, subject: named('package')(subject), details: details.map(named('module')) };
}
