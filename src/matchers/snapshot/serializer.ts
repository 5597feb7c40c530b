import { isCompilation } from '../../compilation/compilation.js';
import { indentRest } from '../../elements/printing/layout.js';
import { printDirective } from '../../elements/printing/print-module.js';
import { printAnnotation, printType, printValue } from '../../elements/printing/print-type.js';
import { isAnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { isAnnotationValue } from '../../model/annotation/annotation-value.js';
import { isDiagnostic } from '../../model/diagnostic.js';
import { isDirective } from '../../model/element/directives.js';
import { isElement } from '../../model/element/element.js';
import { isFileObject, type JavaFileObject } from '../../model/file-object.js';
import { isTypeMirror } from '../../model/type/type-mirror.js';
import { elementTree, isElementTree } from './element-tree.js';
import { printCompilation } from './print-compilation.js';
import { portablePath, printDiagnostic } from './print-diagnostic.js';

/** A plugin of pretty-format, which is what test runners take as a snapshot serializer. */
export interface Serializer {
  test(value: unknown): boolean;
  serialize(value: unknown, config?: unknown, indentation?: string): string;
}

function printer<T>(test: (value: unknown) => value is T, print: (value: T) => string): Serializer {
  return { test, serialize: (value) => print(value as T) };
}

const PRINTERS = [
  printer(isElement, elementTree),
  printer(isElementTree, String),
  printer(isTypeMirror, printType),
  printer(isAnnotationMirror, printAnnotation),
  printer(isAnnotationValue, printValue),
  printer(isDirective, printDirective),
  printer(isDiagnostic, printDiagnostic),
  printer(isCompilation, printCompilation),
  printer(isFileObject, printFileObject),
];

/** Prints the model, diagnostics and compilations in snapshots. For `expect.addSnapshotSerializer`. */
export const serializer: Serializer = {
  test: (value) => PRINTERS.some(({ test }) => test(value)),
  serialize: (value, _config, indentation = '') =>
    indentRest(PRINTERS.find(({ test }) => test(value))!.serialize(value), indentation),
};

function printFileObject(file: JavaFileObject): string {
  const name = file.getKind() === 'CLASS' ? file.name.replace(/^.*\((.*)\)$/s, '$1') : file.name;
  return `JavaFileObject ${portablePath(name)}`;
}
