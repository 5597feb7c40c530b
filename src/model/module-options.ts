/** javac's options that change the module graph. In a list of modules, the unnamed one has the empty name. */
export interface ModuleOptions {
  /** `--add-exports`: the further modules that see a package, by `module/package`. */
  readonly exports: ReadonlyMap<string, readonly string[]>;
  /** `--add-reads`: the further modules that a module reads, by its name. */
  readonly reads: ReadonlyMap<string, readonly string[]>;
  /** `--add-modules`: further roots, or `ALL-SYSTEM`. */
  readonly roots: readonly string[];
  /** `--limit-modules`: empty for no limit. */
  readonly limit: readonly string[];
}

/** As when javac gets none of them. */
export const NO_MODULE_OPTIONS: ModuleOptions = {
  exports: new Map(),
  reads: new Map(),
  roots: [],
  limit: [],
};
