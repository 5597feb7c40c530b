import { error, type Message } from '../../messages/message.js';
import type { JavaLevel } from '../../source/releases.js';
import type { Attribute, StartTag } from '../tree.js';
import { isUri } from './uri.js';

/** Names of attributes, by the names of their elements; `*` is any element. */
type Table = Readonly<Record<string, string>>;

const ALLOWED: Table = {
  '*': `class id role style aria-activedescendant aria-controls aria-describedby aria-expanded aria-label aria-labelledby
    aria-level aria-multiselectable aria-owns aria-posinset aria-readonly aria-required aria-selected aria-setsize aria-sort`,
  a: 'href target',
  'del ins': 'cite datetime',
  img: 'alt crossorigin height src width',
  li: 'value',
  ol: 'reversed start type',
  script: 'src',
  table: 'border',
  'td th': 'colspan headers rowspan',
  th: 'abbr scope',
};

const ALLOWED_BY_NEWER: Table = {
  '*': `accesskey autocapitalize autofocus contenteditable dir draggable enterkeyhint hidden inert inputmode is itemid
    itemprop itemref itemscope itemtype lang nonce popover spellcheck tabindex title translate writingsuggestions`,
  'button input': 'name type value',
  link: 'rel',
  option: 'value',
  script: 'type',
  select: 'name size value',
};

const OBSOLETE: Table = {
  a: 'charset coords name rev shape',
  br: 'clear',
  'caption div h1 h2 h3 h4 h5 h6 hr img p table': 'align',
  'col colgroup tbody td tfoot th thead tr': 'align char charoff valign',
  'col colgroup hr pre table td th': 'width',
  'dl ol ul': 'compact',
  hr: 'noshade size',
  img: 'border hspace name vspace',
  'li ul': 'type',
  table: 'bgcolor cellpadding cellspacing frame rules summary',
  'td th': 'axis bgcolor height nowrap',
  td: 'abbr scope',
  tr: 'bgcolor',
};

const isAmong = (name: string, names: string): boolean => names.split(/\s+/).includes(name);

function lists(table: Table, element: string, attribute: string): boolean {
  return Object.entries(table).some(
    ([elements, names]) => (elements === '*' || isAmong(element, elements)) && isAmong(attribute, names),
  );
}

/** Checks the attributes of a known element. `ids` holds those that the page has so far, and takes the new ones. */
export function checkAttributes(
  tag: StartTag,
  ids: Set<string>,
  level: JavaLevel,
  report: (at: number, message: Message) => void,
): void {
  const element = tag.name.toLowerCase();
  const isNewer = level.has('knowsNewerHtml');
  const seen = new Set<string>();
  for (const attribute of tag.attributes) {
    const { at, name: written } = attribute;
    const name = written.toLowerCase();
    if (written.startsWith('on') || (isNewer && written.startsWith('data-'))) continue;
    const isObsolete = lists(OBSOLETE, element, name);
    const isAllowed = lists(ALLOWED, element, name) || (isNewer && lists(ALLOWED_BY_NEWER, element, name));
    if (seen.has(name)) report(at, error('proc.messager/repeated-attribute', written));
    if (isObsolete || isAllowed) seen.add(name);
    if (isObsolete) report(at, error('proc.messager/obsolete-attribute', written));
    else if (!isAllowed) report(at, error('proc.messager/unknown-attribute', written, element));
    const fault = name === 'id' ? faultOfId(attribute, ids) : faultOfValue(`${element} ${name}`, attribute);
    if (fault) report(at, fault);
  }
}

function faultOfId({ value }: Attribute, ids: Set<string>): Message | null {
  if (value === null) return error('proc.messager/no-anchor');
  if (!/^[^ \t\r\n\f]+$/.test(value)) return error('proc.messager/invalid-anchor', value);
  if (ids.has(value)) return error('proc.messager/repeated-anchor', value);
  ids.add(value);
  return null;
}

function faultOfValue(place: string, { value }: Attribute): Message | null {
  switch (place) {
    case 'a href': {
      if (!value) return error('proc.messager/no-value');
      const uri = value.replace(/^\{@docRoot *}\/?/i, '');
      return isUri(uri) || uri.startsWith('javascript:') ? null : error('proc.messager/invalid-uri', uri);
    }
    case 'li value':
      if (!value) return error('proc.messager/no-value');
      return /^-?\d+$/.test(value) ? null : error('proc.messager/not-a-number');
    case 'table border':
    case 'img border': {
      const isTable = place === 'table border';
      if (value && !/^[-+]?\d+$/.test(value)) return error('proc.messager/invalid-border', value);
      const isSound = value === '' ? isTable : value !== null && Number(value) === (isTable ? 1 : 0);
      return isSound ? null : error(isTable ? 'proc.messager/table-border' : 'proc.messager/image-border');
    }
    default:
      return null;
  }
}
