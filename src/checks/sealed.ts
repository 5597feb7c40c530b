import type { SourceClass } from '../binder/unit.js';
import type { TypeElement } from '../model/element/type-element.js';
import { finalClassBy } from '../lombok/modifiers.js';
import { Flag } from '../model/flags.js';
import { isIncomplete } from './missing-supertypes.js';

/** Sealed classes and their subclasses (JLS 8.1.1.2, 8.1.6, 9.1.1.4, 9.1.4). */
export function checkSealed(source: SourceClass): void {
  if (source.element.isInCode) return checkLocal(source);
  if (source.tree.modifiers.includes('sealed') && source.element.kind !== 'ENUM') checkPermitted(source);
  checkSubclass(source);
}

function checkLocal({ unit, element, tree }: SourceClass): void {
  const sealed = element.parents().find((parent) => parent.has(Flag.SEALED) && parent.kind !== 'ENUM');
  if (sealed) unit.error(tree.keywordAt, 'local.classes.cant.extend.sealed', sealed);
}

function checkPermitted({ unit, element, tree }: SourceClass): void {
  if (tree.permits.length === 0 && element.getPermittedSubclasses().length === 0) {
    unit.error(tree.keywordAt, 'sealed.class.must.have.subclasses', element);
  }
  const listed = new Set<TypeElement>();
  for (const node of tree.permits) {
    const type = unit.bindings().types.get(node);
    if (type?.kind === 'TYPEVAR')
      unit.error(node.at, 'invalid.permits.clause', type, 'it is a type variable');
    if (type?.kind !== 'DECLARED') continue;
    const subclass = type.asElement();
    const module = element.package.getEnclosingElement();
    if (listed.has(subclass)) unit.error(node.at, 'invalid.permits.clause', subclass, 'it is listed twice');
    listed.add(subclass);
    if (module && !module.isUnnamed()) {
      if (subclass.package.getEnclosingElement() !== module)
        unit.error(node.at, 'class.in.module.cant.extend.sealed.in.diff.module', subclass, element);
    } else if (subclass.package !== element.package) {
      unit.error(node.at, 'class.in.unnamed.module.cant.extend.sealed.in.diff.package', subclass, element);
    }
    if (!subclass.parents().includes(element) && !isIncomplete(subclass)) {
      unit.error(
        node.at,
        'invalid.permits.clause',
        subclass,
        `it does not directly extend or implement ${element}`,
      );
    }
  }
}

const isSealed = (type: TypeElement): boolean => type.has(Flag.SEALED);

function checkSubclass({ unit, element, tree }: SourceClass): void {
  if (!element.has(Flag.NON_SEALED) && !element.parents().some(isSealed)) return;
  const sealedParents = element.parents().filter(isSealed);
  const refusing = sealedParents.find(
    (parent) => !parent.getPermittedSubclasses().some((type) => type.asElement() === element),
  );
  if (sealedParents.length === 0) {
    if (element.has(Flag.NON_SEALED) && !isIncomplete(element))
      unit.error(tree.keywordAt, 'non.sealed.with.no.sealed.supertype', element);
  } else if (refusing && refusing.kind !== 'ENUM') {
    unit.error(tree.keywordAt, 'cant.inherit.from.sealed', refusing, element);
  } else if (!element.has(Flag.FINAL | Flag.SEALED | Flag.NON_SEALED) && !finalClassBy(element)) {
    const key = element.isInterface ? 'non.sealed.or.sealed.expected' : 'non.sealed.sealed.or.final.expected';
    unit.error(tree.keywordAt, key, element, sealedParents[0]!);
  }
}
