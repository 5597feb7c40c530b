import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder of src/ may import only from those before it (docs/architecture.md). */
const LAYERS = [
  'source',
  'syntax',
  'model',
  'types',
  'messages',
  'elements',
  'classfile',
  'binder',
  'lombok',
  'checks',
  'bodies',
  'doclint',
  'processing',
  'compilation',
  'javac',
  'jars',
  'variations',
  'matchers',
  'suite',
  'start',
];

function importRules(layer, index) {
  const later = LAYERS.slice(index + 1).map((name) => `${name}/`);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...later, '(engine|index|vitest|jest)\\.js$'].join('|')})`,
      message: `${layer}/ may import only from the layers before it.`,
    },
    { regex: '^(vitest|jest|@jest/globals|expect)(/|$)', message: 'Only entry points know a test runner.' },
  ];
  if (layer !== 'syntax') {
    patterns.push({ regex: '^(java-parser|chevrotain)', message: 'The parser stays behind syntax/.' });
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default tseslint.config(
  {
    ignores: [
      'dist',
      'coverage',
      'docs/examples/maven/target',
      'docs/api',
      'test/released/fixtures',
      '*.bundled_*',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-expressions': ['error', { allowTaggedTemplates: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    // Under jsdom these are missing or a browser's, and fake timers replace some.
    files: ['src/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...[
          'TextDecoder',
          'TextEncoder',
          'setImmediate',
          'setTimeout',
          'clearTimeout',
          'structuredClone',
          'performance',
        ].map((name) => ({ name, message: "Import it from Node's own module." })),
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  LAYERS.map(importRules),
);
