/** The syntax of a doc comment. Every position is an offset into the comment's text. */
import type { Message } from '../messages/message.js';

/** What a tag names: `module/Qualifier#member(Parameter)`, of which any part may be left out. */
export interface Reference {
  readonly at: number;
  readonly text: string;
  readonly module: string | null;
  /** A type or package, as Java text. */
  readonly qualifier: string | null;
  readonly member: string | null;
  /** Types, as Java text. Null if there are no parentheses. */
  readonly parameters: readonly string[] | null;
}

/** Some text and its place. */
export interface Word {
  readonly at: number;
  readonly text: string;
}

/** An attribute of an HTML tag. */
export interface Attribute {
  readonly at: number;
  readonly name: string;
  /** As written, less its quotes; null if there is no `=`. */
  readonly value: string | null;
}

/** `<name attributes>` */
export interface StartTag {
  readonly kind: 'start';
  readonly at: number;
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
}

/** `@name ...` at the start of a line, or `{@name ...}`. */
export interface Tag {
  readonly kind: 'block' | 'inline';
  readonly at: number;
  readonly name: string;
  readonly reference?: Reference | null;
  /** The name after `@param`, or the format in `{@value}`. */
  readonly word?: Word | null;
  readonly isTypeParameter?: boolean;
  readonly content?: readonly DocNode[];
}

/** What could not be read. */
export interface Malformed {
  readonly kind: 'malformed';
  readonly at: number;
  readonly message: Message;
}

/** A part of a comment. Text that is only white space is left out. */
export type DocNode =
  | { readonly kind: 'text'; readonly at: number }
  | { readonly kind: 'entity' | 'end'; readonly at: number; readonly name: string }
  | StartTag
  | Tag
  | Malformed;

/** A whole comment. */
export interface DocComment {
  readonly description: readonly DocNode[];
  readonly tags: readonly (Tag | Malformed)[];
}
