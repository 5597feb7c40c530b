import type { ErrorDetails, ErrorKey } from '../messages/keys.js';
import { error } from '../messages/message.js';
import type { TypeElement } from '../model/element/type-element.js';
import { LAZY_NONE, NONE, mapAll } from '../model/lazy.js';
import { ArrayType } from '../model/type/array-type.js';
import type { TypeUse } from '../model/type/base-type.js';
import { classType, type ClassType, type DeclaredType } from '../model/type/declared-type.js';
import { PrimitiveType } from '../model/type/simple-types.js';
import { withUse, type TypeMirror } from '../model/type/type-mirror.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import type { AnnotationNode, NamedTypeNode, TypeNode, TypePart } from '../syntax/tree.js';
import { asOuterSuper } from '../types/supertypes.js';
import { asArgumentsFor } from '../types/wildcards.js';
import { lazyTypeAnnotations } from './annotations.js';
import {
  type FoundType,
  nameOfMissing,
  type NameResolution,
  resolveMemberName,
  resolveTypeName,
} from './scope/names.js';
import type { Scope } from './scope/scope.js';

const PRIMITIVE_KINDS = {
  boolean: 'BOOLEAN',
  byte: 'BYTE',
  short: 'SHORT',
  char: 'CHAR',
  int: 'INT',
  long: 'LONG',
  float: 'FLOAT',
  double: 'DOUBLE',
} as const;

/** Gives the meaning of the name in a named type. */
export type NameResolver = typeof resolveTypeName;

/**
 * Turns type syntax into a type. `leading` are the annotations among the declaration's modifiers; those that
 * are type annotations go to the part of the type that they stand next to (JLS 9.7.4).
 */
export function resolveType(
  scope: Scope,
  node: TypeNode,
  leading: readonly AnnotationNode[] = NONE,
): TypeMirror {
  return new TypeResolver(scope).resolve(node, leading);
}

/** The type in `outer.new Inner<T>()`, whose simple name is that of a member of the outer type (JLS 15.9.1). */
export function resolveInnerType(scope: Scope, outer: DeclaredType, node: NamedTypeNode): TypeMirror {
  const resolveName: NameResolver = (_, name) =>
    name === node.parts
      ? resolveMemberName(scope, outer.asElement(), name[0]!)
      : resolveTypeName(scope, name);
  return new TypeResolver(scope, scope.unit.bindings().types, resolveName, { node, outer }).resolve(node);
}

/** Resolves types in one scope, and notes what each node, and each qualifier in a name, came to. */
export class TypeResolver {
  /** What the mentions with no annotations share. */
  private plainUse: TypeUse | null = null;

  constructor(
    private readonly scope: Scope,
    private readonly results = scope.unit.bindings().types,
    private readonly resolveName: NameResolver = resolveTypeName,
    /** A node that is selected from a type which it does not write. */
    private readonly selected?: { readonly node: NamedTypeNode; readonly outer: DeclaredType },
  ) {}

  /** The type of a node. */
  resolve(node: TypeNode, leading: readonly AnnotationNode[] = NONE, isComponent = false): TypeMirror {
    const type = this.build(node, leading, isComponent);
    this.results.set(node, type);
    return type;
  }

  /** The type of a node with no annotations, whose parts all get one `use`. */
  resolveAs(node: TypeNode, use: TypeUse): TypeMirror {
    const own = this.plainUse;
    this.plainUse = use;
    const type = this.resolve(node);
    this.plainUse = own;
    return type;
  }

  private build(node: TypeNode, leading: readonly AnnotationNode[], isComponent: boolean): TypeMirror {
    const { program } = this.scope.unit;
    switch (node.kind) {
      case 'primitive':
        if (node.name === 'void') return program.voidType;
        return new PrimitiveType(program, PRIMITIVE_KINDS[node.name], this.use(node.annotations, leading));
      case 'array':
        return new ArrayType(
          this.resolve(node.component, leading, !program.level.has('annotatesOuterTypeOfArrays')),
          this.use(node.annotations, NONE),
        );
      case 'wildcard': {
        const extendsBound = node.extendsBound && this.reference(node.extendsBound, node.at);
        const superBound = node.superBound && this.reference(node.superBound, node.at);
        return new WildcardType(
          program,
          { extendsBound, superBound, formal: null },
          this.use(node.annotations, NONE),
        );
      }
      case 'named':
        return this.named(node, leading, isComponent);
    }
  }

  private named(
    { parts }: NamedTypeNode,
    leading: readonly AnnotationNode[],
    isComponent: boolean,
  ): TypeMirror {
    const resolution = this.resolveName(this.scope, parts);
    if (resolution.fault) {
      this.scope.report(resolution.fault);
      return this.missing(parts, resolution, leading);
    }
    let type: TypeMirror | null = this.selected?.node.parts === parts ? this.selected.outer : null;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]!;
      const found = resolution.found[index];
      if (!found && part.annotations.length + leading.length === 0) continue;
      // javac 17 gives an array's annotations to its whole element type, and a bare variable only those meant for types alone.
      const isAnnotated = index === (isComponent ? parts.length - 1 : 0);
      const use = this.use(
        part.annotations,
        isAnnotated ? leading : NONE,
        !isComponent && found?.element.kind === 'TYPE_PARAMETER',
      );
      if (found) type = this.part(found, part, type, use);
      if (found && index < parts.length - 1) this.results.set(part, type!);
    }
    return type!;
  }

  private part(
    { element, memberOf }: FoundType,
    part: TypePart,
    qualifier: TypeMirror | null,
    use: TypeUse,
  ): TypeMirror {
    const written = this.references(part.typeArguments);
    if (element.kind === 'TYPE_PARAMETER') {
      if (written.length) return this.fail(part.at, 'type.found.req/variable-arguments', element);
      return withUse(element.asType(), use);
    }
    const count = element.info.typeParameterCount;
    if (written.length === 0 && count > 0) {
      // A raw qualifier is the enclosing type already, and may have annotations.
      const isRawOuter = qualifier?.kind === 'DECLARED' && qualifier.equals(element.rawType().enclosing);
      return isRawOuter ? classType(element, NONE, qualifier, use) : withUse(element.rawType(), use);
    }
    if (written.length !== count) {
      return count
        ? this.fail(part.argumentsAt, 'wrong.number.type.args', element, count, written.length)
        : this.fail(part.argumentsAt, 'type.doesnt.take.params', element);
    }
    const outer = element.outerInstance;
    const enclosing = outer && enclosingTypeOf(element, outer, qualifier ?? memberOf?.asType());
    return classType(element, count > 0 ? asArgumentsFor(written, element) : NONE, enclosing, use);
  }

  private missing(
    parts: readonly TypePart[],
    resolution: NameResolution,
    leading: readonly AnnotationNode[],
  ): TypeMirror {
    const typeArguments = parts.map((part) => this.references(part.typeArguments)).at(-1)!;
    const missing = this.scope.unit.program.missingClass(nameOfMissing(parts, resolution));
    return classType(missing, typeArguments, null, this.use(parts.at(-1)!.annotations, leading));
  }

  private references(nodes: readonly TypeNode[]): readonly TypeMirror[] {
    return mapAll(nodes, (node) => this.reference(node));
  }

  private reference(node: TypeNode, at = node.at): TypeMirror {
    const type = this.resolve(node);
    return node.kind === 'primitive'
      ? this.fail(at, type.kind === 'VOID' ? 'illegal.start.of.type' : 'type.found.req/primitive', type)
      : type;
  }

  private use(
    own: readonly AnnotationNode[],
    leading: readonly AnnotationNode[],
    exclusive = false,
  ): TypeUse {
    if (own.length + leading.length === 0)
      return (this.plainUse ??= { writtenIn: this.scope.owner, annotations: LAZY_NONE });
    return {
      writtenIn: this.scope.owner,
      annotations: lazyTypeAnnotations(this.scope, own, leading, exclusive),
    };
  }

  /** Reports an error, and gives an error type that is named after its first detail. */
  private fail<Key extends ErrorKey>(at: number, key: Key, ...details: ErrorDetails<Key>): TypeMirror {
    this.scope.report({ at, message: error(key, ...details) });
    return this.scope.unit.program.missingClass(String(details[0])).asType();
  }
}

/** The enclosing type of an inner class that is reached through `site`: that type's view of the outer class. */
function enclosingTypeOf(element: TypeElement, outer: TypeElement, site: TypeMirror | undefined): ClassType {
  if (element.isInCode) return outer.asType();
  const needsView = site?.kind === 'DECLARED' && (site.asElement() === outer || outer.isGeneric);
  return (needsView ? asOuterSuper(site, outer) : null) ?? outer.rawType();
}
