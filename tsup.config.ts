import { defineConfig } from 'tsup';
import { parserBundle } from './tsup.parser.js';

export default defineConfig([
  parserBundle,
  {
    entry: { index: 'src/index.ts' },
    format: ['esm', 'cjs'],
    target: 'node20',
    dts: true,
    shims: true,
  },
]);
