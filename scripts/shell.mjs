// What the scripts share. It imports only Node, because `npm start` and `npm test` run before anything is installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../..');
export const cacheFolder = resolve(root, process.env.EVENT_HALL_CACHE || '.cache');
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const manifest = readJson('package.json');
export const vsixPath = join(root, `${manifest.name}-${manifest.version}.vsix`);

/** For tests that use no network: reading a proxy's certificates doubles the time that Node takes to start. */
export const WITHOUT_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

/** Runs Node in the project's root and returns the exit code. */
export const node = (args, options) =>
  spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options }).status ?? 1;

/** Runs npm, and throws if it fails. */
export function npm(args, options) {
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync('npm', args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (status !== 0) throw new Error(`"npm ${args.join(' ')}" failed. It needs the npm registry.`, { cause: error });
}

/** Tries to install Debian packages. The caller checks whether it worked. */
export function aptInstall(packages) {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  // A machine that has just started may still be installing its own updates.
  const install = ['install', '--yes', '--no-install-recommends', '--option=DPkg::Lock::Timeout=120', ...packages];
  for (const args of [['update'], install]) {
    const [program, ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
    spawnSync(program, rest, { stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

const startsFromPath = (program) => spawnSync(program, ['--version'], { stdio: 'ignore' }).status === 0;

/** Makes sure that a program is there, installing the Debian packages that bring it. */
export function installProgram(program, { packages = [program], isThere = startsFromPath } = {}) {
  if (isThere(program)) return;
  console.log(`Installing ${program} for the tests…`);
  aptInstall(packages);
  if (isThere(program)) return;
  throw new Error(`The tests need ${program} (on Debian: sudo apt-get install ${packages.join(' ')}).`);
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

/**
 * Returns the cache's folder of that name, which `install` fills the first time. It appears whole or not at all, so an
 * install may be interrupted, or run twice at once.
 */
export function installOnce(name, install) {
  const folder = join(cacheFolder, name);
  if (existsSync(folder)) return folder;
  console.log(`Installing ${name} in ${cacheFolder} (once)…`);
  mkdirSync(cacheFolder, { recursive: true });
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    install(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Puts the files of an npm package, or of one folder in it, into `folder`, without its dependencies. */
export function unpack(spec, folder, inside = '') {
  const stdio = ['ignore', 'ignore', 'inherit'];
  npm(['pack', spec, '--prefer-offline', '--loglevel=error'], { cwd: folder, stdio });
  const archive = `${spec.replace(/^@/, '').replace(/[@/]/g, '-')}.tgz`;
  const path = ['package', ...inside.split('/').filter(Boolean)];
  execFileSync('tar', ['-xzf', archive, `--strip-components=${path.length}`, path.join('/')], { cwd: folder, stdio });
  rmSync(join(folder, archive));
}
