// Copies of all that we have replaced. Undo does not reach all of it: it ends with the window, and it knows only text.
// Each copy is a folder `TIME-ID` with the files `content` and `about.json`.
import { bytesToHex, randomBytes } from '@noble/hashes/utils';
import * as vscode from 'vscode';
import { entriesOf } from '../documents/files';
import { storageOf } from './settings';

const VERSION = 1;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** What is known about a replaced output. */
export interface AboutOutput {
  readonly inputUri?: vscode.Uri;
  /** Its score when we wrote it. The input may have changed since. */
  readonly writtenScore?: number;
}

export interface ReplacedFile extends AboutOutput {
  readonly uri: vscode.Uri;
  readonly time: number;
  readonly copy: vscode.Uri;
}

/** The content of `about.json`. */
interface Stored {
  readonly version: number;
  readonly uri: string;
  readonly inputUri?: string;
  readonly writtenScore?: number;
}

const { fs } = vscode.workspace;
const folderOfCopies = (context: vscode.ExtensionContext): vscode.Uri =>
  vscode.Uri.joinPath(storageOf(context), 'replaced');

let pruned: Promise<unknown> | undefined;
let lastTime = 0;

async function prune(folder: vscode.Uri): Promise<unknown> {
  const old = (await entriesOf(folder)).filter(([name]) => Date.now() - parseInt(name) > KEPT_MS);
  return Promise.allSettled(old.map(([name]) => fs.delete(vscode.Uri.joinPath(folder, name), { recursive: true })));
}

export async function storeCopy(
  context: vscode.ExtensionContext,
  uri: vscode.Uri,
  content: Uint8Array,
  { inputUri, writtenScore }: AboutOutput,
): Promise<void> {
  await (pruned ??= prune(folderOfCopies(context)));
  // No two get the same time, so that the list has them in order.
  lastTime = Math.max(Date.now(), lastTime + 1);
  const folder = vscode.Uri.joinPath(folderOfCopies(context), `${lastTime}-${bytesToHex(randomBytes(4))}`);
  const about: Stored = { version: VERSION, uri: uri.toString(), inputUri: inputUri?.toString(), writtenScore };
  await fs.createDirectory(folder);
  await fs.writeFile(vscode.Uri.joinPath(folder, 'content'), content);
  await fs.writeFile(vscode.Uri.joinPath(folder, 'about.json'), new TextEncoder().encode(JSON.stringify(about)));
}

/** The newest comes first. */
export async function listReplacedFiles(context: vscode.ExtensionContext): Promise<ReplacedFile[]> {
  const folder = folderOfCopies(context);
  async function read(name: string): Promise<ReplacedFile[]> {
    const about = new TextDecoder().decode(await fs.readFile(vscode.Uri.joinPath(folder, name, 'about.json')));
    const { version, uri, inputUri, writtenScore } = JSON.parse(about) as Stored;
    if (version !== VERSION) return [];
    const copy = vscode.Uri.joinPath(folder, name, 'content');
    const input = inputUri === undefined ? undefined : vscode.Uri.parse(inputUri, true);
    return [{ uri: vscode.Uri.parse(uri, true), time: parseInt(name), copy, inputUri: input, writtenScore }];
  }
  const found = await Promise.all((await entriesOf(folder)).map(([name]) => read(name).catch(() => [])));
  return found.flat().sort((a, b) => b.time - a.time);
}
