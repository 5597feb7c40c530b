import type { Unit } from '../binder/unit.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationNode } from '../syntax/tree.js';

/** Values that an annotation lacks or has twice (JLS 9.7.1, 9.6.4.1). */
export function checkAnnotationUses(unit: Unit): void {
  for (const [node, mirror] of unit.bindings.annotations) {
    if (mirror.getAnnotationType().kind === 'ERROR') continue;
    checkValues(unit, node, mirror);
    if (mirror.typeName === 'java.lang.annotation.Target') checkTargetList(unit, mirror);
  }
}

function checkValues(unit: Unit, node: AnnotationNode, mirror: AnnotationMirror): void {
  const given = new Set<string>();
  for (const { name, at } of node.values) {
    if (name === null && node.values.length > 1) continue;
    if (given.has(name ?? 'value'))
      unit.error(at, 'duplicate.annotation.member.value', name ?? 'value', mirror.typeName);
    given.add(name ?? 'value');
  }
  const elements = mirror.getAnnotationType().asElement().methods();
  const missing = elements.filter(
    (element) => !given.has(element.getSimpleName()) && !element.getDefaultValue(),
  );
  if (missing.length === 0) return;
  const key =
    missing.length === 1 ? 'annotation.missing.default.value' : 'annotation.missing.default.value.1';
  unit.error(node.at, key, mirror.typeName, missing.map((element) => element.getSimpleName()).join(', '));
}

function checkTargetList(unit: Unit, mirror: AnnotationMirror): void {
  const seen = new Set<unknown>();
  for (const { content, site } of mirror.explicitValue('value')?.items ?? []) {
    if (content.kind === 'ENUM_CONSTANT' && seen.has(content.value))
      unit.error(site!.at, 'repeated.annotation.target', content.value);
    seen.add(content.value);
  }
}
