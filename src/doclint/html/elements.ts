import type { JavaLevel } from '../../source/releases.js';

/** What javac knows of an HTML element, which is not always what the HTML standard says. */
export interface HtmlElement {
  readonly name: string;
  /** An `item` stands only in the elements that name it. A `page` element has no place in the flow of text. */
  readonly display: 'inline' | 'block' | 'item' | 'page';
  readonly endTag: 'required' | 'optional' | 'none';
  /** What may stand in it: text and inline elements, those and blocks, anything, or just some items. */
  readonly holds: 'inline' | 'blocks' | 'anything' | readonly string[];
  /** Elements that may not stand in it all the same. */
  readonly excludes?: readonly string[];
  /** Whether HTML5 has dropped it. */
  readonly isObsolete?: true;
  readonly isForbidden?: true;
  readonly needsContent?: true;
  /** Whether it is pointless within another of its name. */
  readonly isUnnestable?: true;
}

type Row = readonly [names: string, facts: Omit<HtmlElement, 'name'>];

function rows(isNewer: boolean): Row[] {
  const inline = { display: 'inline', endTag: 'required', holds: 'inline' } as const;
  const block = { display: 'block', endTag: 'required', holds: 'blocks' } as const;
  const item = { display: 'item', endTag: 'optional', holds: 'blocks' } as const;
  const page = { display: 'page', endTag: 'required', holds: 'anything' } as const;
  const needsContent = true;
  const shared: Row[] = [
    ['a bdi mark time var', inline],
    [
      'abbr address b cite code del dfn i ins kbd q s samp sub sup u',
      { ...inline, needsContent, isUnnestable: true },
    ],
    ['em', { ...inline, isUnnestable: true }],
    ['small span strong', { ...inline, needsContent }],
    ['br img wbr', { ...inline, endTag: 'none' }],
    ['article aside blockquote div figure nav section template', block],
    ['footer header', { ...block, excludes: ['footer', 'header'] }],
    ['figcaption h1 h2 h3 h4 h5 h6 noscript', { ...block, holds: 'inline' }],
    ['p', { ...block, holds: 'inline', endTag: 'optional', needsContent }],
    ['pre', { ...block, holds: 'inline', excludes: ['img', 'small', 'sub', 'sup'], needsContent }],
    ['hr', { ...block, endTag: 'none' }],
    ['ol ul', { ...block, holds: ['li'], needsContent }],
    ['menu', { ...block, holds: ['li'] }],
    ['dl', { ...block, holds: ['dd', 'dt'], needsContent }],
    ['table', { ...block, holds: ['caption', 'colgroup', 'tbody', 'tfoot', 'thead', 'tr'], needsContent }],
    ['li td th', item],
    ['dd', { ...item, needsContent }],
    ['dt', { ...item, holds: 'inline', needsContent }],
    ['caption', { ...item, holds: 'inline', endTag: 'required', needsContent }],
    ['colgroup', { ...item, holds: ['col'], endTag: 'required' }],
    ['col', { ...item, endTag: 'none' }],
    ['tfoot thead', { ...item, holds: ['tr'], endTag: 'required' }],
    ['tbody', { ...item, holds: ['tr'], endTag: 'required', needsContent }],
    ['tr', { ...item, holds: ['td', 'th'] }],
    ['acronym big font strike tt', { ...inline, isObsolete: true }],
    ['center', { ...block, isObsolete: true }],
    ['frameset noframes', { ...page, isObsolete: true }],
    ['frame', { ...page, endTag: 'none', isObsolete: true }],
    ['body head html iframe main style title', { ...page, isForbidden: true }],
    ['link meta', { ...page, endTag: 'none', isForbidden: true }],
    ['script', page],
  ];
  const newer: Row[] = [
    ['button label script select', inline],
    ['input link', { ...inline, endTag: 'none' }],
    ['details', block],
    ['summary', { ...block, holds: 'inline' }],
    ['option', { ...page, endTag: 'optional', isForbidden: true }],
  ];
  return isNewer ? [...shared, ...newer] : shared;
}

const tables = new Map<boolean, ReadonlyMap<string, HtmlElement>>();

/** The element of a name, in whatever case, if javac knows it. */
export function htmlElement(name: string, level: JavaLevel): HtmlElement | undefined {
  const isNewer = level.has('knowsNewerHtml');
  if (!tables.has(isNewer)) {
    const all = rows(isNewer).flatMap(([names, facts]) =>
      names.split(' ').map((name) => ({ name, ...facts })),
    );
    tables.set(isNewer, new Map(all.map((element) => [element.name, element])));
  }
  return tables.get(isNewer)!.get(name.toLowerCase());
}

/** Whether one element may stand directly in another. */
export function mayHold({ holds, excludes }: HtmlElement, { name, display }: HtmlElement): boolean {
  if (typeof holds !== 'string') return holds.includes(name);
  if (excludes?.includes(name)) return false;
  return holds === 'anything' || display === 'inline' || (display === 'block' && holds === 'blocks');
}
