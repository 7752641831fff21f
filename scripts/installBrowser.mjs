// Finds a browser for the editor tests, and installs one where there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { aptInstall, node } from './shell.mjs';

/** The headless shell draws no window of its own, and takes about an eighth less time. */
const SHELL = 'chromium-headless-shell';
const NAMES = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const candidates = process.env.EVENT_HALL_BROWSER ? [process.env.EVENT_HALL_BROWSER] : onPath;
  // Ubuntu's `chromium-browser` can be a stub that only asks for a snap.
  const starts = (path) => existsSync(path) && spawnSync(path, ['--version']).status === 0;
  return [...candidates, chromium.executablePath()].find(starts);
}

const installWithApt = [SHELL, 'chromium'].map((name) => () => aptInstall([name]));
const installWithPlaywright = () => node(['node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium']);

/** Returns the path of a Chromium. */
export function installBrowser() {
  let browser = findBrowser();
  for (const install of [...installWithApt, installWithPlaywright]) {
    if (browser) break;
    console.log('Installing Chromium for the editor tests…');
    install();
    browser = findBrowser();
  }
  if (browser) return browser;
  throw new Error(
    'The editor tests need Chromium or Chrome, and neither could be installed. Install one ' +
      '(on Debian: sudo apt-get install chromium), or set EVENT_HALL_BROWSER to its path.',
  );
}
