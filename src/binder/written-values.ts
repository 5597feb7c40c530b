import { AnnotationValue, ERRONEOUS, type ValueContent } from '../model/annotation/annotation-value.js';
import type { AnnotationNode, DottedName, Expression } from '../syntax/tree.js';
import { bindAnnotation } from './annotations.js';
import { publicValue } from './constants/conversions.js';
import { evaluate } from './constants/evaluate.js';
import { mandatedVariable } from './mandated.js';
import { quiet, trial, type Scope } from './scope/scope.js';
import { nameText } from './unit.js';

/** The values of an annotation whose type is missing, as far as their text tells without the types of its elements. */
export function writtenValuesOf(scope: Scope, node: AnnotationNode): ReadonlyMap<string, AnnotationValue> {
  return new Map(node.values.map(({ name, value }) => [name ?? 'value', valueOf(scope, value)]));
}

function valueOf(scope: Scope, value: Expression): AnnotationValue {
  return new AnnotationValue(scope.unit.program, contentOf(scope, value), scope.unit.site(value.at));
}

function contentOf(scope: Scope, value: Expression): ValueContent {
  if (value.kind === 'arrayInitializer')
    return { kind: 'ARRAY', value: value.elements.map((item) => valueOf(scope, item)) };
  // javac does not look for a nested annotation, so neither its faults nor its mirror go with the file's.
  if (value.kind === 'annotation') return { kind: 'ANNOTATION', value: bindAnnotation(trial(scope), value) };
  const { type, constant, variable, literalOf } = evaluate(quiet(scope), value);
  if (constant) return { kind: constant.kind, value: publicValue(constant) };
  if (literalOf) return { kind: 'TYPE', value: literalOf };
  if (variable?.kind === 'ENUM_CONSTANT') return { kind: 'ENUM_CONSTANT', value: variable };
  return value.kind === 'name' && type?.kind === 'ERROR' ? missingConstant(scope, value.name) : ERRONEOUS;
}

/** A name that cannot be found is most likely of a constant of an enum that is missing too. */
function missingConstant({ unit }: Scope, name: DottedName): ValueContent {
  const owner = unit.program.missingClass(name.length > 1 ? nameText(name.slice(0, -1)) : '<any>');
  const constant = { name: name.at(-1)!.name, flags: 0, type: () => owner.asType() };
  return { kind: 'ENUM_CONSTANT', value: mandatedVariable(owner, 'ENUM_CONSTANT', constant) };
}
