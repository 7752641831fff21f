// Reads folders and the starts of files directly, for the catalogue. The editor's own file system makes a round trip
// to its window at each call, and always reads a whole file.
import { close, constants, open, read } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Listing } from '../core/files/catalogue';

const NOTHING = new Uint8Array();
/** Opening a named pipe would otherwise wait for ever. Windows has neither. */
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

export const localDisk = {
  stat: (path: string): Promise<{ mtime: number; size: number } | 'missing' | undefined> =>
    stat(path).then(
      (stats) => (stats.isFile() ? { mtime: stats.mtime.getTime(), size: stats.size } : undefined),
      ({ code }: NodeJS.ErrnoException) => (code === 'ENOENT' ? 'missing' : undefined),
    ),

  async list(folder: string): Promise<Listing> {
    const [files, folders]: string[][] = [[], []];
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const { name } = entry;
      const mayLinkToFolder = entry.isSymbolicLink() && !name.includes('.');
      (entry.isDirectory() || (mayLinkToFolder && (await isFolder(join(folder, name)))) ? folders : files).push(name);
    }
    return { files, folders };
  },

  // With callbacks, as a file handle of `fs/promises` costs more than the read.
  readStart: (path: string, length: number): Promise<Uint8Array> =>
    new Promise((resolve) =>
      open(path, FLAGS, (error, file) => {
        if (error) return resolve(NOTHING);
        read(file, Buffer.allocUnsafe(length), 0, length, 0, (failure, count, buffer) =>
          close(file, () => resolve(failure ? NOTHING : buffer.subarray(0, count))),
        );
      }),
    ),
};
