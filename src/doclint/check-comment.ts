import type { Scope } from '../binder/scope/scope.js';
import { error, warning } from '../messages/message.js';
import { TagChecker } from './check-tags.js';
import type { Report } from './findings.js';
import { isEntity } from './html/entities.js';
import { OpenElements } from './html/open-elements.js';
import type { DocComment, DocNode, Tag } from './tree.js';

/** Checks one comment. The owner of `scope` is what it documents, and `ids` are those of that declaration's page. */
export function checkComment(
  { description, tags }: DocComment,
  scope: Scope,
  ids: Set<string>,
  report: Report,
): void {
  const { level } = scope.unit.program;
  const html = new OpenElements(level, ids, (at, message) => report('html', at, message));
  let hasText = false;
  const meaning = new TagChecker(scope, report);

  function check(node: DocNode): void {
    switch (node.kind) {
      case 'malformed':
        return report('syntax', node.at, node.message);
      case 'text':
        hasText = true;
        return html.text(node.at);
      case 'entity':
        html.text(node.at);
        if (!isEntity(node.name)) report('html', node.at, error('proc.messager/unknown-entity', node.name));
        return;
      case 'start':
        return html.start(node);
      case 'end':
        return html.end(node.at, node.name);
      case 'block':
        meaning.check(node);
        return node.content?.forEach(check);
      case 'inline':
        checkPlace(node);
        html.fill();
        meaning.check(node);
        if (node.name !== 'link' && node.name !== 'linkplain') return node.content?.forEach(check);
        return html.link(node.at, node.name, () => node.content?.forEach(check));
    }
  }

  function checkPlace(tag: Tag): void {
    const { at, name } = tag;
    if (name === 'code' && html.has('code')) report('html', at, warning('proc.messager/code-in-code'));
    if ((name === 'index' || name === 'systemProperty') && html.has('a'))
      report('html', at, warning('proc.messager/anchor-in-anchor', `{@${name}}`));
    if (name === 'summary' && hasText) report('syntax', at, warning('proc.messager/late-summary'));
    if (name === 'return' && tag !== description[0])
      report(
        level.has('knowsNewerDocTags') ? 'syntax' : 'reference',
        at,
        warning('proc.messager/late-return'),
      );
  }

  for (const section of [description, ...tags.map((tag) => [tag])]) {
    hasText = false;
    section.forEach(check);
    html.closeAll();
  }
}
