// What the scripts share. It imports only Node, because `npm start` and `npm test` run before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../..');
export const cacheFolder = resolve(root, process.env.EVENT_HALL_CACHE || '.cache');
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const manifest = readJson('package.json');
export const vsixPath = join(root, `${manifest.name}-${manifest.version}.vsix`);

/** Runs Node in the project's root and returns the exit code. */
export const node = (args, options) =>
  spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options }).status ?? 1;

/** Runs npm, and throws if it fails. */
export function npm(args, options) {
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync('npm', args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (status !== 0) throw new Error(`"npm ${args.join(' ')}" failed. It needs the npm registry.`, { cause: error });
}

const versionAt = (path) => existsSync(join(root, path, 'package.json')) && readJson(`${path}/package.json`).version;

/** Installs the dependencies unless the lockfile's versions are there already. */
export function installDependencies() {
  const wanted = Object.entries(readJson('package-lock.json').packages);
  if (wanted.every(([path, { version, optional }]) => !path || optional || versionAt(path) === version)) return;
  console.log('Installing dependencies…');
  // During `npm install --global GIT_URL` this inherits the global flag, and must undo it.
  const here = ['--global=false', '--location=project', '--no-save', '--include=dev'];
  npm(['install', ...here, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']);
}
