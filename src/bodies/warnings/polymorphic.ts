import type { ExecutableElement } from '../../model/element/executable-element.js';
import { Flag } from '../../model/flags.js';

/** Whether a method takes any arguments as they are (JLS 15.12.3). */
export function isSignaturePolymorphic(method: ExecutableElement): boolean {
  return (
    method.has(Flag.NATIVE) &&
    method.isVarArgs() &&
    /^java\.lang\.invoke\.(Method|Var)Handle$/.test(method.getEnclosingElement().info.binaryName)
  );
}
