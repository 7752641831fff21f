// Installs VS Code's server build from npm into the cache. Unlike the desktop editor, it needs no other download.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, npm } from './shell.mjs';

/** VS Code 1.100: the last build that runs on Node 20. */
const VERSION = '4.100.3';

/** Returns the path of the server's entry point. */
export function installEditor() {
  const folder = join(cacheFolder, `code-server-${VERSION}`);
  const vscode = join(folder, 'node_modules/code-server/lib/vscode');
  const stamp = join(folder, 'installed');
  if (!existsSync(stamp)) {
    console.log(`Installing the test editor in ${folder} (once, about a minute)…`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { 'code-server': VERSION } }));
    // Install scripts only fetch or compile native modules that the tests do without.
    for (const cwd of [folder, vscode, join(vscode, 'extensions')]) {
      npm(['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], { cwd });
    }
    writeFileSync(stamp, '');
  }
  return join(vscode, 'out/server-main.js');
}
