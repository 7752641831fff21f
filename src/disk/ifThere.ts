// For what may be gone, or be closed to us, at any moment. Synchronous, which is several times quicker for many files.
import { readFileSync, statSync, type Stats } from 'node:fs';

export function unlessItFails<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const statIfThere = (path: string): Stats | undefined =>
  unlessItFails(() => statSync(path, { throwIfNoEntry: false }));

/** Only a plain file, since a named pipe would wait for ever. */
export const readIfThere = (path: string): Buffer | undefined =>
  statIfThere(path)?.isFile() ? unlessItFails(() => readFileSync(path)) : undefined;
