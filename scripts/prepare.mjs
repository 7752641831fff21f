// What npm runs before it packs or installs this package from source.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './shell.mjs';

/**
 * For `npm install --global GIT_URL`, npm prepares a temporary clone with a second `npm install`. That one inherits
 * the global flag and links the clone into the global folder. The package would then be unpacked through the link,
 * and deleted with the clone.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: insideSecond } = process.env;
  if (!prefix || insideSecond || !basename(root).startsWith('git-clone')) return;
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(link) || !lstatSync(link).isSymbolicLink() || realpathSync(link) !== realpathSync(root)) return;
  unlinkSync(link);
  mkdirSync(link);
}

await import('./build.mjs');
undoLinkToTemporaryClone();
