// Reads folders and the starts of files directly, for pairing. The editor's own file system makes a round trip
// to its window at each call, and always reads a whole file.
import { close, constants, open, read } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { LocalDisk } from '../core/pairing/inputIndex';

const NOTHING = new Uint8Array();
/** Opening a named pipe would otherwise wait for ever. Windows has neither. */
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (stats) => stats.isDirectory(),
    () => false,
  );

export const localDisk: LocalDisk = {
  stat: (path) =>
    stat(path).then(
      (stats) => (stats.isFile() ? { mtime: stats.mtime.getTime(), size: stats.size } : undefined),
      ({ code }: NodeJS.ErrnoException) => (code === 'ENOENT' ? 'missing' : undefined),
    ),

  async list(folder) {
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    const listed = entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
    const links = listed.filter(({ name }, at) => entries[at].isSymbolicLink() && !name.includes('.'));
    await Promise.all(links.map(async (link) => (link.isFolder = await isFolder(join(folder, link.name)))));
    return listed;
  },

  // With callbacks, as a file handle of `fs/promises` costs more than the read.
  readStart: (path, length) =>
    new Promise((resolve) =>
      open(path, FLAGS, (error, file) => {
        if (error) return resolve(NOTHING);
        read(file, Buffer.allocUnsafe(length), 0, length, 0, (failure, count, buffer) =>
          close(file, () => resolve(failure ? NOTHING : buffer.subarray(0, count))),
        );
      }),
    ),
};
