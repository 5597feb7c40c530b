// javac gives all that doclint finds the code of a processor's message, so tests can tell the findings apart only by
// their words. Each text therefore opens with javac's short phrase, and goes on in our own.

/** The errors of doclint. */
export const DOC_ERRORS = {
  'proc.messager': {
    // reference
    'unknown-reference': 'reference not found: {0}',
    'unknown-parameter': '@param name not found: {0}.{1}',
    'unknown-service': 'service-type not found',
    'misused-tag': 'invalid use of @{0}. {1}',
    'not-thrown': 'exception not thrown: {0}. It is checked, and the throws clause does not cover it.',
    'not-a-constant': 'value does not refer to a constant',
    'misplaced-value': '{@value} not allowed here. Outside the comment of a constant, it must name one.',
    'invalid-format': 'invalid format: {0}. It needs exactly one % conversion.',

    // syntax
    'malformed-html': "malformed HTML. This '<' starts no whole tag; as text, write &lt; or use {@code ...}.",
    'invalid-html': "invalid HTML. '<!' must start a comment or a CDATA section.",
    'bad-entity': "bad HTML entity. As text, write '&' as &amp; or use {@code ...}.",
    'no-semicolon': "semicolon missing after an entity. As text, write '&' as &amp; or use {@code ...}.",
    'no-tag-name': "no tag name after '@'. As text, write &#64;.",
    'inline-only': 'incorrect use of inline tag. @{0} must stand in braces.',
    'unterminated-tag': "unterminated inline tag. A '}' is missing, or the braces within it do not pair.",
    'unterminated-signature': "unterminated signature. A '(' or '<' in this reference is not closed.",
    'bad-reference': 'syntax error in reference. Its form is package.Class#member(Type, Type).',
    'unexpected-text':
      'unexpected text in a reference. Its form is package.Class#member(Type, Type); a URL needs <a href>.',
    'text-after-parenthesis': "unexpected text after parenthesis. A reference ends with its ')'.",
    'annotation-in-reference': 'annotations not allowed in a reference',
    'unexpected-content': 'unexpected content in this tag',
    'no-content': 'no content in a tag that needs some',
    'no-identifier': 'identifier expected after the name of this tag',
    'no-angle-bracket': "'>' expected after the name of the type parameter",
    'no-url': 'no URL after @spec',
    'no-title': 'no title after the URL of @spec',

    // html
    'unknown-element': "unknown tag: {0}. As text, write '<' as &lt; or use {@code ...}.",
    'unknown-entity': 'invalid entity &{0};',
    'obsolete-element': 'tag not supported in HTML5: {0}',
    'forbidden-element': 'element not allowed in documentation comments: <{0}>',
    'misplaced-element': 'tag not allowed here: <{0}>. It cannot stand {1}.',
    'block-in-inline': 'block element not allowed within {0}: {1}',
    'stray-text': 'text not allowed in <{0}> element. It holds only {1}.',
    'self-closing': 'self-closing element not allowed. Write <{0}> without the slash.',
    'unclosed-element':
      'element not closed: {0}. It must end before the next block tag, or the end of the comment.',
    'missing-end-tag': 'end tag missing: </{0}>. An element around it ends first.',
    'unexpected-end-tag': 'unexpected end tag: </{0}>. No such element is open here.',
    'invalid-end-tag': 'invalid end tag: </{0}>. This element has none.',
    'no-heading': 'heading not found for </{0}>',
    'unknown-attribute': 'unknown attribute: {0}. javac knows none such for <{1}>.',
    'obsolete-attribute': 'attribute not supported in HTML5: {0}',
    'repeated-attribute': 'repeated attribute: {0}',
    'no-value': 'attribute lacks value',
    'not-a-number': 'attribute value is not a number',
    'invalid-uri': 'invalid uri: "{0}"',
    'no-anchor': 'no value given for anchor',
    'invalid-anchor': 'invalid name for anchor: "{0}"',
    'repeated-anchor': 'anchor already defined: "{0}"',
    'invalid-border': 'invalid value for attribute "border": {0}',
    'table-border': 'attribute "border" for table only accepts "" or "1"',
    'image-border': 'attribute "border" for img only accepts "0"',
  },
} as const;

/** The warnings of doclint. */
export const DOC_WARNINGS = {
  'proc.messager': {
    'misplaced-comment':
      'documentation comment not expected here. That of a package belongs in package-info.java.',
    'unknown-module': 'module for reference not found: {0}',
    'repeated-parameter': '@param "{0}" has already been specified',
    'repeated-return': '@return has already been specified',
    'late-return': '{@return} not at beginning of description',
    'late-summary': 'invalid use of @summary. It must open the description.',
    'empty-element': 'empty <{0}> tag',
    'nested-element': 'nested tag not allowed: <{0}>',
    'nested-link': 'nested tag: @{0}',
    'code-in-code': '{@code} within <code>',
    'anchor-in-anchor': '{0} tag, which expands to <a>, within <a>',
    'block-in-link': 'block element <{0}> not allowed within {1}',
  },
} as const;
