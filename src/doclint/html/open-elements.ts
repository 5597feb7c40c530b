import { error, warning, type Message } from '../../messages/message.js';
import type { JavaLevel } from '../../source/releases.js';
import type { StartTag } from '../tree.js';
import { checkAttributes } from './attributes.js';
import { htmlElement, mayHold, type HtmlElement } from './elements.js';

interface Open {
  readonly element: HtmlElement;
  readonly at: number;
  /** As it is written; for the element that a link becomes, the name of that tag. */
  readonly name: string;
  readonly isLink: boolean;
  hasContent?: boolean;
  hasHeading?: boolean;
  /** Whether text that may not stand in it has been reported since its last item. */
  hasStrayText?: boolean;
}

/** Checks how the HTML elements of a comment nest, as they are met. */
export class OpenElements {
  readonly #stack: Open[] = [];
  #linkDepth = 0;

  constructor(
    private readonly level: JavaLevel,
    /** The ids that the page of the comment has so far. */
    private readonly ids: Set<string>,
    private readonly report: (at: number, message: Message) => void,
  ) {}

  /** Whether an element of a name is open. */
  has(name: string): boolean {
    return this.#stack.some(({ element }) => element.name === name);
  }

  /** Notes that the innermost element is not empty. */
  fill(): void {
    const top = this.#stack.at(-1);
    if (top) top.hasContent = true;
  }

  text(at: number): void {
    const top = this.#stack.at(-1);
    this.fill();
    if (!top || typeof top.element.holds === 'string' || top.hasStrayText) return;
    top.hasStrayText = true;
    this.report(
      at,
      error('proc.messager/stray-text', top.name, top.element.holds.map((name) => `<${name}>`).join(', ')),
    );
  }

  start(tag: StartTag): void {
    const { at, name } = tag;
    const element = htmlElement(name, this.level);
    if (!element) return this.report(at, error('proc.messager/unknown-element', name));
    if (element.isObsolete) this.report(at, error('proc.messager/obsolete-element', name));
    else {
      this.#closeImplied(element);
      this.fill();
      this.#checkPlace(tag, element);
      if (element.isUnnestable && this.has(element.name))
        this.report(at, warning('proc.messager/nested-element', name));
      if (tag.isSelfClosing && element.endTag !== 'none')
        this.report(at, error('proc.messager/self-closing', name));
      checkAttributes(tag, this.ids, this.level, this.report);
    }
    if (element.endTag !== 'none') this.#stack.push({ element, at, name, isLink: false });
  }

  end(at: number, name: string): void {
    const element = htmlElement(name, this.level);
    if (!element) return this.report(at, error('proc.messager/unknown-element', name));
    if (element.endTag === 'none') return this.report(at, error('proc.messager/invalid-end-tag', name));
    for (let top; (top = this.#stack.at(-1)); this.#stack.pop()) {
      if (top.element === element) {
        if (['section', 'article'].includes(element.name) && !top.hasHeading)
          this.report(at, error('proc.messager/no-heading', name));
        return this.#checkContent(this.#stack.pop()!, at);
      }
      if (top.element.endTag === 'optional') this.#checkContent(top);
      else if (!this.has(element.name)) break;
      else if (!top.isLink) this.report(top.at, error('proc.messager/missing-end-tag', top.name));
    }
    this.report(at, error('proc.messager/unexpected-end-tag', name));
  }

  /** Checks the label of `{@link}` or `{@linkplain}`, which becomes an element of its own. */
  link(at: number, name: string, checkLabel: () => void): void {
    if (this.#linkDepth++ > 0) this.report(at, warning('proc.messager/nested-link', name));
    this.#stack.push({
      element: htmlElement(name === 'link' ? 'code' : 'span', this.level)!,
      at,
      name,
      isLink: true,
    });
    checkLabel();
    this.#linkDepth--;
    // As in javac, an element that the label leaves open is closed in the link's place.
    this.#stack.pop();
  }

  /** Ends the description or a block tag. No element reaches beyond. */
  closeAll(): void {
    for (const open of this.#stack.splice(0).reverse()) {
      this.#checkContent(open);
      if (open.element.endTag === 'required' && !open.isLink)
        this.report(open.at, error('proc.messager/unclosed-element', open.name));
    }
  }

  /** Closes the elements that need no end tag and cannot hold a new one, unless that still leaves it out of place. */
  #closeImplied(element: HtmlElement): void {
    const kept = this.#stack.findLastIndex(
      (open) => mayHold(open.element, element) || open.element.endTag !== 'optional',
    );
    if (kept >= 0 && !mayHold(this.#stack[kept]!.element, element)) return;
    for (const open of this.#stack.splice(kept + 1).reverse()) this.#checkContent(open);
  }

  #checkPlace({ at, name }: StartTag, element: HtmlElement): void {
    const top = this.#stack.at(-1);
    if (top && /^h\d$/.test(element.name)) top.hasHeading = true;
    if (top && element.display === 'item') top.hasStrayText = false;
    if (element.isForbidden) return this.report(at, error('proc.messager/forbidden-element', name));
    if (element.display === 'page' || (top ? mayHold(top.element, element) : element.display !== 'item'))
      return;
    if (element.display !== 'block' || top?.element.display !== 'inline')
      return this.report(
        at,
        error(
          'proc.messager/misplaced-element',
          name,
          top ? `in <${top.element.name}>` : 'outside its list or table',
        ),
      );
    const holder = top.isLink ? `@${top.name}` : `<${top.name}>`;
    if (this.level.has('knowsNewerHtml') && (top.isLink || top.element.name === 'a'))
      this.report(at, warning('proc.messager/block-in-link', name, holder));
    else
      this.report(
        at,
        error('proc.messager/block-in-inline', top.isLink ? holder : `inline element ${holder}`, name),
      );
  }

  #checkContent(open: Open, at = open.at): void {
    if (open.element.needsContent && !open.hasContent && !open.isLink)
      this.report(at, warning('proc.messager/empty-element', open.name));
  }
}
