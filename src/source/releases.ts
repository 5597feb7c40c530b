/** All that differs from one release of Java to another. Other code asks a `JavaLevel`, and compares no numbers. */

/** The newest release whose language is known. */
export const LATEST_RELEASE = 25;

/** The release whose API and habits apply when no option names one. */
export const DEFAULT_RELEASE = 17;

interface FeatureRow {
  /** The first release that has it for good; Infinity for a preview feature of the latest one. */
  readonly since: number;
  /** What javac calls it in a message. */
  readonly name: string;
  /** javac says "is" of it, under a code that lacks `.plural`. */
  readonly singular?: true;
  /** javac 17 has it as a preview feature, and says so. */
  readonly previewIn17?: true;
  /** javac 17 cannot parse it, and so says only that it expected something else. */
  readonly unknownTo17?: true;
  /** javac's own code for its absence, where that is not the general one. */
  readonly code?: string;
}

const FEATURES = {
  modules: { since: 9, name: 'modules' },
  privateInterfaceMethods: { since: 9, name: 'private interface methods' },
  privateSafeVarargs: {
    since: 9,
    name: 'private @SafeVarargs methods',
    code: 'varargs.invalid.trustme.anno',
  },
  anonymousDiamond: {
    since: 9,
    name: "'<>' with anonymous inner classes",
    singular: true,
    code: 'cant.apply.diamond.1',
  },
  effectivelyFinalResources: { since: 9, name: 'variables in try-with-resources' },
  /** Before it, `_` is a name. */
  underscoreKeyword: { since: 9, name: "'_' as a keyword", singular: true },
  /** Before it, a `@deprecated` tag without the annotation does not warn. */
  deprecationByAnnotation: { since: 9, name: 'warnings of a missing @Deprecated' },
  /** Before it, `var` is the name of a class. */
  localVariableInference: { since: 10, name: "'var' declarations", code: 'cant.resolve.location' },
  varInLambdas: { since: 11, name: 'var syntax in implicit lambdas' },
  /** Before it, `yield` is a name like any other. */
  switchExpressions: { since: 14, name: 'switch expressions' },
  switchRules: { since: 14, name: 'switch rules' },
  multipleCaseLabels: { since: 14, name: 'multiple case labels' },
  /** Also the escape `\s`. */
  textBlocks: { since: 15, name: 'text blocks' },
  patternInstanceof: { since: 16, name: 'pattern matching in instanceof', singular: true },
  /** `list instanceof ArrayList<String>` */
  genericInstanceof: { since: 16, name: 'reifiable types in instanceof' },
  records: { since: 16, name: 'records' },
  /** Local enums and interfaces. */
  localStaticTypes: { since: 16, name: 'local enums and interfaces', code: 'local.enum' },
  staticMembersInInnerClasses: {
    since: 16,
    name: 'static members of inner classes',
    code: 'icls.cant.have.static.decl',
  },
  sealedClasses: { since: 17, name: 'sealed classes' },
  /** Before it, `strictfp` means something. */
  redundantStrictfp: { since: 17, name: 'strict floating point everywhere', singular: true },
  /** Also a selector of any reference type. */
  patternSwitch: { since: 21, name: 'patterns in switch statements', previewIn17: true },
  caseNull: { since: 21, name: 'null in switch cases', singular: true, previewIn17: true },
  recordPatterns: { since: 21, name: 'deconstruction patterns', unknownTo17: true },
  caseGuards: { since: 21, name: 'guards in switch cases', unknownTo17: true },
  /** Before it, a stray `;` among imports is only a warning of javac 25. */
  strictSemicolons: { since: 21, name: 'imports without stray semicolons' },
  /** `text instanceof String s`, which javac 17 refuses as `instanceof.pattern.no.subtype`. */
  unconditionalPatterns: { since: 21, name: 'unconditional patterns in instanceof' },
  qualifiedEnumLabels: {
    since: 21,
    name: 'qualified enum constants as case labels',
    code: 'enum.label.must.be.unqualified.enum',
  },
  unnamedVariables: { since: 22, name: 'unnamed variables' },
  /** Statements before `super(...)`, which javac 17 refuses as `call.must.be.first.stmt.in.ctor`. */
  flexibleConstructors: { since: 25, name: 'flexible constructors', singular: true },
  compactSourceFiles: { since: 25, name: 'implicitly declared classes', unknownTo17: true },
  moduleImports: { since: 25, name: 'module imports', unknownTo17: true },
  transitiveJavaBase: { since: 25, name: 'transitive modifier for java.base' },
  /** Also a switch over `long`, `float`, `double` or `boolean`. */
  primitivePatterns: { since: Infinity, name: 'primitive patterns' },
} as const satisfies Record<string, FeatureRow>;

/** Something that the language gained after Java 8. */
export type Feature = keyof typeof FEATURES;

/** What javac 25 does and javac 17 does not, whatever the language level. */
const HABITS = [
  /** The text of a float or double is the shortest that identifies it: `2.0E23`. */
  'shortestNumberText',
  /** A run of `///` lines is a doc comment. */
  'markdownComments',
  /** A stray `;` before an import is `extraneous.semicolon`: a warning, and an error from release 21. */
  'reportsSemicolonsAmongImports',
  /** What is neither a class nor a member has codes of its own, such as `statement.not.expected`. */
  'readsMembersOutsideClasses',
  /** A `_` is refused by what it declares, not always as `underscore.as.identifier`. */
  'explainsUnderscores',
  /** `09` and `0b2` have codes of their own. */
  'namesIllegalDigits',
  /** A supplementary character in a `char` literal is an error, not its first half. */
  'refusesWideCharacters',
  /** `i instanceof byte b` is a preview feature, not a wrong type. */
  'previewsPrimitivePatterns',
  /** A doc comment loses a blank first line and the white space of blank lines, and keeps its form feeds. */
  'trimsDocComments',
  /** In the text of a constant, only the quote that delimits it is escaped: `'"'` and `"'"`. */
  'escapesOnlyOwnQuote',
  /** The type of a method with no `this` parameter has a receiver of kind `NONE`, not null. */
  'receiverIsNeverNull',
  /** `Types.asElement` gives the package or module of such a type. */
  'packagesHaveElements',
  /** `Types.getArrayType` refuses the null type, `NONE` and intersections. */
  'checksArrayComponents',
  /** `isCanonicalConstructor` also holds of a record's implicit methods of `Object`, and never in a class file. */
  'canonicalByFlag',
  /** An implicit parameter in a class file has the name that the table of local variables gives it. */
  'namesImplicitParameters',
  /** An annotation without `@Target` may stand on a type parameter. */
  'untargetedOnTypeParameters',
  /** A missing package in an import is reported at its name, not at `import`. */
  'pointsAtImportedPackage',
  /** A superclass's missing superclass is reported at the superclass's name, not at the class. */
  'pointsAtBrokenSupertype',
  /** The use of an annotation's element that is deprecated for removal warns. */
  'warnsOfAnnotationElements',
  /** `requires transitive java.base` is a language feature, rather than a wrong modifier. */
  'knowsTransitiveJavaBase',
  /** In `@A Outer.Inner[] x` the annotation is on `Outer`, as it is without the brackets. */
  'annotatesOuterTypeOfArrays',
  /** A processor's message about a record component has a place. */
  'placesRecordComponents',
  /** Processors are offered the annotations whose class is missing. */
  'offersMissingAnnotations',
  /** A wildcard in a class file has the bound of the type parameter that it stands for, as in a source. */
  'boundsCompiledWildcards',
  /** Two methods of one supertype with unrelated return types are `incompatible.diff.ret.same.type`. */
  'namesConflictWithinOneType',
  /** A static final field that is never assigned is not blamed on the default constructor. */
  'namesUnassignedStatics',
  /** No variable is definitely unassigned in a lambda's body, so that it cannot assign a final field. */
  'refusesFinalAssignmentInLambdas',
  /** Only a `break` out of that very loop or labeled statement keeps it from introducing pattern variables. */
  'tracesBreaksForBindings',
  /** A second `default` is reported at the word, and not at the token after it. */
  'pointsAtDefaultLabel',
  /** A class cannot be cast to a sealed interface that permits only classes unrelated to it, final or not. */
  'tellsPermittedClassesApart',
  /** A primitive type in `instanceof`, or a selector such as a `long`, is refused as a preview feature. */
  'previewsPrimitivePatterns',
  /** `text instanceof String s` before release 21 is refused as a feature that the release lacks. */
  'knowsUnconditionalPatterns',
  /** A `this(...)` or `super(...)` out of place has a code for each kind of place, and a cycle is shown at the call. */
  'knowsPrologues',
  /** Static code within the scope of a local class cannot instantiate it. */
  'keepsLocalClassesFromStatics',
] as const;

/** A way in which javac 25, the reference above release 17, differs from javac 17. */
export type Habit = (typeof HABITS)[number];

/** The codes of javac 17, less `compiler.err.`, that javac 25 has under another name. */
const RENAMED_CODES: Readonly<Record<string, string>> = {
  'cant.assign.val.to.final.var': 'cant.assign.val.to.var',
  'cant.type.annotate.scoping': 'type.annotation.inadmissible',
  'cant.type.annotate.scoping.1': 'type.annotation.inadmissible',
  'duplicate.total.pattern': 'duplicate.unconditional.pattern',
  'first.statement.must.be.call.to.another.constructor':
    'non.canonical.constructor.invoke.another.constructor',
  'total.pattern.and.default': 'unconditional.pattern.and.default',
};

/** The error for a feature that a release lacks. */
export interface Refusal {
  /** javac's, in full: `compiler.err.feature.not.supported.in.source.plural`. */
  readonly code: string;
  readonly message: string;
}

/** The language of one release, and the habits of the javac that is its reference. */
export class JavaLevel {
  /** Equal for levels that answer alike: for the keys of caches. */
  readonly key: string;

  constructor(
    /** The release of the API, and the one that processors are told. */
    readonly release: number,
    /** The release whose language features are accepted. */
    readonly language: number = release,
    /** The javac whose answers are the reference. */
    readonly javac: 17 | 25 = release > 17 ? 25 : 17,
  ) {
    this.key = `${release}/${language}/${javac}`;
  }

  /** Whether no option named a release, so that the syntax of every release is accepted. */
  get isDefault(): boolean {
    return this.language !== this.release;
  }

  /** Whether the language has a feature. Preview features are never allowed. */
  allows(feature: Feature): boolean {
    return this.language >= FEATURES[feature].since;
  }

  /** Whether the language lacks a feature, and the reference javac has never heard of it. */
  isUnknown(feature: Feature): boolean {
    const { unknownTo17 }: FeatureRow = FEATURES[feature];
    return this.javac === 17 && !!unknownTo17 && !this.allows(feature);
  }

  /** Whether the reference javac has one of the habits of javac 25. */
  has(habit: Habit): boolean {
    return this.javac === 25 && HABITS.includes(habit);
  }

  /** The reference javac's name for a code of javac 17, both less `compiler.err.`. */
  codeFor(code: string): string {
    return (this.javac === 25 && RENAMED_CODES[code]) || code;
  }

  /** The error for using a feature, or null if the language has it. */
  refusal(feature: Feature): Refusal | null {
    if (this.allows(feature)) return null;
    const { since, name, singular, previewIn17, code }: FeatureRow = FEATURES[feature];
    const [verb, plural] = singular ? ['is', ''] : ['are', '.plural'];
    const remedy = `(use release ${since} or higher to enable ${name})`;
    if (since === Infinity || (previewIn17 && this.javac === 17)) {
      const message = `${name} ${verb} a preview feature and ${verb} disabled by default.`;
      return {
        code: `compiler.err.preview.feature.disabled${plural}`,
        message: since === Infinity ? message : `${message}\n${remedy}`,
      };
    }
    return {
      code: `compiler.err.${code ?? `feature.not.supported.in.source${plural}`}`,
      message: `${name} ${verb} not supported in -source ${this.language}\n${remedy}`,
    };
  }
}

/** With neither `release` nor `jdk`: the API and habits of Java 17, and the syntax of every release. */
export const DEFAULT_LEVEL = new JavaLevel(DEFAULT_RELEASE, LATEST_RELEASE);
