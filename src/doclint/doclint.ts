import type { Program } from '../binder/program.js';
import type { Unit } from '../binder/unit.js';
import { warning, type Message } from '../messages/message.js';
import { createDiagnostic, ofDoclint, placeAt, type Diagnostic } from '../model/diagnostic.js';
import type { Element } from '../model/element/element.js';
import { checkComment } from './check-comment.js';
import { commentFinder } from './comment-text.js';
import { declarationsOf } from './declarations.js';
import type { DoclintGroup } from './groups.js';
import { parseComment } from './parse/comment.js';

/**
 * What javac's `-Xdoclint` finds in the doc comments of a program whose declarations have been checked. The model stays
 * as it is. `readsCode` says whether the initializers of fields are known to parse.
 */
export function doclintDiagnostics(
  program: Program,
  groups: readonly DoclintGroup[],
  readsCode: boolean,
): Diagnostic[] {
  return program.units().flatMap((unit) => checkUnit(unit, groups, readsCode));
}

function checkUnit(unit: Unit, groups: readonly DoclintGroup[], readsCode: boolean): Diagnostic[] {
  const { level } = unit.program;
  const found: Diagnostic[] = [];
  const findComment = commentFinder(unit.file);
  for (const { tree, scope, ids } of declarationsOf(unit, readsCode)) {
    if (tree.doc === null) continue;
    const { owner } = scope;
    const add = (group: DoclintGroup, at: number, { kind, code, text }: Message): void => {
      if (!groups.includes(group)) return;
      if (kind !== 'ERROR' && level.has('suppressesDoclintWarnings') && isSuppressed(owner, group)) return;
      const element = owner && unit.treeOf(owner) ? owner : undefined;
      found.push(
        ofDoclint(createDiagnostic({ kind, code, message: text(), element }, placeAt(unit.site(at)))),
      );
    };
    if (tree === unit.tree.package && !unit.isPackageInfo)
      add('reference', tree.start, warning('proc.messager/misplaced-comment'));
    const comment = findComment(tree.doc, tree.start);
    checkComment(parseComment(comment, level), scope, ids, (group, at, message) =>
      add(group, comment.offsetOf(at), message),
    );
  }
  return found;
}

/** By `@SuppressWarnings("doclint")` or `"doclint:html,syntax"`, on a declaration or one around it. */
function isSuppressed(element: Element | null, group: DoclintGroup): boolean {
  if (!element) return false;
  const names = element
    .getAnnotationMirrors()
    .filter((mirror) => String(mirror.getAnnotationType()) === 'java.lang.SuppressWarnings')
    .flatMap((mirror) => mirror.explicitValue('value')?.items ?? [])
    .map((item) => String(item.getValue()));
  const covers = (name: string): boolean =>
    name === 'doclint' || (name.startsWith('doclint:') && name.split(/[:,]/).includes(group));
  return names.some(covers) || isSuppressed(element.getEnclosingElement(), group);
}
