import { formatDiagnostics } from '../compilation/compile-error.js';
import type { NamedSource } from '../compilation/sources.js';
import { severityOf } from '../matchers/compilation/diagnostic-lists.js';
import { paragraphs, type Paragraph } from '../matchers/format.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { siteFrame } from '../source/code-frame.js';
import { SourceFile, type Site } from '../source/source-file.js';
import { scan } from '../syntax/scanner.js';

/** A comment such as `// error: must be final`. */
interface Expectation {
  readonly severity: string;
  readonly text: string;
  /** The line that it is about. */
  readonly line: number;
  readonly site: Site;
}

const COMMENT = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const DEMAND = /\/\/\s*(error|warning|note):(.*?)(?=\/\/\s*(?:error|warning|note):|$)/gy;

/** How the diagnostics on the lines of the inputs differ from what the comments there expect. */
export function checkDiagnostics(
  sources: readonly NamedSource[],
  diagnostics: readonly Diagnostic[],
): Paragraph[] {
  const expectations = sources.flatMap(expectationsIn);
  const paired = pair(expectations, diagnostics);
  const met = new Set(paired.values());
  const unexpected = diagnostics.filter((diagnostic) => !paired.has(diagnostic));
  return [
    ...expectations
      .filter((expectation) => !met.has(expectation))
      .map(
        ({ severity, line, site }) =>
          `This ${severity} was expected on line ${line}, but not reported:\n${siteFrame(site)}`,
      ),
    unexpected.length > 0 &&
      paragraphs([
        'Reported, but not expected:',
        formatDiagnostics(unexpected),
        `To expect a diagnostic, end its line with a comment such as // ${severityOf(unexpected[0]!)}: ${unexpected[0]!.message.split('\n')[0]}`,
      ]),
  ].filter(Boolean);
}

/** Comments lie between tokens, so text in a string is not taken for one. */
function expectationsIn({ path, content }: NamedSource): Expectation[] {
  const file = new SourceFile(path, content);
  const { tokens } = scan(content);
  return [...tokens, null].flatMap((next, i) => {
    const from = tokens[i - 1]?.end ?? 0;
    return [...content.slice(from, next?.start).matchAll(COMMENT)].flatMap((comment) => {
      const at = from + comment.index;
      const isAlone = i === 0 || file.lineAt(from) < file.lineAt(at);
      const line = file.lineAt(isAlone && next ? next.start : at);
      return [...comment[0].matchAll(DEMAND)].map(({ 1: severity, 2: text, index }) => {
        const site = { file, at: at + index };
        if (!text!.trim())
          throw new Error(`This comment must give a part of the message, or a code:\n${siteFrame(site)}`);
        return { severity: severity!, text: text!.trim(), line, site };
      });
    });
  });
}

function fits({ severity, text, line, site }: Expectation, diagnostic: Diagnostic): boolean {
  const isThere = diagnostic.file === site.file.path && diagnostic.line === line;
  return (
    isThere &&
    severityOf(diagnostic) === severity &&
    (diagnostic.message.includes(text) || diagnostic.code === text)
  );
}

/** Gives as many expectations as possible a diagnostic of their own, by augmenting paths. */
function pair(
  expectations: readonly Expectation[],
  diagnostics: readonly Diagnostic[],
): Map<Diagnostic, Expectation> {
  const paired = new Map<Diagnostic, Expectation>();
  const place = (expectation: Expectation, tried: Set<Diagnostic>): boolean =>
    diagnostics.some((diagnostic) => {
      if (tried.has(diagnostic) || !fits(expectation, diagnostic)) return false;
      const rival = paired.get(diagnostic);
      if (rival && !place(rival, tried.add(diagnostic))) return false;
      paired.set(diagnostic, expectation);
      return true;
    });
  for (const expectation of expectations) place(expectation, new Set());
  return paired;
}
