/** All that differs from one release of Java to another. Other code asks a `JavaLevel`, and compares no numbers. */

/** The javacs whose answers we give, oldest first. Each is the reference for the releases after the one before it. */
const JAVACS = [17, 25] as const;

/** The version of one of those. */
type Javac = (typeof JAVACS)[number];

/** The newest release whose language is known. */
export const LATEST_RELEASE: Javac = JAVACS.at(-1)!;

/** The javac whose answers we give at a release. */
function referenceFor(release: number): Javac {
  return JAVACS.find((javac) => javac >= release) ?? LATEST_RELEASE;
}

/** So many releases before a reference, a JDK is nearer to it than to the one before in what it shows a processor. */
const LEAD = 2;

/** The reference whose habits are most like those of an installed JDK. */
export function javacLike(jdkVersion: number): Javac {
  return JAVACS.findLast((javac) => javac - LEAD <= jdkVersion) ?? JAVACS[0];
}

/** The release whose API and habits apply when no option names one. */
export const DEFAULT_RELEASE = 17;

interface FeatureRow {
  /** The first release that has it for good; Infinity for a preview feature of the latest one. */
  readonly since: number;
  /** What javac calls it in a message. */
  readonly name: string;
  /** javac says "is" of it, under a code that lacks `.plural`. */
  readonly singular?: true;
  /** The first javac that calls it a preview feature, as do all up to the release that has it for good. */
  readonly previewSince?: Javac;
  /** The first javac that can parse it. An older one says only that it expected something else. */
  readonly parsedSince?: Javac;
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
  /** Before it, to import what is deprecated is to use it. */
  quietImports: { since: 9, name: 'imports of deprecated classes' },
  /** The JDK marks the classes whose instances must not be locked. */
  valueBasedClasses: { since: 16, name: 'value-based classes' },
  /** The JDK marks the parameters that must not take such an instance. */
  identityParameters: { since: 25, name: 'parameters that need an identity' },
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
  patternSwitch: { since: 21, name: 'patterns in switch statements', previewSince: 17 },
  caseNull: { since: 21, name: 'null in switch cases', singular: true, previewSince: 17 },
  recordPatterns: { since: 21, name: 'deconstruction patterns', parsedSince: 25 },
  caseGuards: { since: 21, name: 'guards in switch cases', parsedSince: 25 },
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
  compactSourceFiles: { since: 25, name: 'implicitly declared classes', parsedSince: 25 },
  moduleImports: { since: 25, name: 'module imports', parsedSince: 25 },
  transitiveJavaBase: { since: 25, name: 'transitive modifier for java.base' },
  /** Also a switch over `long`, `float`, `double` or `boolean`. */
  primitivePatterns: { since: Infinity, name: 'primitive patterns', previewSince: 17 },
} as const satisfies Record<string, FeatureRow>;

/** Something that the language gained after Java 8. */
export type Feature = keyof typeof FEATURES;

/** What a javac does whatever the language level, each with the first of `JAVACS` that does it. */
const HABITS = {
  /** The text of a float or double is the shortest that identifies it: `2.0E23`. */
  shortestNumberText: 25,
  /** doclint reports a malformed tag at the fault or at the tag's end, and not at its start. */
  pointsIntoDocTags: 25,
  /** An `@` at the start of a line does not end an inline tag or the value of an HTML attribute. */
  readsAtSignsInInlineTags: 25,
  /** Doc comments have `{@snippet}`, `@spec`, `@@`, `##id`, formats in `{@value}` and a class in `{@inheritDoc}`. */
  knowsNewerDocTags: 25,
  /** doclint knows `<details>`, some elements of forms, CDATA, and the global attributes of HTML5. */
  knowsNewerHtml: 25,
  /** A reference in a doc comment finds no primitive type, and `Inner#member` no member of an outer class. */
  isStrictWithDocReferences: 25,
  /** `@SuppressWarnings("doclint")` silences the warnings of doclint, though not its errors. */
  suppressesDoclintWarnings: 25,
  /** A run of `///` lines is a doc comment. */
  markdownComments: 25,
  /** A stray `;` before an import is `extraneous.semicolon`: a warning, and an error from release 21. */
  reportsSemicolonsAmongImports: 25,
  /** What is neither a class nor a member has codes of its own, such as `statement.not.expected`. */
  readsMembersOutsideClasses: 25,
  /** A `_` is refused by what it declares, not always as `underscore.as.identifier`. */
  explainsUnderscores: 25,
  /** `09` and `0b2` have codes of their own. */
  namesIllegalDigits: 25,
  /** A supplementary character in a `char` literal is an error, not its first half. */
  refusesWideCharacters: 25,
  /** A doc comment loses a blank first line and the white space of blank lines, and keeps its form feeds. */
  trimsDocComments: 25,
  /** In the text of a constant, only the quote that delimits it is escaped: `'"'` and `"'"`. */
  escapesOnlyOwnQuote: 25,
  /** The type of a method with no `this` parameter has a receiver of kind `NONE`, not null. */
  receiverIsNeverNull: 25,
  /** `Types.asElement` gives the package or module of such a type. */
  packagesHaveElements: 25,
  /** `Types.getArrayType` refuses the null type, `NONE` and intersections. */
  checksArrayComponents: 25,
  /** `isCanonicalConstructor` also holds of a record's implicit methods of `Object`, and never in a class file. */
  canonicalByFlag: 25,
  /** An implicit parameter in a class file has the name that the table of local variables gives it. */
  namesImplicitParameters: 25,
  /** An annotation without `@Target` may stand on a type parameter. */
  untargetedOnTypeParameters: 25,
  /** A missing package in an import is reported at its name, not at `import`. */
  pointsAtImportedPackage: 25,
  /** A superclass's missing superclass is reported at the superclass's name, not at the class. */
  pointsAtBrokenSupertype: 25,
  /** The use of an annotation's element that is deprecated for removal warns. */
  warnsOfAnnotationElements: 25,
  /** `requires transitive java.base` is a language feature, rather than a wrong modifier. */
  knowsTransitiveJavaBase: 25,
  /** In `@A Outer.Inner[] x` the annotation is on `Outer`, as it is without the brackets. */
  annotatesOuterTypeOfArrays: 25,
  /** A processor's message about a record component has a place. */
  placesRecordComponents: 25,
  /** Processors are offered the annotations whose class is missing. */
  offersMissingAnnotations: 25,
  /** A wildcard in a class file has the bound of the type parameter that it stands for, as in a source. */
  boundsCompiledWildcards: 25,
  /** Two methods of one supertype with unrelated return types are `incompatible.diff.ret.same.type`. */
  namesConflictWithinOneType: 25,
  /** A static final field that is never assigned is not blamed on the default constructor. */
  namesUnassignedStatics: 25,
  /** No variable is definitely unassigned in a lambda's body, so that it cannot assign a final field. */
  refusesFinalAssignmentInLambdas: 25,
  /** Only a `break` out of that very loop or labeled statement keeps it from introducing pattern variables. */
  tracesBreaksForBindings: 25,
  /** A second `default` is reported at the word, and not at the token after it. */
  pointsAtDefaultLabel: 25,
  /** A class cannot be cast to a sealed interface that permits only classes unrelated to it, final or not. */
  tellsPermittedClassesApart: 25,
  /** A primitive type in `instanceof`, or a selector such as a `long`, is refused as a preview feature. */
  previewsPrimitivePatterns: 25,
  /** `text instanceof String s` before release 21 is refused as a feature that the release lacks. */
  knowsUnconditionalPatterns: 25,
  /** A `this(...)` or `super(...)` out of place has a code for each kind of place, and a cycle is shown at the call. */
  knowsPrologues: 25,
  /** Static code within the scope of a local class cannot instantiate it. */
  keepsLocalClassesFromStatics: 25,
  /** The category `serial` covers the constructors, fields and methods of a class, and not just its version. */
  checksSerialMembers: 25,
  /** A raw `List` becomes a `List<? extends Object>` with no warning, as it does a `List<?>`. */
  ignoresObjectBounds: 25,
  /** The inferred type of a lambda's parameter or a loop's variable is warned of as if it were written. */
  warnsOfInferredTypes: 25,
  /** A static member of an anonymous class that is reached through an instance has a warning of its own. */
  namesAnonymousStatics: 25,
  /** The category `synchronization` is also called `identity`. */
  callsItIdentity: 25,
  /** A switch over an enum of the same top-level class goes by its ordinals, with no table. */
  switchesOnOwnOrdinals: 25,
  /** A local class within another has its own field for each variable that it captures. */
  capturesInEachClass: 25,
  /** A method of `Object` that is called on an interface is called by `invokeinterface`. */
  callsObjectThroughInterfaces: 25,
  /** An array of `List<? extends Object>` can be created, as one of `List<?>` can. */
  reifiesObjectBounds: 25,
  /** A lambda cannot be cast to a class and an interface. */
  refusesClassesAsLambdaTargets: 25,
  /** A method reference cannot name a private method through a type variable. */
  hidesPrivateMethodsFromReferences: 25,
} as const satisfies Record<string, Javac>;

/** A way in which a javac differs from those before it. */
export type Habit = keyof typeof HABITS;

/** The codes of the oldest javac, less `compiler.err.`, that have another name from some later one on. */
const RENAMED_CODES: Readonly<Record<string, { readonly since: Javac; readonly to: string }>> = {
  'cant.assign.val.to.final.var': { since: 25, to: 'cant.assign.val.to.var' },
  'cant.type.annotate.scoping': { since: 25, to: 'type.annotation.inadmissible' },
  'cant.type.annotate.scoping.1': { since: 25, to: 'type.annotation.inadmissible' },
  'duplicate.total.pattern': { since: 25, to: 'duplicate.unconditional.pattern' },
  'first.statement.must.be.call.to.another.constructor': {
    since: 25,
    to: 'non.canonical.constructor.invoke.another.constructor',
  },
  'total.pattern.and.default': { since: 25, to: 'unconditional.pattern.and.default' },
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
    readonly javac: Javac = referenceFor(release),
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

  /** Whether its class files join strings with a `StringBuilder`, and not by `invokedynamic`. */
  get concatenatesWithBuilder(): boolean {
    return this.release < 9;
  }

  /** Whether its class files reach the private members of a nested class through methods that javac adds. */
  get needsAccessors(): boolean {
    return this.release < 11;
  }

  /** Whether the language lacks a feature, and the reference javac has never heard of it. */
  isUnknown(feature: Feature): boolean {
    const { parsedSince = JAVACS[0] }: FeatureRow = FEATURES[feature];
    return this.javac < parsedSince && !this.allows(feature);
  }

  /** Whether the reference javac has a habit. */
  has(habit: Habit): boolean {
    return this.javac >= HABITS[habit];
  }

  /** The reference javac's name for a code of the oldest one, both less `compiler.err.`. */
  codeFor(code: string): string {
    const renamed = RENAMED_CODES[code];
    return renamed && this.javac >= renamed.since ? this.codeFor(renamed.to) : code;
  }

  /** The error for using a feature, or null if the language has it. */
  refusal(feature: Feature): Refusal | null {
    if (this.allows(feature)) return null;
    const { since, name, singular, previewSince, code }: FeatureRow = FEATURES[feature];
    const [verb, plural] = singular ? ['is', ''] : ['are', '.plural'];
    const remedy = `(use release ${since} or higher to enable ${name})`;
    if (previewSince && previewSince <= this.javac && this.javac < since) {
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
