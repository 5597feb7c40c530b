/** The parts of a URI reference (RFC 3986, appendix B). */
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^]*))?$/;

/** Whether it has what no part may hold. Beyond ASCII, `java.net.URI` refuses only control and space characters. */
const hasIllegal = (text: string): boolean => /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![\da-fA-F]{2})/u.test(text);

/** Whether `java.net.URI` takes a text. It follows RFC 2396, so it refuses much that a browser's `URL` mends. */
export function isUri(text: string): boolean {
  const [, scheme, authority, path = '', query, fragment] = PARTS.exec(text)!;
  if (hasIllegal(text) || fragment?.includes('#')) return false;
  if (scheme !== undefined) {
    if (!/^[a-z][a-z\d+.-]*$/i.test(scheme)) return false;
    // An opaque URI, such as `mailto:`, has no further structure.
    if (authority === undefined && !path.startsWith('/')) return path !== '' || query !== undefined;
  }
  if (authority === '' && text.endsWith('//') && path === '') return false;
  const withoutAddress = authority?.replace(/(?<=^|@)\[[\da-f.]*:[\da-f:.]+(%\w+)?](?=(:\d*)?$)/i, '') ?? '';
  return !/[[\]]/.test(withoutAddress + path);
}
