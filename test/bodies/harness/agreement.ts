import { type Fault, type Program, showFault } from './program.js';

/** How far two lists of errors agree, from not at all to fully. README.md defines each. */
export const GRADES = ['threw', 'refused', 'missed', 'line', 'code', 'column', 'count', 'exact'] as const;

/** One of the `GRADES`. */
export type Grade = (typeof GRADES)[number];

/** Whether a fault is one that a parser finds. */
export const isSyntaxError = ({ code }: Fault): boolean =>
  /^(expected|illegal\.start|premature\.eof|unclosed|syntax)/.test(code);

const sameLine = (a: Fault, b: Fault) => a.file === b.file && a.line === b.line;
const listed = (faults: Fault[]) => faults.map(showFault).sort().join();

/** Grades our errors against javac's. A syntax error counts by its line alone, as in test/conformance. */
export function gradeOf(theirs: Fault[], ours: Fault[]): Grade {
  const [first] = ours;
  if (first?.code === 'threw') return 'threw';
  if (theirs.length === 0) return first ? 'refused' : 'exact';
  if (!first) return 'missed';
  if (listed(theirs) === listed(ours)) return 'exact';
  const onLine = theirs.filter((fault) => sameLine(fault, first));
  if (onLine.length === 0) return 'line';
  if (isSyntaxError(first) && isSyntaxError(onLine[0])) return 'exact';
  const withCode = onLine.filter(({ code }) => code === first.code);
  if (withCode.length === 0) return 'code';
  return withCode.some(({ column }) => column === first.column) ? 'count' : 'column';
}

/** Whether the verdict is javac's, and our first error is on a line where javac has one. */
export const agreesOnLine = (grade: Grade): boolean => GRADES.indexOf(grade) > GRADES.indexOf('line');

/** The errors of a compiler, one a line. */
export function showFaults(who: string, faults: Fault[]): string {
  const lines = faults.map((fault) => `${showFault(fault)}  ${fault.message ?? ''}`.trimEnd());
  return `  ${who.padEnd(6)} ${(lines.join('\n') || 'accepts').replaceAll('\n', '\n         ')}`;
}

/** The numbered lines of a program, without its imports. */
export function showSources({ sources }: Program): string {
  return sources
    .flatMap(({ path, content }) => [
      ...(sources.length > 1 ? [`  ${path}`] : []),
      ...content
        .trimEnd()
        .split('\n')
        .flatMap((line, index) =>
          line.startsWith('import java.') ? [] : `${index + 1}`.padStart(4) + ` ${line}`,
        ),
    ])
    .join('\n');
}

/** Sums grades up. */
export function showScore(grades: Grade[]): string {
  const share = (count: number) => `${count} (${((100 * count) / grades.length).toFixed(2)}%)`;
  const count = (grade: Grade) => grades.filter((other) => other === grade).length;
  const others = GRADES.filter((grade) => grade !== 'exact' && count(grade) > 0);
  return [
    `${grades.length} programs: verdict and line ${share(grades.filter(agreesOnLine).length)}`,
    `exact ${share(count('exact'))}`,
    ...others.map((grade) => `${grade} ${count(grade)}`),
  ].join(', ');
}
