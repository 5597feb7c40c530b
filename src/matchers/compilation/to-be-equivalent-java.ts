import type { SourceFile } from '../../source/source-file.js';
import { layOut } from '../../syntax/print.js';
import { headingsOf } from '../../syntax/print/units.js';
import { clip } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { differenceOf, wordsIn } from './equivalence/difference.js';
import { Fragment } from './equivalence/fragment.js';
import { expectedFile, type JavaMembers, type JavaTree } from './equivalence/java-text.js';
import { readLoosely, receivedJava } from './equivalence/loose-java.js';
import { JAVA_OR_ELEMENT } from './equivalence/received-java.js';

/** Compares syntax trees, bodies included. */
export const toBeEquivalentJava = defineMatcher({
  name: 'toBeEquivalentJava',
  receiver: JAVA_OR_ELEMENT,
  parameters: ['java'],
  judge(subject, [java], { name, received: value, refuse }) {
    const text = expectedFile(name, java);
    const received = receivedJava(subject, value);
    const expected = readLike(received, text);
    if (!('unit' in received) && 'unit' in expected && headingsOf(expected.unit).length > 0) {
      return refuse(
        'An element has no package or imports. Leave them out of the expected Java, or pass the source.',
      );
    }
    const difference = differenceOf(expected, received);
    const sameness = (): string[] => ['Both have this syntax tree:', clip(layOut(wordsIn(expected)), 1000)];
    return { pass: !difference, explain: difference ?? sameness };
  },
});

/** Parses the expected Java as what was received is: a file, a member of some class, or loose code. */
function readLike(received: JavaTree | JavaMembers, text: SourceFile): JavaTree | JavaMembers {
  if ('unit' in received && received.isLoose) return readLoosely('expected', text);
  const fragment = new Fragment(text);
  const owner = 'unit' in received ? null : received.owner;
  const reading =
    (owner && (fragment.asMembersOf(owner) ?? fragment.asConstantsOf(owner))) ?? fragment.asFile();
  if (!reading) throw fragment.unreadable();
  return reading;
}
