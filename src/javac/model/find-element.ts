import type { Program } from '../../binder/program.js';
import { childrenOf, isExecutableElement, type Element } from '../../model/element/element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { erasure } from '../../types/erasure.js';
import type { ElementDescription } from '../jvm/descriptions.js';

/** The model's twin of one of the compiler's elements; null if it has none. */
export function findElement(program: Program, description: ElementDescription): Element | null {
  const { kind, name, owner, index = -1, parameters, isMissing } = description;
  if (isMissing) return program.missingClass(name);
  if (kind === 'MODULE') return program.moduleNamed(name);
  if (kind === 'PACKAGE') return program.packageNamed(name);
  if (!owner) return program.classNamed(name);

  const enclosing = findElement(program, owner);
  if (!enclosing) return null;
  if (index >= 0 && isExecutableElement(enclosing)) return enclosing.getParameters()[index] ?? null;
  const namesakes = childrenOf(enclosing).filter((one) => one.kind === kind && one.getSimpleName() === name);
  if (!parameters) return namesakes[0] ?? null;

  const withParameters = (spell: (name: string) => string): Element | undefined =>
    namesakes
      .filter(isExecutableElement)
      .find(
        (method) =>
          String(method.getParameters().map((one) => spell(nameOf(erasure(one.asType()))))) ===
          String(parameters.map(spell)),
      );
  // A class that had not been generated yet had only the name that was written.
  return withParameters((text) => text) ?? withParameters((text) => text.replace(/.*\./, '')) ?? null;
}

function nameOf(type: TypeMirror): string {
  if (type.kind === 'ARRAY') return `${nameOf(type.getComponentType())}[]`;
  const isClass = type.kind === 'DECLARED' || type.kind === 'ERROR';
  return isClass ? type.asElement().getQualifiedName() : type.kind.toLowerCase();
}
