import type { SourceFile } from '../../../source/source-file.js';
import { headingsOf } from '../../../syntax/print/units.js';
import type { ClassDeclaration, Member } from '../../../syntax/tree.js';
import { Fragment } from './fragment.js';
import { type Gap, gapsAmong, weightOf } from './gaps.js';
import type { JavaMembers, JavaTree } from './java-text.js';
import { classesWithin, fileItems, memberItems, placeOf } from './outline.js';
import { hasCall, statementGaps } from './statements.js';

/**
 * What some Java lacks of the expected, which is a file, members of any one class, or statements of any one block.
 * Null if it lacks nothing; else a way to find the gaps that explain best.
 */
export function gapsIn(
  received: JavaTree | JavaMembers,
  expected: SourceFile,
  isOrdered: boolean,
): (() => Gap[]) | null {
  const fragment = new Fragment(expected);
  const members = 'unit' in received ? received.unit.classes : received.members;
  const failed: Gap[][] = [];
  for (const gaps of attempts(received, members, fragment, isOrdered)) {
    if (gaps.length === 0) return null;
    failed.push(gaps);
  }
  if (failed.length === 0) throw fragment.unreadable();

  // `f(1)` reads only as an enum constant, so it must not count as absent where there is such a call.
  const call = failed.every(([gap]) => gap!.expected.kind === 'enumConstant') && fragment.asStatements(';');
  if (call && hasCall(call, received.file, members)) {
    throw new SyntaxError(
      "The expected Java reads as an enum constant. To look for a call, give its whole statement, with the ';'.",
    );
  }
  return () =>
    failed.map((gaps) => ({ gaps, weight: weightOf(gaps) })).sort((a, b) => a.weight - b.weight)[0]!.gaps;
}

/** The gaps under each reading of the expected Java that parses. */
function* attempts(
  received: JavaTree | JavaMembers,
  members: readonly Member[],
  fragment: Fragment,
  isOrdered: boolean,
): Generator<Gap[]> {
  const { file } = received;
  function* among(owner: ClassDeclaration, place: string, there: readonly Member[]): Generator<Gap[]> {
    const reading = fragment.asMembersOf(owner) ?? fragment.asConstantsOf(owner);
    if (reading)
      yield gapsAmong(place, memberItems(reading.file, reading.members), memberItems(file, there), isOrdered);
  }

  // Statements have no members, so a declaration among them is looked for as a statement alone.
  const ofStatements = 'unit' in received && received.statements && fragment.asStatements();
  if (ofStatements) return yield statementGaps(ofStatements, file, members);

  const asFile = fragment.asFile();
  const hasHeadings = asFile && headingsOf(asFile.unit).length > 0;
  const isLoose = asFile?.unit.classes[0]?.isImplicit;
  const classes = classesWithin(members);
  if ('unit' in received) {
    if (asFile && isLoose && hasHeadings && classes.length > 0) {
      yield* importsAndMembers(asFile, received, classes, isOrdered);
    } else if (asFile && (!isLoose || classes.length === 0)) {
      yield gapsAmong('the file', fileItems(asFile), fileItems(received), isOrdered);
    }
  } else if (received.owner && !hasHeadings) {
    yield* among(received.owner, 'the element', members);
  } else if (asFile && (!isLoose || hasHeadings)) {
    yield gapsAmong('the element', fileItems(asFile), memberItems(file, members), isOrdered);
  }
  if (hasHeadings) return;

  // Classes are named, so where they are missing is best said of the file.
  const isOfClasses = asFile && !isLoose;
  for (const owner of classes) {
    for (const gaps of among(owner, placeOf(owner), owner.members))
      if (!isOfClasses || gaps.length === 0) yield gaps;
  }
  const statements = fragment.asStatements();
  const gaps = statements && statementGaps(statements, file, members);
  if (gaps && (!isOfClasses || gaps.length === 0)) yield gaps;
}

/** The gaps for expected imports that members follow, which may be those of any one class. */
function importsAndMembers(
  expected: JavaTree,
  received: JavaTree,
  classes: readonly ClassDeclaration[],
  isOrdered: boolean,
): Gap[][] {
  const imports = fileItems(expected).filter(({ kind }) => kind === 'import' || kind === 'package');
  const members = memberItems(expected.file, expected.unit.classes[0]!.members);
  return classes.map((owner) => [
    ...gapsAmong('the file', imports, fileItems(received), false),
    ...gapsAmong(placeOf(owner), members, memberItems(received.file, owner.members), isOrdered),
  ]);
}
