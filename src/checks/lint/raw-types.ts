import { nameAt, supertypeNodesOf, type SourceClass, type Unit } from '../../binder/unit.js';
import { warning } from '../../messages/message.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { TypeNode } from '../../syntax/tree.js';
import { warnAs } from '../suppression.js';

/** Warns of the raw types in the header of a class and in the signatures of its members (JLS 4.8). */
export function lintRawDeclarations({ unit, tree, fields, methods }: SourceClass): void {
  const nodes = [
    ...supertypeNodesOf(tree),
    ...[tree, ...methods.map((one) => one.tree)]
      .flatMap((one) => one.typeParameters)
      .flatMap(({ bounds }) => bounds),
    ...tree.components.map(({ type }) => type),
    ...fields.map((one) => one.tree.type),
    ...methods.flatMap(({ tree: { returnType, parameters } }) =>
      [returnType ?? [], parameters.map(({ type }) => type)].flat(),
    ),
  ];
  for (const node of nodes) lintRawType(unit, node);
}

/** Warns of a written type if it is raw, and of the raw types in it. */
export function lintRawType(unit: Unit, node: TypeNode): void {
  visit(unit, node, true, true);
}

/** The same where the type itself may be raw, as in a cast. */
export function lintRawArguments(unit: Unit, node: TypeNode): void {
  visit(unit, node, false, true);
}

/** Warns of a type if it is raw. */
export function warnIfRaw(unit: Unit, at: number, type: TypeMirror | undefined): void {
  if (type?.kind === 'DECLARED' && type.isRaw)
    warnAs(unit, 'rawtypes', at, warning('raw.class.use', type, type.asElement().asType()));
}

function visit(unit: Unit, node: TypeNode | null, counts: boolean, isOutermost: boolean): void {
  if (!node || node.kind === 'primitive') return;
  if (node.kind === 'array') return visit(unit, node.component, counts, isOutermost);
  if (node.kind === 'wildcard') return visit(unit, node.extendsBound ?? node.superBound, true, isOutermost);
  const type = unit.bindings().types.get(node);
  if (counts && node.parts.at(-1)!.argumentsAt < 0) warnIfRaw(unit, nameAt(node.parts), type);
  // `List.class` is a `Class<List>`, so that type has to be written.
  const isClass =
    isOutermost && type?.kind === 'DECLARED' && type.asElement().info.binaryName === 'java.lang.Class';
  for (const argument of node.parts.at(-1)!.typeArguments) visit(unit, argument, !isClass, false);
}
