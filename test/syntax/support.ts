import { readFileSync } from 'node:fs';
import { JavaLevel } from '../../src/source/releases.js';
import { SourceFile } from '../../src/source/source-file.js';
import { parse } from '../../src/syntax/parse.js';

export const SAMPLE = readFileSync(new URL('Sample.java', import.meta.url), 'utf8');

export const parseJava = (text: string, bodies = 'syntax', release?: number) =>
  parse(new SourceFile('A.java', text), {
    bodies,
    cache: false,
    level: release ? new JavaLevel(release) : undefined,
  });

/** The problems of a text, each as `code@line`. */
export function errorsOf(text: string, bodies?: string): string[] {
  const file = new SourceFile('A.java', text);
  return parseJava(text, bodies).problems.map(
    ({ code, at }) => `${code.replace('compiler.err.', '')}@${file.lineAt(at)}`,
  );
}

/** The tree of a text that must have no problem. */
export function unitOf(text: string) {
  const { unit, problems } = parseJava(text);
  if (!unit || problems.length > 0) throw new Error(JSON.stringify(problems));
  return unit;
}

export const membersOf = (body: string) => unitOf(`class A { ${body} }`).classes[0].members;
export const inField = (expression: string) => `class A { int x = ${expression}; }`;
export const inMethod = (statements: string) => `class A { void m() { ${statements} } }`;

/** A tree less its positions. */
export const shapeOf = (tree: unknown) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (/^(at|start|end)$|At$/.test(key) ? undefined : value)));

/** Writes a type with the outermost dimension first and no spaces, to compare it with a short text. */
export function showType(type): string {
  const marks = (node) => node.annotations.map(({ name }) => `@${name.at(-1).name} `).join('');
  switch (type.kind) {
    case 'primitive':
      return marks(type) + type.name;
    case 'array':
      return `${marks(type)}array(${showType(type.component)})`;
    case 'wildcard': {
      const bound = type.extendsBound ?? type.superBound;
      return `${marks(type)}?${bound ? ` ${type.superBound ? 'super' : 'extends'} ${showType(bound)}` : ''}`;
    }
    default:
      return type.parts
        .map(
          (part) =>
            marks(part) + part.name + (part.argumentsAt < 0 ? '' : `<${part.typeArguments.map(showType)}>`),
        )
        .join('.');
  }
}
