import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const layer = (name) => `**/${name}/**`;
const NODE = 'node:*';

/** Imports point one way: extension and cli → runner → solver → core, and view → core. */
const forbidImports = (folder, group) => ({
  files: [`src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message: 'See docs/architecture.md.' }] }] },
});

export default typescript.config(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['test/**', 'bench/**', 'scripts/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...[
    forbidImports('core', ['/vscode', NODE, ...['solver', 'runner', 'cli', 'extension', 'view'].map(layer)]),
    forbidImports('solver', ['/vscode', NODE, ...['runner', 'cli', 'extension', 'view'].map(layer)]),
    forbidImports('view', ['/vscode', NODE, ...['solver', 'runner', 'cli', 'extension'].map(layer)]),
    forbidImports('runner', ['/vscode', ...['cli', 'extension', 'view'].map(layer)]),
    forbidImports('cli', ['/vscode', layer('extension')]),
    forbidImports('extension', [layer('cli'), layer('solver')]),
  ].map((config) => ({ ...config, ignores: ['**/*.{json,css}'] })),
);
