/**
 * The cases in which we do not give javac's answer, and the topics that differ. docs/conformance.md has the same
 * reasons. A case that is not listed must be exact, and a listed one must differ in just these topics.
 * Where errors or warnings differ, ours are pinned in the snapshots of replay.test.ts.
 * A plain name holds at every release, and one that ends in `@17`, `@21`, `@25` or `@later` (21 and 25) only there.
 */
export const KNOWN_DIFFERENCES = [
  {
    reason: 'Sources may join a package of the platform',
    topics: ['errors'],
    cases: ['rejected/names/package-of-the-platform'],
  },
  {
    reason: 'One mistake gives one error',
    topics: ['errors'],
    cases: [
      'rejected/annotations/bad-condition',
      'rejected/constructors/canonical-delegates @later',
      'rejected/overriding/override-with-missing-parent',
      'rejected/records/component-twice',
      'rejected/type-annotations/not-an-annotation',
    ],
  },
  {
    reason: 'A rare mistake is refused with another code, or at another place',
    topics: ['errors'],
    cases: [
      'generated/seed-4',
      'rejected/annotations/member-of-primitive',
      'rejected/modules/package-in-module-info',
      'rejected/names/public-member-of-hidden-class',
      'rejected/names/var-imported',
      'rejected/records/compact-throws',
      'rejected/repeatable/container-value-is-field',
      'rejected/sealed/permits-variable',
      'rejected/sealed/sealed-method',
      'rejected/syntax/error-in-lambda',
      'rejected/syntax/foreign-digit',
    ],
  },
  {
    reason: 'A rare mistake is refused with another code, or at another place',
    topics: ['error columns'],
    cases: [
      'rejected/bodies/receiver-varargs',
      'rejected/syntax/illegal-unicode-escape',
      'rejected/syntax/text-block-on-one-line',
      'rejected/syntax/two-dots',
      'rejected/type-annotations/on-class-literal',
    ],
  },
  {
    reason: 'One mistake gives one error',
    topics: ['warning columns'],
    cases: ['warnings/declarations/removal-in-record'],
  },
  {
    reason: 'A missing class that a class file names is visited as an error type',
    topics: ['accept (error types)', 'directSupertypes (ARRAY)'],
    cases: ['cases/precompiled/missing-in-signatures @17'],
  },
  {
    reason: 'A missing type is a class, and its erasure is raw',
    topics: ['asElement (error types)'],
    cases: ['cases/missing-types/interfaces @17'],
  },
  {
    reason: 'A missing type is a class, and its erasure is raw',
    topics: ['erasure (error types)'],
    cases: ['cases/missing-types/with-arguments'],
  },
  {
    reason: 'Of several doc comments in a row, only the last can deprecate',
    topics: ['isDeprecated', 'warnings'],
    cases: ['cases/comments/deprecation'],
  },
  {
    reason: 'An inner class that is selected from a type variable is raw',
    topics: [
      'contains (built types)',
      'getEnclosingType',
      'isAssignable',
      'isAssignable (built types)',
      'isSubtype',
      'isSubtype (built types)',
    ],
    cases: ['cases/scoping/member-of-a-type-variable'],
  },
  {
    reason: 'An inner class that is selected from a type variable is raw',
    topics: ['getEnclosingType', 'isAssignable', 'isSubtype'],
    cases: ['cases/scoping/member-of-a-type-variable @later'],
  },
  {
    reason: 'An annotated wildcard is a subtype of itself',
    topics: ['isAssignable (wildcards)', 'isSubtype (wildcards)'],
    cases: ['cases/annotations/type-use @later'],
  },
  {
    reason: 'An intersection that starts with a type variable erases to its bound',
    topics: ['erasure (captured types)'],
    cases: ['cases/types/capture-with-several-bounds @17'],
  },
];

/** The entry for a case, whose name may end in its release. */
export function knownDifferenceIn(name: string) {
  const names = [name, name.replace(/ @\d+$/, ' @later'), name.replace(/ @\d+$/, '')];
  const own = name.includes(' @') ? names : [`${name} @17`, name];
  return own.flatMap((one) => KNOWN_DIFFERENCES.filter(({ cases }) => cases.includes(one)))[0];
}
