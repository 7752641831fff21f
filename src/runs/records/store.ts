import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { StoreLayout } from './storeLayout';
import { isMissing } from '../../disk/fileErrors';
import { statIfThere } from '../../disk/ifThere';
import { replaceFile, writeFailure } from '../../disk/writeFiles';
import { findWorkspace } from './findWorkspace';

const SCRATCH_NAME = /^[0-9a-f]{16}$/;
const ABANDONED_MS = 60 * 60 * 1000;

/** The names in a folder, and none if it does not exist. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}

/** Removes a file, a link or a whole folder, and waits for one that is held. */
export const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true, maxRetries: 5 });

/** The store of the workspace that a folder lies in, or else a new one in that folder. */
export const findStore = (folder: string): Store => new Store(findWorkspace(folder) ?? folder);

/** A workspace's runs and answers on disk. */
export class Store extends StoreLayout {
  private prepared?: Promise<void>;

  /** A reader, or a kill, sees the whole file or none of it. `flush` extends that to a power cut. */
  async writeWhole(path: string, content: string | Uint8Array, flush = false): Promise<void> {
    try {
      // The user may delete the whole store at any time.
      if (!this.prepared || !existsSync(this.scratchFolder)) this.prepared = this.prepare();
      await this.prepared;
      await mkdir(dirname(path), { recursive: true });
      await replaceFile(path, content, { scratch: join(this.scratchFolder, randomBytes(8).toString('hex')), flush });
    } catch (error) {
      throw writeFailure(path, error);
    }
  }

  private async prepare(): Promise<void> {
    if ((await mkdir(this.root, { recursive: true })) !== undefined) {
      await writeFile(this.ignoreFile, '*\n');
    }
    await Promise.all([this.scratchFolder, this.runsFolder].map((folder) => mkdir(folder, { recursive: true })));
    // Only our own leftovers: in a copied workspace the folder could be a link to the user's files.
    for (const name of namesIn(this.scratchFolder)) {
      if (!SCRATCH_NAME.test(name)) continue;
      const path = join(this.scratchFolder, name);
      const changed = statIfThere(path)?.ctimeMs ?? Infinity;
      if (Date.now() - changed > ABANDONED_MS) await remove(path).catch(() => undefined);
    }
  }
}
