import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const root = resolve(__dirname, '../..');
export const cliScript = join(root, 'dist/cli.js');

export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'event-hall-')));

/** Writes `{ 'in/0000.txt': text }` under a folder, making the folders on the way. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
