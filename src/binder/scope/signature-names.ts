import type { TypeElement } from '../../model/element/type-element.js';
import { parameterNamed } from '../../model/element/type-parameter-element.js';
import { Flag } from '../../model/flags.js';
import type { NameResolution } from './names.js';
import type { Scope } from './scope.js';

/** Whether a scope is that of the header of a field, method or constructor. */
export function isSignatureScope({ owner, inBody, locals, context }: Scope): boolean {
  if (!owner || inBody || locals || context) return false;
  const { kind } = owner;
  return kind === 'METHOD' || kind === 'FIELD' || kind === 'CONSTRUCTOR';
}

/** What simple names of types mean in the headers of one class's members, which name the same few again and again. */
export class SignatureNames {
  private readonly ofInstances = new Map<string, NameResolution>();
  private ofStatics: Map<string, NameResolution> | null = null;

  /** The headers of the class and of all that it can see must have been resolved. */
  constructor(private readonly type: TypeElement) {}

  /** Where the meaning of a name is kept; null if it may be another in this scope. */
  tableFor(scope: Scope, name: string): Map<string, NameResolution> | null {
    const member = scope.owner!;
    if (!isSignatureScope(scope) || member.getEnclosingElement() !== this.type) return null;
    if (member.kind === 'METHOD' || member.kind === 'CONSTRUCTOR') {
      if (parameterNamed(member.info.typeParameters.get(), name)) return null;
    }
    return member.has(Flag.STATIC) ? (this.ofStatics ??= new Map()) : this.ofInstances;
  }
}
