import { child, type Cst, trimmed } from '../grammar/cst.js';
import { type Token, words } from '../lexer/token.js';
import type { AnnotationNode, Declaration } from '../tree.js';
import { buildAnnotation } from './annotations.js';

const MODIFIER_RULES = words(`packageModifier classModifier interfaceModifier fieldModifier methodModifier
  constructorModifier enumConstantModifier variableModifier requiresModifier`);

/** Whether a node is a modifier, or an annotation in the place of one. */
export function isModifier(node: Cst): boolean {
  return MODIFIER_RULES.has(node.rule);
}

/** What every declaration has, from a node whose first children are its modifiers. */
export function declaration(node: Cst, name: Token): Declaration {
  const modifiers: string[] = [];
  const annotations: AnnotationNode[] = [];
  for (const each of node.children) {
    if (!isModifier(each) && each.rule !== 'annotation') break;
    const annotation = each.rule === 'annotation' ? each : child(each, 'annotation');
    if (annotation) annotations.push(buildAnnotation(annotation));
    // The `@` of `@interface` is parsed as a modifier.
    else if (each.first.text !== '@') modifiers.push(each.first.text);
  }
  const { start, doc } = node.first;
  const { end } = node.last;
  return {
    start,
    end,
    at: name.start,
    modifiers: trimmed(modifiers),
    annotations: trimmed(annotations),
    doc,
  };
}
