import type { Unit } from '../binder/unit.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Lazy } from '../model/lazy.js';

/** Annotation types that contain themselves (JLS 9.6.1). A cycle is reported once, where it is first entered. */
export function checkAnnotationCycles(units: readonly Unit[]): void {
  if (!units.some(declaresAnnotationType)) return;
  const visits = new Map<TypeElement | null, Lazy<void>>();
  for (const { element, unit } of units.flatMap((unit) => unit.classes)) {
    if (element.kind !== 'ANNOTATION_TYPE') continue;
    let followed: ExecutableElement;
    const visit = (): void => {
      for (followed of element.methods()) visits.get(classHeldBy(followed))?.get();
    };
    const report = (): void =>
      unit.error(followed.info.site!.at, 'cyclic.annotation.element', element, followed.reference);
    visits.set(element, new Lazy(unit.program, visit, report));
  }
  for (const visit of visits.values()) visit.get();
}

function declaresAnnotationType({ classes }: Unit): boolean {
  return classes.some(({ tree }) => tree.kind === 'annotation');
}

/** The class of an element's value, or of the values in its array. */
function classHeldBy(element: ExecutableElement): TypeElement | null {
  const result = element.getReturnType();
  const type = result.kind === 'ARRAY' ? result.getComponentType() : result;
  return type.kind === 'DECLARED' ? type.asElement() : null;
}
