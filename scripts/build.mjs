// Bundles everything that runs into dist/.
import { build } from 'esbuild';
import { existsSync } from 'node:fs';

const shared = { bundle: true, minify: true, logLevel: 'warning', outdir: 'dist', legalComments: 'eof' };
const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

await Promise.all([
  build({
    ...shared,
    platform: 'node',
    target: 'node18',
    external: ['vscode'],
    entryPoints: present({
      extension: 'src/extension/extension.ts',
      cli: 'src/cli/main.ts',
      worker: 'src/runner/solve/worker.ts',
      launcher: 'src/runner/program/launcher.ts',
    }),
  }),
  build({
    ...shared,
    platform: 'browser',
    target: 'es2022',
    loader: { '.ttf': 'dataurl', '.svg': 'text' },
    entryPoints: present({ preview: 'src/view/preview/main.tsx', runs: 'src/view/runs/main.tsx' }),
  }),
]);
