import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../model/annotation/annotation-value.js';
import type { Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';

/** One of Lombok's annotations, and the options that are written in it. */
export class LombokAnnotation {
  /** Its simple name. */
  readonly name: string;

  constructor(private readonly mirror: AnnotationMirror) {
    this.name = mirror.getAnnotationType().asElement().getSimpleName();
  }

  /** Where it stands in its file. */
  get at(): number {
    return this.mirror.info.site!.at;
  }

  has(option: string): boolean {
    return this.#written(option) !== undefined;
  }

  flag(option: string): boolean {
    return this.text(option) === 'true';
  }

  /** A string, or the name of an enum constant. */
  text(option: string): string | undefined {
    return this.texts(option)[0];
  }

  texts(option: string): string[] {
    return this.#items(option).map((item) =>
      item.content.kind === 'ENUM_CONSTANT' ? item.content.value.getSimpleName() : String(item.getValue()),
    );
  }

  /** The types of class literals. */
  types(option: string): TypeMirror[] {
    return this.#items(option).flatMap(({ content }) => (content.kind === 'TYPE' ? content.value : []));
  }

  #items(option: string): readonly AnnotationValue[] {
    const value = this.#written(option);
    return !value ? [] : value.content.kind === 'ARRAY' ? value.content.value : [value];
  }

  #written(option: string): AnnotationValue | undefined {
    return [...this.mirror.getElementValues()].find(([element]) => element.getSimpleName() === option)?.[1];
  }
}

/** Lombok's annotations on a declaration. */
export function lombokAnnotations(element: Element): LombokAnnotation[] {
  return element.getAnnotationMirrors().flatMap((mirror) => {
    const type = mirror.getAnnotationType().asElement();
    return type.getQualifiedName().startsWith('lombok.') && !type.has(Flag.MISSING)
      ? new LombokAnnotation(mirror)
      : [];
  });
}

/** The first of some of Lombok's annotations, by their simple names, that a declaration has. */
export function lombokAnnotation(element: Element, ...names: string[]): LombokAnnotation | undefined {
  const all = lombokAnnotations(element);
  return names.flatMap((name) => all.find((one) => one.name === name) ?? [])[0];
}
