import { createDiagnostic, type Diagnostic } from '../model/diagnostic.js';
import { IllegalStateException } from './exceptions.js';
import type { GeneratedFile } from './generated-file.js';

/** What the processors have reported and written in the round that is under way. */
export class Journal {
  /** How far processing has come. */
  stage: 'rounds' | 'last round' | 'ended' = 'rounds';
  /** The name of the processor that is running. */
  author = '';
  readonly diagnostics: Diagnostic[] = [];
  readonly generatedFiles: GeneratedFile[] = [];

  /** Reports something about the processing itself, which has no place in a source. `key` ends javac's code. */
  report(kind: 'ERROR' | 'WARNING', key: string, message: string): void {
    const code = `compiler.${kind === 'ERROR' ? 'err' : 'warn'}.proc.${key}`;
    this.diagnostics.push(createDiagnostic({ kind, code, message }, null));
  }

  /** Throws once the compilation has ended, since what a processor did then would be lost unseen. */
  checkOpen(where: string): void {
    if (this.stage === 'ended')
      throw new IllegalStateException(`${where} was called after its compilation had ended.`);
  }
}
