import { formatDiagnostics } from '../compilation/compile-error.js';
import type { NamedSource } from '../compilation/sources.js';
import { severityOf } from '../matchers/compilation/diagnostic-lists.js';
import { paragraphs, type Paragraph } from '../matchers/format.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { withPlaceholders } from '../processing/placeholders.js';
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

/** Whether a diagnostic is one that a comment asks for. */
type Fits = (expectation: Expectation, diagnostic: Diagnostic) => boolean;

const COMMENT = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const DEMAND = /\/\/\s*(error|warning|note):(.*?)(?=\/\/\s*(?:error|warning|note):|$)/gy;

/** How the diagnostics on the lines of the inputs differ from what the comments there expect. */
export function checkDiagnostics(
  sources: readonly NamedSource[],
  diagnostics: readonly Diagnostic[],
  ignore: readonly RegExp[],
): Paragraph[] {
  const stable = (text: string): string => withPlaceholders(text, { ignore });
  const fits: Fits = (expectation, diagnostic) =>
    isAbout(expectation, diagnostic) && says(diagnostic, expectation.text, stable);
  const expectations = sources.flatMap(expectationsIn);
  const paired = pair(expectations, diagnostics, fits);
  const met = new Set(paired.values());
  const unexpected = diagnostics.filter((diagnostic) => !paired.has(diagnostic));
  const commentOf = (diagnostic: Diagnostic): Expectation | undefined =>
    expectations.find((one) => fits(one, diagnostic));
  const uncommented = unexpected.find((diagnostic) => !commentOf(diagnostic));
  const repeated = new Set(unexpected.flatMap((diagnostic) => commentOf(diagnostic) ?? []));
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
        uncommented !== undefined &&
          `To expect a diagnostic, end its line with a comment such as // ${severityOf(uncommented)}: ${stable(uncommented.message).split('\n')[0]}`,
        ...[...repeated].map((comment) =>
          explainRepeat(comment, diagnostics.filter((one) => fits(comment, one)).length),
        ),
      ]),
  ].filter(Boolean);
}

function explainRepeat({ severity, text, line, site }: Expectation, times: number): string {
  const comment = `// ${severity}: ${text}`;
  return (
    `This ${severity} was reported ${times} times on ${site.file.path}:${line}, and a comment expects it only once. ` +
    `If that is right, give each report a comment of its own:\n${Array(times).fill(comment).join(' ')}`
  );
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

function isAbout({ severity, line, site }: Expectation, diagnostic: Diagnostic): boolean {
  return (
    diagnostic.file === site.file.path && diagnostic.line === line && severityOf(diagnostic) === severity
  );
}

/** A comment may have a placeholder, or any text that the same placeholder stands for. */
function says({ code, message }: Diagnostic, text: string, stable: (text: string) => string): boolean {
  if (code === text || message.includes(text)) return true;
  return [text, stable(text)].some((part) => stable(message).includes(part));
}

/** Gives as many expectations as possible a diagnostic of their own, by augmenting paths. */
function pair(
  expectations: readonly Expectation[],
  diagnostics: readonly Diagnostic[],
  fits: Fits,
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
