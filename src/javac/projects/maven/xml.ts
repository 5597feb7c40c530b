import { createRequire } from 'node:module';
import type { XmlElement } from '@rgrove/parse-xml';

/** An XML element, without its attributes. */
export interface Tag {
  readonly name: string;
  readonly children: readonly Tag[];
  /** Empty if it has children. */
  readonly text: string;
}

/** The root of a document. Throws if it is not well formed. */
export function parseXml(text: string): Tag {
  // Loaded on first need, as most test files read no POM.
  const parser = createRequire(import.meta.url)('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');
  const tagOf = (element: XmlElement): Tag => {
    const children = element.children.filter((node) => node instanceof parser.XmlElement).map(tagOf);
    return { name: element.name, children, text: children.length > 0 ? '' : element.text.trim() };
  };
  // Maven knows the entities of HTML.
  return tagOf(parser.parseXml(text.trimStart(), { ignoreUndefinedEntities: true }).root!);
}

/** The elements at a path such as `build/resources/resource`. */
export function tagsAt(tag: Tag, path: string): Tag[] {
  return path
    .split('/')
    .reduce(
      (tags, name) => tags.flatMap(({ children }) => children.filter((child) => child.name === name)),
      [tag],
    );
}

/** The text of the first element at a path. */
export function textAt(tag: Tag, path: string): string | undefined {
  return tagsAt(tag, path)[0]?.text;
}
