import { type SourceClass } from '../binder/unit.js';
import { Flag, flagsOf } from '../model/flags.js';

const NEEDS_BODY = Flag.DEFAULT | Flag.STATIC | Flag.PRIVATE;

/** Bodies that are missing or forbidden (JLS 8.4.7, 9.4.3). */
export function checkBodies(source: SourceClass): void {
  const { unit, element: owner } = source;
  for (const { element, tree } of source.methods) {
    const written = flagsOf(tree.modifiers);
    if (!tree.body) {
      if (tree.defaultValue && owner.kind !== 'ANNOTATION_TYPE')
        unit.error(tree.at, 'default.allowed.in.intf.annotation.member');
      if (!element.has(Flag.ABSTRACT | Flag.NATIVE) || element.isDefault())
        unit.error(tree.at, 'missing.meth.body.or.decl.abstract', element);
    } else if (owner.kind === 'ANNOTATION_TYPE' || (owner.isInterface && !(written & NEEDS_BODY))) {
      unit.error(tree.body.start, 'intf.meth.cant.have.body', element);
    } else if (written & Flag.ABSTRACT) {
      unit.error(tree.at, 'abstract.meth.cant.have.body', element);
    } else if (written & Flag.NATIVE) {
      unit.error(tree.at, 'native.meth.cant.have.body', element);
    }
  }
}
