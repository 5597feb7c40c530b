import type { Context } from '../grammar/context.js';
import { parentOf } from '../grammar/cst.js';
import { missing } from '../grammar/failures.js';
import type { Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { refuse } from '../problems.js';
import { plainImport } from '../short-cuts/imports.js';

/** JLS 7.5 */
export const IMPORTS: Rules = {
  importDeclaration: {
    amendment: 'original | moduleImport',
    decisions: { moduleImport: (stream, i) => stream.text(i + 1) === 'module' && stream.isName(i + 2) },
    before: checkStraySemicolon,
    shortCut: plainImport,
  },
  moduleImport: {
    amendment: "'import' 'module' moduleName ';'",
    before(stream, i, { level, require }) {
      const { start, end } = stream.token(i + 1);
      if (level.isUnknown('moduleImports')) refuse('syntax', level.refusal('moduleImports')!.message, end);
      require('moduleImports', start);
    },
  },
  packageOrTypeName: {
    after({ first, last }, { stream }, next) {
      if (first === last && stream.text(next) !== '.') missing("'.'", stream, next);
    },
  },
};

function checkStraySemicolon(stream: TokenStream, i: number, { level, node, report, warn }: Context): void {
  if (stream.text(i) !== ';' || !level.has('reportsSemicolonsAmongImports')) return;
  const unit = parentOf(node);
  const previous = unit.children.at(-1);
  if (previous?.first.text === ';') return;
  let next = i;
  while (stream.text(next) === ';') next++;
  if (stream.text(next) !== 'import' && unit.rule !== 'modularCompilationUnit') return;
  const tell = level.allows('strictSemicolons') ? report : warn;
  tell(
    'extraneous.semicolon',
    "a stray ';' cannot stand before an import or a module",
    stream.token(i).start,
  );
}
