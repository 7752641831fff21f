// Writes the solver as one JavaScript file for AtCoder's judge, and prints the path of that file.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildKernel } from './buildKernel.mjs';
import { KERNEL_LIBRARIES, librariesIn, noticeComment } from './notices.mjs';
import { installDependencies, root } from './shell.mjs';

const MAX_SOURCE_BYTES = 512 * 1024;
const folder = join(root, 'dist/submission');

installDependencies();
const { build } = await import('esbuild');
const { name, version, license } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const kernelPath = join(folder, 'kernel.wasm');
await buildKernel(kernelPath);
const kernel = readFileSync(kernelPath, 'base64');
rmSync(kernelPath);

// It is not minified, so that a reader of the submission can follow it.
const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['src/cli/solve/submission.ts'],
  bundle: true,
  write: false,
  metafile: true,
  platform: 'node',
  target: 'node18',
  // As in build.mjs.
  alias: { '@exodus/bytes/encoding-browser.js': './node_modules/@exodus/bytes/encoding-browser.browser.js' },
  define: { KERNEL_BASE64: JSON.stringify(kernel) },
  banner: {
    js: `// ${name} ${version} (${license}): a solver for AtCoder Heuristic Contest 031, for Node 18 or later.`,
  },
  logLevel: 'warning',
});
const notices = noticeComment([...librariesIn(...Object.values(metafile.outputs)), ...KERNEL_LIBRARIES]);
const contents = Buffer.from(`${outputFiles[0].text}\n${notices}\n`);
if (contents.length > MAX_SOURCE_BYTES) {
  throw new Error(`The submission has ${contents.length} bytes, and AtCoder accepts ${MAX_SOURCE_BYTES}.`);
}
const path = join(folder, 'Main.js');
writeFileSync(path, contents);
console.log(path);
