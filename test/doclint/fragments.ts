const names = (text) => text.trim().split(/\s+/);
const ELEMENTS = names('a b code p pre ul li dl dt dd table tr td div h4 br tt T blockquote');

/** Pieces of doc comments, to be joined at random. */
export const FRAGMENTS = [
  ...names(
    `< > & { } " ' ( ) # . , ; = - [ ] \` <!-- --> &amp; &x &#1 a b Nope String #toString() Error a@b`,
  ),
  ...[' ', ' ', ' ', ' ', ' a ', ' a ', '\n * ', '\n * ', '\n *\n * ', '<a href="', '<b id=', '">', '<p/>'],
  ...ELEMENTS.flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...names('code link linkplain literal value docRoot inheritDoc index summary foo').map(
    (name) => `{@${name} `,
  ),
  ...['}', '}', '{@link String}', '{@code a}', '{@link String ', '\n * @param a ', '\n * @throws Error '],
  ...names('param return throws see since author foo').map((name) => `\n * @${name} `),
];
