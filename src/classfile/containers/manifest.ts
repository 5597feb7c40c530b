import type { Archive } from './archive.js';

const MANIFEST = 'META-INF/MANIFEST.MF';

/** The main attributes of a jar's manifest, by their names in lower case; none if it has no manifest. */
export function readManifest(archive: Archive): Map<string, string> {
  const entry = [...archive.names()].find(
    (name) => name.length === MANIFEST.length && name.toUpperCase() === MANIFEST,
  );
  const attributes = new Map<string, string>();
  if (entry === undefined) return attributes;
  // A long line may be broken inside a character, so the bytes are joined before they are decoded.
  const text = archive.read(entry).toString('latin1').replace(/\r\n?/g, '\n');
  const mainSection = text.split('\n\n', 1)[0]!.replaceAll('\n ', '');
  for (const line of Buffer.from(mainSection, 'latin1').toString('utf8').split('\n')) {
    const colon = line.indexOf(':');
    if (colon > 0) attributes.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  return attributes;
}
