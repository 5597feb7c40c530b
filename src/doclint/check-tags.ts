import type { Scope } from '../binder/scope/scope.js';
import { error, warning, type Message } from '../messages/message.js';
import { isExecutableElement, isTypeElement, type Element } from '../model/element/element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { isSubtype } from '../types/relation.js';
import type { Report } from './findings.js';
import { moduleNamed, resolveReference } from './resolve.js';
import type { Reference, Tag } from './tree.js';

/** The group `reference`: whether the tags of one comment name what exists, and suit what it documents. */
export class TagChecker {
  readonly #parameters = new Set<Element>();
  #hasReturn = false;

  constructor(
    private readonly scope: Scope,
    private readonly report: Report,
  ) {}

  check(tag: Tag): void {
    switch (`${tag.kind} ${tag.name}`) {
      case 'block param':
        return this.#param(tag);
      case 'block return':
      case 'inline return':
        return this.#return(tag);
      case 'block throws':
      case 'block exception':
        return this.#throws(tag, tag.reference!);
      case 'block uses':
      case 'block provides':
        this.#service(tag, tag.reference!);
        break;
      case 'block serialField':
        if (resolveReference(this.scope, tag.reference!) === 'primitive') return;
        break;
      case 'inline value':
        this.#value(tag);
    }
    if (tag.reference) this.#reference(tag.reference);
  }

  #reference(reference: Reference): void {
    const { level } = this.scope.unit.program;
    const named = resolveReference(this.scope, reference);
    if (named === 'primitive' ? !level.has('isStrictWithDocReferences') : named) return;
    const { at, module, text } = reference;
    const isOfOtherModule = module !== null && !moduleNamed(this.scope, module);
    if (isOfOtherModule && level.has('knowsNewerDocTags'))
      this.#fault(at, warning('proc.messager/unknown-module', module));
    else this.#fault(at, error('proc.messager/unknown-reference', text.replace(/\s+/g, ' ')));
  }

  #param(tag: Tag): void {
    const { text: name, at } = tag.word!;
    const declared = parametersOf(this.scope.owner, tag.isTypeParameter!);
    const found = declared?.find((one) => one.getSimpleName() === name);
    const { owner, unit } = this.scope;
    if (!declared || (!found && owner?.kind === 'RECORD' && !unit.program.level.has('knowsNewerDocTags')))
      return this.#misuse(
        tag,
        `This declaration has no such ${tag.isTypeParameter ? 'type ' : ''}parameter.`,
      );
    const names = declared.map((one) => one.getSimpleName());
    if (!found)
      return this.#fault(
        at,
        error('proc.messager/unknown-parameter', name, didYouMean(nearest(name, names))),
      );
    if (this.#parameters.has(found)) this.#fault(tag.at, warning('proc.messager/repeated-parameter', name));
    this.#parameters.add(found);
  }

  #return(tag: Tag): void {
    const { owner } = this.scope;
    if (this.#hasReturn) this.#fault(tag.at, warning('proc.messager/repeated-return'));
    if (owner?.kind !== 'METHOD' || owner.getReturnType().kind === 'VOID')
      this.#misuse(tag, 'This declaration returns nothing.');
    this.#hasReturn = true;
  }

  #throws(tag: Tag, reference: Reference): void {
    const { owner, unit } = this.scope;
    const named = resolveReference(this.scope, reference);
    if (!named) return this.#fault(tag.at, error('proc.messager/unknown-reference', reference.text));
    const type =
      named !== 'primitive' && (isTypeElement(named) || named.kind === 'TYPE_PARAMETER')
        ? named.asType()
        : null;
    const is = (thrown: TypeMirror, name: string): boolean =>
      isSubtype(thrown, unit.program.coreClass(name).asType());
    if (!type || !is(type, 'Throwable')) return this.#misuse(tag, `${reference.text} is no exception.`);
    if (!owner || !isExecutableElement(owner))
      return this.#misuse(tag, 'Only a method or constructor can throw.');
    if (is(type, 'RuntimeException') || is(type, 'Error')) return;
    if (!owner.getThrownTypes().some((declared) => declared.kind === 'ERROR' || isSubtype(type, declared)))
      this.#fault(reference.at, error('proc.messager/not-thrown', type));
  }

  #service(tag: Tag, reference: Reference): void {
    if (this.scope.owner?.kind !== 'MODULE') this.#misuse(tag, 'It belongs in the comment of a module.');
    if (!resolveReference(this.scope, reference)) this.#fault(tag.at, error('proc.messager/unknown-service'));
  }

  #value({ at, reference, word: format }: Tag): void {
    const field = reference ? resolveReference(this.scope, reference) : this.scope.owner;
    if (field === 'primitive' || field?.kind !== 'FIELD' || field.getConstantValue() === null)
      this.#fault(at, error(reference ? 'proc.messager/not-a-constant' : 'proc.messager/misplaced-value'));
    if (format && format.text.replaceAll('%%', '').split('%').length !== 2)
      this.#fault(format.at, error('proc.messager/invalid-format', format.text));
  }

  #misuse({ at, name }: Tag, reason: string): void {
    this.#fault(at, error('proc.messager/misused-tag', name === 'exception' ? 'throws' : name, reason));
  }

  #fault(at: number, message: Message): void {
    this.report('reference', at, message);
  }
}

/** What `@param` may name in the comment of an element; null if it can have no parameters of that sort. */
function parametersOf(owner: Element | null, isOfTypes: boolean): readonly Element[] | null {
  if (owner && isExecutableElement(owner))
    return isOfTypes ? owner.getTypeParameters() : owner.getParameters();
  if (owner?.kind !== 'CLASS' && owner?.kind !== 'INTERFACE' && owner?.kind !== 'RECORD') return null;
  if (isOfTypes) return owner.getTypeParameters();
  return owner.kind === 'RECORD' ? owner.getRecordComponents() : null;
}
