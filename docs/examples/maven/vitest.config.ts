import { expectJava } from 'expect-java/vitest/plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [expectJava()],
  test: { globalSetup: 'test/setup.ts' },
});
