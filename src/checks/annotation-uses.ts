import type { Unit } from '../binder/unit.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { AnnotationNode } from '../syntax/tree.js';

/** Values that an annotation lacks or has twice (JLS 9.7.1, 9.6.4.1). */
export function checkAnnotationUses(unit: Unit): void {
  unit.bindings().annotations.forEach((mirror, node) => {
    if (mirror.getAnnotationType().kind === 'ERROR') return;
    checkValues(unit, node, mirror);
    if (mirror.typeName === 'java.lang.annotation.Target') checkTargetList(unit, mirror);
  });
}

function checkValues(unit: Unit, node: AnnotationNode, mirror: AnnotationMirror): void {
  const required = requiredElementsOf(mirror.getAnnotationType().asElement());
  if (node.values.length < 2 && required.length === 0) return;
  const given = new Set<string>();
  for (const { name, at } of node.values) {
    if (name === null && node.values.length > 1) continue;
    if (given.has(name ?? 'value'))
      unit.error(at, 'duplicate.annotation.member.value', name ?? 'value', mirror.typeName);
    given.add(name ?? 'value');
  }
  const missing = required.filter((name) => !given.has(name));
  if (missing.length === 0) return;
  const key =
    missing.length === 1 ? 'annotation.missing.default.value' : 'annotation.missing.default.value.1';
  unit.error(node.at, key, mirror.typeName, missing.join(', '));
}

function requiredElementsOf(type: TypeElement): readonly string[] {
  return (
    type.info.requiredElements?.() ??
    type.methods().flatMap((element) => (element.getDefaultValue() ? [] : element.getSimpleName()))
  );
}

function checkTargetList(unit: Unit, mirror: AnnotationMirror): void {
  const seen = new Set<unknown>();
  for (const { content, site } of mirror.explicitValue('value')?.items ?? []) {
    if (content.kind === 'ENUM_CONSTANT' && seen.has(content.value))
      unit.error(site!.at, 'repeated.annotation.target', content.value);
    seen.add(content.value);
  }
}
