import { declarationOf, sourceOf } from '../../../elements/source-declaration.js';
import { type Element, isElement } from '../../../model/element/element.js';
import type { SourceFile } from '../../../source/source-file.js';
import type { Receiver } from '../../matcher.js';
import { JAVA } from '../receivers.js';
import { doesNotParse, type JavaMembers, type JavaTree, readTree } from './java-text.js';

/** Takes what `JAVA` does, or an element that is written in a source. */
export const JAVA_OR_ELEMENT: Receiver<SourceFile | JavaMembers | JavaTree> = {
  description: 'Java text, a source, a generated file or an element of a source',
  accept: (value) => (isElement(value) ? javaOf(value) : JAVA.accept(value)),
  advise: (value) => (isElement(value) ? adviceFor(value) : (JAVA.advise?.(value) ?? null)),
};

/** The tree of what `JAVA_OR_ELEMENT` took. */
export function receivedTree(received: SourceFile | JavaMembers | JavaTree): JavaTree | JavaMembers {
  return 'file' in received ? received : readTree('received', received);
}

/** A package or module stands for the whole file that declares it. */
function javaOf(element: Element): JavaMembers | JavaTree | null {
  const source = sourceOf(element);
  if (!source) return null;
  const { file } = element.info.site!;
  if (!source.unit || source.problems.length > 0) throw doesNotParse('received', file, source.problems);
  if (element.kind === 'MODULE' || (element.kind === 'PACKAGE' && file.path.endsWith('package-info.java'))) {
    return { file, unit: source.unit };
  }
  const found = declarationOf(element);
  return found && { file, members: [found.member], owner: found.owner };
}

function adviceFor(element: Element): string {
  if (/PARAMETER|COMPONENT/.test(element.kind)) return 'Pass the method or class that declares it.';
  if (element.kind === 'PACKAGE') return 'A package has Java of its own only in a package-info.java.';
  return element.isFromSource ? 'It is implicit: no source spells it out.' : 'It is not from a source.';
}
