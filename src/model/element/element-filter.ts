import { wrongArgument } from '../arguments.js';
import {
  isDirective,
  type Directive,
  type ExportsDirective,
  type OpensDirective,
  type ProvidesDirective,
  type RequiresDirective,
  type UsesDirective,
} from './directives.js';
import { isElement, type Element } from './element.js';
import type { ExecutableElement } from './executable-element.js';
import type { ModuleElement } from './module-element.js';
import type { PackageElement } from './package-element.js';
import type { RecordComponentElement } from './record-component-element.js';
import type { TypeElement } from './type-element.js';
import type { VariableElement } from './variable-element.js';

/** Keeps the items of some kinds, in order. A set gives a set, and anything else an array. */
export interface Filter<Item, Kept> {
  (items: ReadonlySet<Item>): Set<Kept>;
  (items: Iterable<Item>): Kept[];
}

function filter<Item extends Element | Directive, Kept extends Item>(
  ...kinds: Kept['kind'][]
): Filter<Item, Kept> {
  return ((items: Iterable<Item>) => {
    const all = typeof items?.[Symbol.iterator] === 'function' ? [...items] : null;
    if (!all?.every((item) => isElement(item) || isDirective(item))) {
      throw wrongArgument('ElementFilter', 'an array or set of elements or directives', items);
    }
    const kept = all.filter((item) => kinds.includes(item.kind));
    return 'has' in items ? new Set(kept) : kept;
  }) as Filter<Item, Kept>;
}

/** Picks the elements or directives of one kind out of many. */
export const ElementFilter = Object.freeze({
  fieldsIn: filter<Element, VariableElement>('FIELD', 'ENUM_CONSTANT'),
  recordComponentsIn: filter<Element, RecordComponentElement>('RECORD_COMPONENT'),
  constructorsIn: filter<Element, ExecutableElement>('CONSTRUCTOR'),
  methodsIn: filter<Element, ExecutableElement>('METHOD'),
  typesIn: filter<Element, TypeElement>('CLASS', 'ENUM', 'INTERFACE', 'RECORD', 'ANNOTATION_TYPE'),
  packagesIn: filter<Element, PackageElement>('PACKAGE'),
  modulesIn: filter<Element, ModuleElement>('MODULE'),
  exportsIn: filter<Directive, ExportsDirective>('EXPORTS'),
  opensIn: filter<Directive, OpensDirective>('OPENS'),
  providesIn: filter<Directive, ProvidesDirective>('PROVIDES'),
  requiresIn: filter<Directive, RequiresDirective>('REQUIRES'),
  usesIn: filter<Directive, UsesDirective>('USES'),
});
