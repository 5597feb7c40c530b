import { call, has } from './describe.js';
import type { Trace } from './recording.js';

function isInPlatform(element: unknown, sourcePackages: string[]): boolean {
  let owner = element;
  while (owner && call(owner, 'getKind') !== 'PACKAGE') owner = call(owner, 'getEnclosingElement');
  if (!owner) return false;
  const name = String(call(owner, 'getQualifiedName'));
  return /^(javax?|jdk|sun)\./.test(name) && !sourcePackages.includes(name);
}

/**
 * Whether an item of a list is compared. The JDK's internals are not, as in recorder/Platform.java, and
 * neither is an annotation of a missing type, which javac 17 drops and our model keeps.
 */
export function isCompared(item: unknown, { sourcePackages, isLater }: Trace): boolean {
  if (has(item, 'getAnnotationType')) {
    const type = call(item, 'getAnnotationType');
    return (isLater || call(type, 'getKind') !== 'ERROR') && !/^(jdk\.internal|sun)\./.test(String(type));
  }
  if (!has(item, 'getSimpleName') || /^(TYPE_PARAMETER|PACKAGE)$/.test(String(call(item, 'getKind')))) {
    return true;
  }
  const modifiers = call(item, 'getModifiers') as ReadonlySet<string>;
  return modifiers.has('PUBLIC') || modifiers.has('PROTECTED') || !isInPlatform(item, sourcePackages);
}
