import { types } from 'node:util';
import { docCommentText } from '../../elements/doc-comment.js';
import { wrongArgument } from '../../model/arguments.js';
import { classOf } from '../../model/element/element.js';
import { isAsymmetricMatcher } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { elementName } from '../../types/explain/names.js';
import { expectedAndReceived, printMatcher } from '../format.js';
import { defineMatcher, type Call } from '../matcher.js';
import { AN_ELEMENT } from '../receivers.js';

interface TextPattern {
  readonly text: string;
  matches(comment: string): boolean;
}

/** The element has a doc comment, and it has the given text in it. */
export const toHaveDocComment = defineMatcher({
  name: 'toHaveDocComment',
  receiver: AN_ELEMENT,
  parameters: ['expected'],
  judge(element, [expected], call) {
    const pattern = textPattern(call, expected);
    if (classOf(element)?.info.file?.getKind() === 'CLASS')
      return call.refuse(`${elementName(element)} comes from a class file, which keeps no doc comments`);
    const comment = element.info.doc === null ? null : docCommentText(element.info.doc);
    const pass = comment !== null && pattern.matches(comment);
    const reason =
      comment === null
        ? 'has no doc comment: no /** comment stands right before its modifiers and annotations'
        : `has a doc comment${expected === undefined ? '' : pass ? ' that matches' : ', but it does not match'}`;
    return {
      pass,
      explain: () => [
        expectedAndReceived(
          `${pass ? 'not ' : ''}a doc comment with`,
          pattern.text,
          comment === null ? '(none)' : JSON.stringify(oneLine(comment)),
        ),
        `${elementName(element)} ${reason}.`,
        declarationOf(element),
      ],
    };
  },
});

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

function textPattern(call: Call, value: unknown): TextPattern {
  if (value === undefined) return { text: '(any text)', matches: () => true };
  if (isAsymmetricMatcher(value))
    return { text: printMatcher(value), matches: (comment) => call.equals(comment, value) };
  if (types.isRegExp(value)) return { text: String(value), matches: (comment) => comment.search(value) >= 0 };
  const text = typeof value === 'string' && oneLine(value);
  if (!text) throw wrongArgument(call.name, 'some text or a RegExp, or no argument for any comment', value);
  return { text: JSON.stringify(text), matches: (comment) => oneLine(comment).includes(text) };
}
