// What Lombok changes in the code of a method, rather than adding it to a class.
import type { Fault } from '../binder/log.js';
import type { Unit } from '../binder/unit.js';
import type { TypeElement } from '../model/element/type-element.js';
import { isTypeMirror } from '../model/type/type-mirror.js';
import { codeOf } from '../syntax/code.js';
import type { ClassDeclaration, Member, MethodDeclaration, Span } from '../syntax/tree.js';
import { type Node, walk } from '../syntax/walk.js';
import { ancestorsOf } from '../types/ancestry.js';
import { memberType } from '../types/member-type.js';
import { isSubtype } from '../types/relation.js';
import type { Addition } from './addition.js';
import { additionsTo } from './additions.js';
import { lombokAnnotation } from './annotations.js';

/** What Lombok rewrites at the place of an error, such as `@SneakyThrows`, if that may mend it. */
export function rewrittenBy(unit: Unit, fault: Fault): string | undefined {
  const { key = '' } = fault.message;
  const member = memberAt(unit, fault.at);
  const code = member ? [codeOf(unit.tree, member) ?? []].flat() : [];
  const path = pathTo(code, fault.at);
  const [root] = path;
  if (!member || !root) return undefined;
  if (key.startsWith('unreported.exception'))
    return isSneaked(unit, [member, ...path], fault) ? '@SneakyThrows' : undefined;
  const statement = path.findLast(({ kind }) => STATEMENT.test(kind)) ?? root;
  const inferred = inferredVariables(unit, root);
  const mayBeOfReference = /^(prob\.found\.req|cant\.apply|invalid\.mref)/.test(key);
  let cause: string | undefined;
  walk(statement, (node) => {
    if (node.kind === 'variable') cause ??= inferred.get(node.name);
    else if (node.kind === 'name') cause ??= inferred.get(node.name[0]!.name);
    else if (node.kind === 'call' && node.arguments.length === 0) cause ??= narrowed(unit, node.name);
    else if (node.kind === 'methodReference' && mayBeOfReference)
      cause ??= referred(unit, node.target, node.name);
  });
  return cause;
}

const STATEMENT =
  /^(localVariables|expressionStatement|return|throw|yield|assert|ifBranch|while|do|for|forEach|switch|try|synchronized)$/;

const covers = ({ start, end }: Span, at: number): boolean => start <= at && at < end;

function memberAt({ classes }: Unit, at: number): Exclude<Member, ClassDeclaration> | undefined {
  return classes
    .flatMap(({ tree }) => tree.members)
    .findLast((one): one is Exclude<Member, ClassDeclaration> => !('members' in one) && covers(one, at));
}

/** The nodes of some code that are around an offset, outermost first. */
function pathTo(code: readonly Node[], at: number): Node[] {
  const path: Node[] = [];
  for (const root of code) walk(root, (node) => 'start' in node && covers(node, at) && path.push(node) > 0);
  return path;
}

/** `@SneakyThrows` covers the body of its method, less a `this(...)` or `super(...)` and the lambdas and classes in it. */
function isSneaked(unit: Unit, path: readonly Node[], { message }: Fault): boolean {
  const holder = path.findLast(({ kind }) =>
    /^(lambda|method|constructor|constructorCall|initializer|field)$/.test(kind),
  );
  if (holder?.kind !== 'method' && holder?.kind !== 'constructor') return false;
  const declared = unit.classes.flatMap(({ methods }) => methods).find(({ tree }) => tree.at === holder.at);
  // The model has no methods of local classes.
  if (!declared) return hasAnnotationNamed(holder, 'SneakyThrows');
  const by = lombokAnnotation(declared.element, 'SneakyThrows');
  const [thrown] = message.details ?? [];
  return (
    !!by &&
    (!by.has('value') || !isTypeMirror(thrown) || by.types('value').some((type) => isSubtype(thrown, type)))
  );
}

function hasAnnotationNamed({ annotations }: MethodDeclaration, simpleName: string): boolean {
  return annotations.some(({ name }) => name.at(-1)!.name === simpleName);
}

/** The variables in some code whose type is written as Lombok's `val` or `var`, each with that word. */
function inferredVariables({ imports }: Unit, code: Node): Map<string, string> {
  const found = new Map<string, string>();
  walk(code, (node) => {
    if (node.kind !== 'variable' || node.type?.kind !== 'named') return;
    const written = node.type.parts.map(({ name }) => name).join('.');
    const type = /^va[lr]$/.test(written) ? String(imports.findType(written)?.element) : written;
    if (/^lombok\.(experimental\.)?va[lr]$/.test(type)) found.set(node.name, type.slice(-3));
  });
  return found;
}

/** A method reference that does not fit may be refused anywhere in its statement, so its class is told by name. */
function referred(unit: Unit, target: Node, member: string): string | undefined {
  const parts = target.kind === 'named' ? target.parts : target.kind === 'name' ? target.name : [];
  const name = member === 'new' ? '<init>' : member;
  return annotationAdding(unit, name, (type) => type.getSimpleName() === parts.at(-1)?.name);
}

/** A getter may override a method with a narrower result than the one that we have found. */
function narrowed(unit: Unit, name: string): string | undefined {
  return annotationAdding(unit, name, (type, { result }) =>
    ancestorsOf(type)
      .flatMap((ancestor) => ancestor.methods(name))
      .some(
        (method) =>
          result && method.arity === 0 && !memberType(type.asType(), method).getReturnType().equals(result),
      ),
  );
}

function annotationAdding(
  { program }: Unit,
  name: string,
  counts: (type: TypeElement, addition: Addition) => boolean,
): string | undefined {
  for (const { classes } of program.units()) {
    for (const { element } of classes) {
      const addition = additionsTo(element).find((one) => one.name === name && counts(element, one));
      if (addition) return `@${addition.by.name}`;
    }
  }
  return undefined;
}
