// Reads the files of a folder, and tells which of them are inputs.
import { access, constants, stat } from 'node:fs/promises';
import { join } from 'node:path';
import pMap from 'p-map';
import { Catalogue } from '../core/files/catalogue';
import { isInputName } from '../core/files/names';
import type { Problem } from '../core/problem';
import { formatFinding } from '../core/report/findings';
import { reportInput } from '../core/report/input';
import type { DecodedText } from '../core/text/decode';
import { visible } from '../core/text/display';
import { sniff } from '../core/text/sniff';
import { isMissing } from './fileErrors';
import { localDisk } from './localDisk';
import { fileError, readText } from './readFiles';

export const FILES_AT_ONCE = 8;

export const compareNames = new Intl.Collator('en', { numeric: true }).compare;

export interface FolderFile {
  readonly name: string;
  readonly path: string;
  /** Its text, or why it has none. */
  readonly content: DecodedText | Error;
}

export const catalogue = new Catalogue(localDisk);

/** A project's folders of inputs, likeliest first, as the system spells them. */
export const inputFoldersIn = async (project: string): Promise<string[]> =>
  (await catalogue.inputFoldersIn(project)).map((folder) => join(folder));

export function explainFailure(path: string, error: Error): never {
  const missing = 'There is no such folder or file. Check the path.';
  throw fileError(path, isMissing(error) ? missing : visible(error.message));
}

/** Reads the files of a folder a few at a time, and gives the results in the order of their names. */
export async function mapFiles<Result>(
  folder: string,
  use: (file: FolderFile) => Result | undefined | Promise<Result | undefined>,
  only: (name: string) => boolean = () => true,
): Promise<Result[]> {
  await access(folder, constants.R_OK).catch((error: Error) => explainFailure(folder, error));
  const read = async (name: string): Promise<Result | undefined> => {
    const path = join(folder, name);
    // Reading a named pipe would wait for ever.
    if ((await stat(path).catch(() => undefined))?.isFile() === false) return undefined;
    return use({ name, path, content: await readText(path).catch((error: Error) => error) });
  };
  const names = (await catalogue.filesIn(folder)).filter(only).sort(compareNames);
  return (await pMap(names, read, { concurrency: FILES_AT_ONCE })).filter((result) => result !== undefined);
}

export type AsInput =
  | { readonly kind: 'input'; readonly problem: Problem }
  /** It is meant as an input, but cannot be used. */
  | { readonly kind: 'broken'; readonly message: string; readonly code?: string }
  | { readonly kind: 'output' | 'other' };

export function asInput({ name, path, content }: FolderFile): AsInput {
  const isNamedAsInput = isInputName(name);
  if (content instanceof Error)
    return isNamedAsInput ? { kind: 'broken', message: content.message } : { kind: 'other' };
  const { problem, findings } = reportInput(content.text);
  if (problem) return { kind: 'input', problem };
  const kind = sniff(content.text);
  if (kind === 'output' || (kind === 'other' && !isNamedAsInput)) return { kind };
  const error = findings.find(({ severity }) => severity === 'error') ?? findings[0];
  return { kind: 'broken', message: formatFinding(visible(path), error), code: error.code };
}
