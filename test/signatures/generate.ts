/**
 * Builds the bundled signatures from the jmods of a JDK 17:
 *
 *     npx tsx test/signatures/generate.ts [JDK home]
 */
import { writeFileSync } from 'node:fs';
import { findJdk } from '../../src/classfile/find-jdk.js';
import { openPlatform } from '../../src/classfile/platform.js';
import { BUNDLE_PATH, BUNDLED_RELEASE } from '../../src/classfile/platform/bundle-format.js';
import { packageFile } from '../../src/source/package-file.js';
import { selectSignatures } from './select-signatures.js';
import { writeBundle } from './write-bundle.js';

const { home, version } = findJdk(process.argv[2]);
if (version !== BUNDLED_RELEASE) {
  throw new Error(`${home} is JDK ${version}. Give the home of a JDK ${BUNDLED_RELEASE} as the argument.`);
}
const signatures = selectSignatures(openPlatform({ jdk: home }).modules);
const bundle = writeBundle(signatures);
writeFileSync(packageFile(BUNDLE_PATH), bundle);
const count = [...signatures.values()].flat().length;
console.log(`${BUNDLE_PATH}: ${signatures.size} modules, ${count} class files, ${bundle.length} bytes`);
