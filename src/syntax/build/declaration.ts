import { type Cst, isModifier, NOTHING } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { AnnotationNode, Declaration } from '../tree.js';
import { buildAnnotation } from './annotations.js';
import { appended } from '../../source/appended.js';

/** What every declaration has, from a node whose first children are its modifiers. */
export function declaration(node: Cst, name: Token): Declaration {
  let modifiers: readonly string[] = NOTHING;
  let annotations: readonly AnnotationNode[] = NOTHING;
  const { children } = node;
  for (let i = 0; i < children.length; i++) {
    const each = children[i]!;
    if (!isModifier(each) && each.rule !== 'annotation') break;
    const annotation = each.rule === 'annotation' ? each : each.children[0];
    if (annotation) annotations = appended(annotations, buildAnnotation(annotation));
    // The `@` of `@interface` is parsed as a modifier.
    else if (each.first.text !== '@') modifiers = appended(modifiers, each.first.text);
  }
  const { start, doc } = node.first;
  return { start, end: node.last.end, at: name.start, modifiers, annotations, doc };
}
