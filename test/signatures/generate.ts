/**
 * Builds the bundled signatures. Each release comes from the JDK whose javac is its reference: that JDK's own
 * classes for 17 and 25, and its `ct.sym` for the others. The same JDKs give the same bytes.
 *
 *     npx tsx test/signatures/generate.ts
 */
import { writeFileSync } from 'node:fs';
import { openPlatform } from '../../src/classfile/platform.js';
import { BUNDLE_PATH, BUNDLED_RELEASES } from '../../src/classfile/platform/bundle-format.js';
import { packageFile } from '../../src/source/package-file.js';
import { referenceJdk } from '../support/reference-jdk.js';
import { selectSignatures } from './select-signatures.js';
import { writeBundle } from './write-bundle.js';

const releases = new Map(
  BUNDLED_RELEASES.map((release) => {
    const signatures = selectSignatures(openPlatform({ jdk: referenceJdk(release), release }).modules);
    console.log(
      `${release}: ${signatures.size} modules, ${[...signatures.values()].flat().length} class files`,
    );
    return [release, signatures];
  }),
);
const bundle = writeBundle(releases);
writeFileSync(packageFile(BUNDLE_PATH), bundle);
console.log(`${BUNDLE_PATH}: ${bundle.length} bytes`);
