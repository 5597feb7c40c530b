/** What the extension writes at the end of a build. */
export interface Report {
  /** The modules that were asked for. */
  readonly modules: readonly ReportedModule[];
  /** These, and those that were built for them. */
  readonly projects: readonly ReportedProject[];
}

/** A module that was asked for. */
export interface ReportedModule {
  readonly project: ReportedProject;
  /** The module's dependencies of every scope, in the order of a class path. */
  readonly dependencies: readonly ReportedDependency[];
  /** The executions of the compiler plugin for the module, in their order. */
  readonly compilations: readonly (ReportedCall | { readonly fault: string })[];
}

/** A module. Its paths may be relative to its folder. */
export interface ReportedProject {
  readonly pom: string;
  readonly folder: string;
  readonly target: string;
  readonly classes: string;
  readonly testClasses: string;
  readonly sources: readonly string[];
  readonly testSources: readonly string[];
  readonly resources: readonly Resource[];
  readonly testResources: readonly Resource[];
  /** Its filter files, and every text in the configuration of its plugins. */
  readonly configured: readonly string[];
  readonly jarName: string;
  /** The `Automatic-Module-Name` in its POM. */
  readonly moduleName: string | null;
  /** The file that its jar's manifest starts from. */
  readonly manifest: string | null;
}

/** A `<resource>` of a POM. */
export interface Resource {
  readonly directory: string | null;
  readonly includes: readonly string[];
}

interface ReportedDependency {
  readonly name: string;
  readonly path: string | null;
  readonly scope: string;
  /** False for a POM, a zip file and the like. */
  readonly isCode: boolean;
}

/** A call of javac. */
export interface ReportedCall {
  readonly isTest: boolean;
  readonly args: readonly string[];
  /** The javac of a toolchain; null for that of Maven's own JVM. */
  readonly executable: string | null;
  /** Of Maven's JVM: `1.8` or `17`. */
  readonly javaVersion: string;
}
