import { fileURLToPath, URL } from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = 'src/**/*.{ts,tsx}';
const folder = (name) => `**/${name}/**`;
const NODE = ['node:*', folder('threads/node')];
const NODE_GLOBALS = ['Buffer', 'process', 'require', '__dirname', 'setImmediate'];
const MESSAGE = 'See docs/architecture.md.';

/** Forbids imports in some files. A pattern that starts with `!` makes an exception. */
const forbid = (files, group, ignores = []) => ({
  files: [files],
  ignores: ['**/*.{json,css}', ...ignores],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ group, message: MESSAGE }] }],
    'no-restricted-globals': group.includes(NODE[0])
      ? ['error', ...NODE_GLOBALS.map((name) => ({ name, message: MESSAGE }))]
      : 'off',
  },
});

const folders = (...names) => names.map(folder);
const RUNS = folder('runs');
const PLAIN_JAVASCRIPT = ['/vscode', ...NODE];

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
    files: [SOURCE],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: [SOURCE],
    // Only AssemblyScript can compile these, so TypeScript has no types for them.
    ignores: ['**/*.wasm.ts'],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'tsconfig.browser.json', 'src/*/tsconfig.json', 'src/runs/page/tsconfig.json'],
        tsconfigRootDir: fileURLToPath(new URL('.', import.meta.url)),
      },
    },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': ['error', { checkThenables: true }],
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/return-await': ['error', 'error-handling-correctness-only'],
    },
  },

  {
    // Unlike `print` of cli/terminal.ts, the first two say nothing when a full disk cuts the text short.
    files: ['src/**/cli/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'MemberExpression[object.name=console][property.name=log]', message: 'Use print.' },
        { selector: 'MemberExpression[object.property.name=stdout][property.name=write]', message: 'Use print.' },
        {
          selector:
            'ImportSpecifier[imported.name=/^(writeUserFile|replaceFile|(write|append|copy)File(Sync)?|createWriteStream)$/]',
          message: 'Write through disk/guard.ts.',
        },
      ],
    },
  },

  // Imports point one way, as docs/architecture.md draws them. Only the two entry points import `runs`.
  forbid('src/core/**', [
    ...PLAIN_JAVASCRIPT,
    RUNS,
    ...folders('solver', 'threads', 'disk', 'view', 'cli', 'extension'),
  ]),
  forbid('src/solver/**', [...PLAIN_JAVASCRIPT, RUNS, ...folders('threads', 'disk', 'view', 'cli', 'extension')]),
  forbid('src/view/**', [...PLAIN_JAVASCRIPT, RUNS, ...folders('solver', 'threads', 'disk', 'cli', 'extension')]),
  forbid('src/threads/**', [...PLAIN_JAVASCRIPT, './node/*', RUNS, ...folders('disk', 'view', 'cli', 'extension')]),
  forbid('src/threads/node/**', ['/vscode', RUNS, ...folders('disk', 'view', 'cli', 'extension')]),
  forbid('src/disk/**', ['/vscode', RUNS, ...folders('solver', 'threads', 'view', 'cli', 'extension')]),
  forbid('src/cli/**', ['/vscode', RUNS, folder('extension')]),
  forbid('src/cli/main.ts', ['/vscode', folder('extension')]),
  forbid('src/extension/**', [...NODE, RUNS, ...folders('solver', 'disk', 'cli')], ['src/extension/extension.ts']),
  forbid('src/extension/extension.ts', folders('solver', 'cli')),
  forbid('src/runs/**', ['/vscode', ...folders('view', 'page', 'cli', 'extension', 'editor')]),
  forbid('src/runs/rating/**', [...PLAIN_JAVASCRIPT, '../*', '!../..', '../../*', '!../../core']),
  forbid('src/runs/page/**', [
    ...PLAIN_JAVASCRIPT,
    '../*',
    '!../..',
    '!../rating',
    '../../*',
    '!../../core',
    '!../../view',
  ]),
  forbid('src/runs/cli/**', ['/vscode', ...folders('page', 'extension', 'editor')]),
  forbid('src/runs/editor/**', folders('solver', 'cli')),
);
