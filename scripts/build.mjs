// Bundles everything that runs into dist/. With --debug it keeps names and adds source maps.
import { buildKernel } from './buildKernel.mjs';
import { installDependencies, root } from './shell.mjs';
import { writeNotices } from './writeNotices.mjs';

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
  logLevel: 'warning',
};

const results = await Promise.all([
  build({
    ...shared,
    platform: 'node',
    target: 'node18',
    external: ['vscode'],
    entryPoints: {
      extension: 'src/extension/extension.ts',
      cli: 'src/cli/main.ts',
      worker: 'src/runner/solve/worker.ts',
      launcher: 'src/runner/program/launcher.ts',
    },
  }),
  build({
    ...shared,
    platform: 'browser',
    target: 'es2022',
    loader: { '.ttf': 'dataurl', '.svg': 'text' },
    entryPoints: { preview: 'src/view/preview/main.tsx', runs: 'src/view/runs/main.tsx' },
  }),
]);
await buildKernel('dist/kernel.wasm');
writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
