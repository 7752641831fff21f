// Builds the extension and writes its VSIX in the project's root.
import { root, vsixPath } from './shell.mjs';

await import('./build.mjs');
const { createVSIX } = await import('@vscode/vsce');
await createVSIX({
  cwd: root,
  packagePath: vsixPath,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
