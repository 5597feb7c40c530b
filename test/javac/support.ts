import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileWithJavac, type JavacOptions } from 'expect-java/javac';
import { onTestFinished } from 'vitest';
import { jdk17 } from '../support/machine.js';

if (jdk17) process.env.JAVA_HOME = jdk17;

/** The source of a processor `t.<name>` that runs some statements in the first round. */
export function processor(statements: string, name = 'P', members = ''): string {
  return `package t;
    import java.io.*; import java.util.*; import javax.annotation.processing.*; import javax.lang.model.*;
    import javax.lang.model.element.*; import javax.tools.*; import static javax.tools.StandardLocation.*;
    @SupportedAnnotationTypes("*") @SupportedOptions({"key", "flag"})
    public class ${name} extends AbstractProcessor {
      boolean done;
      ${members}
      public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
      public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        try { if (!done) { done = true; run(round, processingEnv.getFiler(), processingEnv.getMessager()); } }
        catch (RuntimeException e) { throw e; } catch (Exception e) { throw new RuntimeException(e); }
        return false;
      }
      void run(RoundEnvironment round, Filer filer, Messager messager) throws Exception { ${statements} }
    }`;
}

/** Compiles a small class with a processor that runs some statements. */
export const running = (statements: string, options: JavacOptions = {}) =>
  compileWithJavac('package p; class A {}', { processors: [processor(statements)], ...options });

/** A folder that goes with the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'javac-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
