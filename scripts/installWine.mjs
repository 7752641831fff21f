// Installs Wine, a Windows 10 prefix and Node for Windows, so that the Windows code paths run on Linux.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { installNode } from './installEditor.mjs';
import { installOnce, installProgram, WITHOUT_CERTIFICATES } from './shell.mjs';

const SETTINGS = {
  ...WITHOUT_CERTIFICATES,
  WINEDEBUG: '-all',
  // Else file names that are not ASCII are garbled.
  LC_ALL: 'C.UTF-8',
  // No download of Mono or Gecko, no entry in the desktop's menu, and no debugger that waits after a crash.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=d;winedbg.exe=d',
  DISPLAY: '',
};

/** The path by which a Windows program reaches a file of this machine. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/**
 * Debian packs the preloader apart. Without it, Linux now and then puts a new process's heap on an address that Windows
 * needs, and the process does not start: Node says "spawn UNKNOWN".
 */
const hasPreloader = () => !existsSync('/usr/lib/wine/wine64') || existsSync('/usr/lib/wine/wine64-preloader');

function makePrefix(folder) {
  const options = { env: { ...process.env, ...SETTINGS, WINEPREFIX: folder }, stdio: 'ignore' };
  execFileSync('wine', ['wineboot', '--init'], options);
  // Node refuses an older Windows.
  execFileSync('wine', ['winecfg', '-v', 'win10'], options);
  // The registry is written when the server ends.
  execFileSync('wineserver', ['--wait'], options);
}

/**
 * Returns the command that starts Node for Windows, and what to add to its environment. Give it files for its
 * standard streams: it cannot use a Unix pipe.
 */
export function installWindowsNode() {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error('Wine needs Linux on x64.');
  installProgram('wine', { packages: ['wine', 'wine64'] });
  installProgram('wine64-preloader', { isThere: hasPreloader });
  const node = installNode('windows');
  const env = { ...SETTINGS, WINEPREFIX: installOnce('wine', makePrefix), WINEPATH: windowsPath(dirname(node)) };
  return { command: ['wine', node], env };
}
