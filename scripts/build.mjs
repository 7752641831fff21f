// Bundles everything that runs into dist/. With --debug it keeps names and adds source maps.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildKernel } from './buildKernel.mjs';
import { KERNEL_LIBRARIES, librariesIn, noticeComment, noticesOf } from './notices.mjs';
import { installDependencies, root } from './shell.mjs';

installDependencies();
const { build } = await import('esbuild');

const debug = process.argv.includes('--debug');
const shared = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  minify: !debug,
  sourcemap: debug,
  metafile: true,
  write: false,
  logLevel: 'warning',
  // The library's Node build needs Node 20 and is 186 KB. This one calls the platform's TextDecoder.
  alias: { '@exodus/bytes/encoding-browser.js': './node_modules/@exodus/bytes/encoding-browser.browser.js' },
};

/** As a plain external, the API would be required and copied anew for each importing file, during activation. */
const requireVscodeOnce = {
  name: 'require-vscode-once',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'api' ? { path, external: true } : { path, namespace: 'api' },
    );
    onLoad({ filter: /^vscode$/, namespace: 'api' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** What the entry point imports on demand (the commands and panels) is one bundle that activation does not read. */
const featuresApart = {
  name: 'features-apart',
  setup({ onResolve, onLoad }) {
    const resolveDir = join(root, 'src/extension');
    const source = readFileSync(join(resolveDir, 'extension.ts'), 'utf8');
    const paths = source.match(/(?<=import\(')[^']+/g);
    onResolve({ filter: /^\./ }, ({ path, importer }) =>
      importer.endsWith('extension.ts') && paths.includes(path) ? { path: './features.js', external: true } : undefined,
    );
    onResolve({ filter: /^features$/ }, ({ path }) => ({ path, namespace: 'features' }));
    onLoad({ filter: /^features$/, namespace: 'features' }, () => ({
      contents: paths.map((path) => `export * from '${path}';`).join('\n'),
      resolveDir,
    }));
  },
};

/**
 * A solve's start-up counts against its time, so `cli.js` is the command line without its other subcommands, a quarter
 * of the size. For those it hands over to `main.js`, which is built from the same source.
 */
const solveOnly = {
  name: 'solve-only',
  setup({ initialOptions, onResolve, onLoad }) {
    initialOptions.banner = { js: `'use strict'; if (process.argv[2] !== 'solve') return require('./main.js');` };
    onResolve({ filter: /\/command$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' && path !== './solve/command' ? { path, namespace: 'unused' } : undefined,
    );
    // Commander needs this module, with its streams and sockets, only for subcommands that are programs of their own.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

const results = await Promise.all([
  build({
    ...shared,
    platform: 'node',
    target: 'node18',
    plugins: [solveOnly],
    supported: { 'dynamic-import': false },
    // This build of the library loads no Node module, which saves a short solve some milliseconds.
    alias: { ...shared.alias, '@vscode/l10n': './node_modules/@vscode/l10n/dist/browser.js' },
    entryPoints: { cli: 'src/cli/main.ts' },
  }),
  build({
    ...shared,
    platform: 'node',
    target: 'node18',
    plugins: [requireVscodeOnce, featuresApart],
    loader: { '.woff': 'binary' },
    // The extension host hands out its API only to modules that `require` loads.
    supported: { 'dynamic-import': false },
    entryPoints: {
      extension: 'src/extension/extension.ts',
      features: 'features',
      main: 'src/cli/main.ts',
      worker: 'src/threads/node/worker.ts',
      launcher: 'src/runs/program/launcher.ts',
    },
  }),
  build({
    ...shared,
    platform: 'browser',
    target: 'es2022',
    format: 'cjs',
    plugins: [requireVscodeOnce],
    entryPoints: { 'web/extension': 'src/extension/extension.browser.ts' },
  }),
  build({
    ...shared,
    platform: 'browser',
    target: 'es2022',
    loader: { '.ttf': 'dataurl', '.svg': 'text' },
    entryPoints: {
      preview: 'src/view/preview/main.tsx',
      runs: 'src/runs/page/main.tsx',
      'web/worker': 'src/threads/browser/worker.ts',
    },
  }),
]);

/** A file that has not changed is left alone, so that tests can run beside a build. */
function write(path, contents) {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents, { mode: String(contents).startsWith('#!') ? 0o755 : 0o644 });
}

const outputs = Object.assign({}, ...results.map(({ metafile }) => metafile.outputs));
// An exported page holds this script and its style, and is passed on without the list of notices.
const pageNotices = noticeComment(librariesIn(outputs['dist/preview.js'], outputs['dist/preview.css']));
for (const { path, text } of results.flatMap(({ outputFiles }) => outputFiles)) {
  write(path, path === join(root, 'dist/preview.js') ? `${text}${pageNotices}\n` : text);
}
await buildKernel('.cache/kernel.wasm');
write(join(root, 'dist/kernel.wasm'), readFileSync(join(root, '.cache/kernel.wasm')));
const libraries = [...librariesIn(...Object.values(outputs)), ...KERNEL_LIBRARIES];
write(join(root, 'dist/third-party-notices.txt'), `${noticesOf(libraries)}\n`);
