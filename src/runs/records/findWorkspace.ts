import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { STORE_FOLDER } from '../../core/files/storeFolder';

/** The nearest folder that has a store, up to the top of the repository. The home folder is nobody's workspace. */
export function findWorkspace(folder: string): string | undefined {
  if (existsSync(join(folder, STORE_FOLDER))) return folder;
  const parent = dirname(folder);
  const isTop = parent === folder || parent === homedir() || existsSync(join(folder, '.git'));
  return isTop ? undefined : findWorkspace(parent);
}
