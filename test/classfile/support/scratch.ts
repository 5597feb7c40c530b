import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** Writes files to a folder that is removed after the test. Gives a function from their names to their paths. */
export function scratch(files: Record<string, Buffer | string> = {}): (name?: string) => string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'expect-java-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return (name = '') => join(root, name);
}

/** Asserts that an operation throws a ClassPathError whose message has each of the texts. */
export function expectRefusal(operation: () => unknown, ...texts: string[]): void {
  for (const text of texts) {
    expect(operation).toThrow(
      expect.objectContaining({ name: 'ClassPathError', message: expect.stringContaining(text) }),
    );
  }
}
