import type { Fault } from '../binder/log.js';
import type { Program } from '../binder/program.js';
import { TypeResolver } from '../binder/resolve-type.js';
import { isElement, type Element } from '../model/element/element.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import type { TypeNode } from '../syntax/tree.js';
import { parseTypeText, TypeTextError } from '../syntax/type-text.js';
import { LookupError } from './lookup-error.js';
import { findTestName, testScope, unknownName } from './type-names.js';

/** The syntax of type text. Throws a `LookupError` if it is malformed. */
export function typeSyntax(text: string): TypeNode {
  try {
    return parseTypeText(text);
  } catch (error) {
    throw error instanceof TypeTextError ? new LookupError(error.message) : error;
  }
}

/** The type that some text names, looked up from `context`. Throws a `LookupError` if there is none. */
export function resolveTypeText(program: Program, text: string, context: Element | null): TypeMirror {
  const scope = testScope(program, context, (fault: Fault) => {
    throw new LookupError(`'${text}' is not a type. ${fault.message.text()}`);
  });
  const resolver = new TypeResolver(scope, new Map(), (_, name) => {
    const found = findTestName(scope, name);
    if (!found) throw unknownName(scope, name, 'type');
    return { found, fault: null };
  });
  return resolver.resolve(typeSyntax(text));
}

/** The declaration in which names about a receiver are looked up: where it is written, or else its own class. */
export function contextOf(receiver: Element | TypeMirror): Element | null {
  if (isElement(receiver)) return receiver;
  // The usual receiver is written in a source, or is of a class of one.
  const own = receiver.use?.writtenIn ?? (receiver.kind === 'DECLARED' ? receiver.asElement() : null);
  if (own?.isFromSource) return own;
  const candidates = mentionedIn(receiver);
  return candidates.find((element) => element.isFromSource) ?? candidates[0] ?? null;
}

function mentionedIn(type: TypeMirror): Element[] {
  const own = [type.use?.writtenIn, 'asElement' in type ? type.asElement() : null];
  return [...own.filter((element) => !!element), ...partsOf(type).flatMap(mentionedIn)];
}
