import { isTypeElement, type Element } from '../../model/element/element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { asSuper } from '../../types/supertypes.js';
import { braces, printDocComment, stack } from './layout.js';
import { printArguments, withInitializer } from './print-initializer.js';
import { printAnnotations, printModifiers } from './print-modifiers.js';
import { printModule } from './print-module.js';
import {
  printClassHeader,
  printExecutable,
  printField,
  printParameter,
  printTypeParameter,
} from './print-signature.js';
import { MISSING, printType } from './print-type.js';
import { declaredMembers, inheritedMembers, packageMembers, type PrintOptions } from './selection.js';

export type { PrintOptions } from './selection.js';

/** An element as a Java declaration without bodies. Users store this text: docs/snapshots.md fixes its format. */
export function printElement(element: Element, options: PrintOptions = {}): string {
  const declaration = printDeclaration(element, options);
  const home = isTypeElement(element) ? element.getEnclosingElement() : null;
  return home?.kind === 'PACKAGE' && !home.isUnnamed() ? `package ${home};\n\n${declaration}` : declaration;
}

/** The same without the `package` line of a top-level class. `inside` is the class in whose body it stands. */
export function printDeclaration(
  element: Element,
  options: PrintOptions = {},
  inside: TypeElement | null = null,
): string {
  const declare = (text: string): string => {
    const { doc } = element.info;
    const comment = options.docComments && doc !== null ? [printDocComment(doc)] : [];
    return [...comment, ...printAnnotations(element), text].join('\n');
  };
  const modifiers = printModifiers(element, inside);
  switch (element.kind) {
    case 'PARAMETER':
    case 'RECORD_COMPONENT':
      return printParameter(element);
    case 'TYPE_PARAMETER':
      return printTypeParameter(element);
    case 'ENUM_CONSTANT':
      return declare(element.getSimpleName() + (options.initializers ? printArguments(element) : ''));
    case 'FIELD': {
      const field = printField(element, inside);
      return declare(
        `${modifiers}${options.initializers ? withInitializer(element, field) : `${field};`}${noteOn(element)}`,
      );
    }
    case 'METHOD':
    case 'CONSTRUCTOR':
      return declare(`${modifiers}${printExecutable(element, inside)};${noteOn(element)}`);
    case 'MODULE':
      return declare(printModule(element, options));
    case 'PACKAGE':
      return declare(printPackage(element, options));
    default:
      return declare(printClass(element, modifiers, options));
  }
}

function noteOn(member: Element): string {
  if (member.has(Flag.MANDATED)) return ' // implicit';
  return member.has(Flag.COMPACT) ? ' // compact' : '';
}

function oneLevelDown(options: PrintOptions): PrintOptions {
  return { ...options, depth: (options.depth ?? Infinity) - 1 };
}

function printPackage(element: PackageElement, options: PrintOptions): string {
  const classes = options.depth === 0 ? [] : packageMembers(element, options);
  return [
    element.isUnnamed() ? '// unnamed package' : `package ${element};`,
    ...classes.map((type) => printDeclaration(type, oneLevelDown(options))),
  ].join('\n\n');
}

function printClass(type: TypeElement, modifiers: string, options: PrintOptions): string {
  if (type.has(Flag.MISSING)) return `${MISSING}class ${type.getSimpleName()}`;
  const body = options.depth === 0 ? null : printBody(type, oneLevelDown(options));
  return `${modifiers}${printClassHeader(type)} ${braces(body)}`;
}

function printBody(type: TypeElement, options: PrintOptions): string {
  const members = declaredMembers(type, options);
  const print = (member: Element): string => printDeclaration(member, options, type);
  const constants = members.filter(({ kind }) => kind === 'ENUM_CONSTANT').map(print);
  return [
    stack(constants.map((text, i) => text + (i < constants.length - 1 ? ',' : ';'))),
    stack(members.filter(({ kind }) => kind !== 'ENUM_CONSTANT').map(print)),
    ...(options.inherited ? printInherited(type, options) : []),
  ]
    .filter((section) => section !== '')
    .join('\n\n');
}

function printInherited(type: TypeElement, options: PrintOptions): string[] {
  // An inherited class is not opened: it may be the very class that is being printed.
  const shallow = { ...options, depth: 0 };
  return [...inheritedMembers(type, options)].map(([owner, members]) => {
    const supertype = printType(asSuper(type.asType(), owner) ?? owner.rawType());
    return `// inherited from ${supertype}\n${stack(members.map((one) => printDeclaration(one, shallow, type)))}`;
  });
}
