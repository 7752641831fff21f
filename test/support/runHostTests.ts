// Runs the given files of test/editor inside VS Code: the server build, or with --desktop the desktop editor.
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { root, temporaryFolder, writeFiles } from './paths';
import { startEditor } from './startEditor';

/** Two folders below the root, like this one, so that `paths.ts` holds when bundled. */
const SUITE = join(root, '.vscode-test/suite');
const MAIN = join(SUITE, 'hostMain.js');
const SETTINGS = { 'eventHall.timeLimit': 0.3, 'eventHall.threads': 1, 'files.autoSave': 'off' };
const FILES = { '.vscode/settings.json': JSON.stringify(SETTINGS) };
/** These tests do not look at the window, and to draw it would take a quarter of their time. */
const BARE_WINDOW = { 'workbench.iconTheme': null, 'workbench.statusBar.visible': false, 'explorer.autoReveal': false };
/** The server build runs without its native modules, its gallery and an account, and says so at length. */
const SERVER_NOISE =
  /native-watchdog|spdlog|builtin extensions|workbench contribution|authentication provider|snippet-variables|^\[(Account|AgentHost)/;

async function bundle(tests: string[]) {
  rmSync(SUITE, { recursive: true, force: true });
  const entryPoints = [join(__dirname, 'hostMain.ts'), ...tests].map((path) => ({
    in: path,
    out: basename(path, '.ts'),
  }));
  await build({
    entryPoints,
    outdir: SUITE,
    bundle: true,
    platform: 'node',
    absWorkingDir: root,
    // As in scripts/build.mjs: the library's Node build needs Node 20.
    alias: { '@exodus/bytes/encoding-browser.js': './node_modules/@exodus/bytes/encoding-browser.browser.js' },
    // Other libraries are bundled, since Node 18 cannot require one that is an ES module.
    external: ['vscode', 'mocha'],
    logLevel: 'warning',
  });
}

async function runInServer() {
  let started = false;
  let finish;
  const exitCode = new Promise<number>((resolve) => (finish = resolve));
  const editor = await startEditor({
    files: FILES,
    settings: BARE_WINDOW,
    viewport: { width: 640, height: 240 },
    async prepare(page, authority) {
      await page.exposeFunction('codeAutomationLog', (_type, args) => {
        started ||= String(args[0]).startsWith('Running in');
        if (started && !SERVER_NOISE.test(args.join(' '))) console.log(...args);
      });
      await page.exposeFunction('codeAutomationExit', finish);
      page.on('crash', () => finish(1));
      const remote = (path: string) => `vscode-remote://${authority}${path}`;
      return [
        ['extensionDevelopmentPath', remote(root)],
        ['extensionTestsPath', remote(MAIN)],
      ];
    },
    bare: true,
  });
  const giveUp = setTimeout(() => finish(1), 20 * 60_000);
  return exitCode.finally(() => {
    clearTimeout(giveUp);
    return editor.close();
  });
}

async function downloadDesktopEditor() {
  const path = await downloadAndUnzipVSCode();
  // On macOS `Electron` is `Code` since VS Code 1.110. @vscode/test-electron knows that from 3.1, which needs Node 22.
  return process.platform === 'darwin' && !existsSync(path) ? join(dirname(path), 'Code') : path;
}

async function runOnDesktop() {
  const vscodeExecutablePath = await downloadDesktopEditor();
  const folder = temporaryFolder();
  writeFiles(folder, FILES);
  // A short data folder: macOS limits the length of the socket's path inside it.
  const home = temporaryFolder();
  const launchArgs = [folder, '--disable-extensions', `--user-data-dir=${home}`];
  try {
    return await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: root,
      extensionTestsPath: MAIN,
      launchArgs,
    });
  } finally {
    for (const path of [folder, home]) rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }
}

const { values, positionals } = parseArgs({ options: { desktop: { type: 'boolean' } }, allowPositionals: true });
bundle(positionals)
  .then(values.desktop ? runOnDesktop : runInServer)
  .then((code) => (process.exitCode = code));
