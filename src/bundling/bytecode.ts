import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { Script } from 'node:vm';
import { writeCode } from '../start/code-cache.js';

/** Reaches the parts of the engine that most tests need, since V8 compiles a function when it is first called. */
const SAMPLE = `package sample;
import java.io.IOException;
import java.util.*;
/** A sample. */
@SuppressWarnings({"all"})
public abstract class Sample<K extends Comparable<? super K>> extends AbstractList<K> implements RandomAccess {
  enum Kind { ONE, TWO }
  record Pair(int left, String[] right) {}
  interface Source<T> { T next() throws IOException; }
  static final String NAME = "sample" + 1;
  private final Map<K, List<? extends Number>> values;
  Sample(int size) { this.values = new HashMap<>(size); }
  @Override public int size() { if (values == null) return 0; return values.size() + 1; }
}`;

/** Stores the engine's bytecode beside it, for the Node that builds it. The engine must have been built. */
export function storeBytecode(): void {
  const path = resolve('dist/engine.cjs');
  const source = readFileSync(path);
  // V8 keeps the name for stack traces, so it is the usual place of the installed file.
  const script = new Script(source.toString(), { filename: 'node_modules/expect-java/dist/engine.cjs' });
  const module = { exports: {} as typeof import('../engine.js') };
  script.runInThisContext()(module, createRequire(path), path);

  const { index, matchers } = module.exports;
  const model = index.compile(SAMPLE, { cache: false });
  const context = { isNot: false };
  matchers.matchers.toBeSubtypeOf.call(context, model.type('Sample<String>'), 'java.util.List<String>');
  matchers.matchers.toHaveAnnotation.call(context, model.element('Sample#size()'), 'Override');
  matchers.matchers.toCompile.call(context, model);
  writeCode(resolve('dist'), source, script.createCachedData());
}
