// Every path under `.event-hall`. The layout is a released format: see docs/records.md.
import { join } from 'node:path';
import { STORE_FOLDER } from '../../core/files/storeFolder';

/** Stands for the solver of the references that are named `bundled`. */
const FIRST_SOLVER = '0.1.0';
const ANSWER_NAME = /^(best|bundled|reference-[0-9a-f]{8})-([1-9]\d{0,15})-([0-9a-f]{8})\.txt$/;

export const isInputKey = (name: string): boolean => /^[0-9a-f]{16}$/.test(name);

/** What the name of a kept answer says. */
export interface AnswerName {
  readonly score: number;
  readonly checksum: string;
  /** For a reference, the name of the solver that made it. */
  readonly solver?: string;
}

export function readAnswerName(name: string): AnswerName | undefined {
  const [, kind, score, checksum] = ANSWER_NAME.exec(name) ?? [];
  if (!kind) return undefined;
  return { score: Number(score), checksum, solver: kind === 'bundled' ? FIRST_SOLVER : kind.split('-').at(1) };
}

/** Where a workspace's runs and answers lie. */
export class StoreLayout {
  readonly root: string;
  readonly ignoreFile: string;
  readonly runsFolder: string;
  readonly inputsFolder: string;
  /** Whatever is written whole passes through here. */
  readonly scratchFolder: string;

  constructor(readonly workspace: string) {
    this.root = join(workspace, STORE_FOLDER);
    this.ignoreFile = join(this.root, '.gitignore');
    this.runsFolder = join(this.root, 'runs');
    this.inputsFolder = join(this.root, 'inputs');
    this.scratchFolder = join(this.root, 'tmp');
  }

  runFolder = (id: string): string => join(this.runsFolder, id);
  recordPath = (id: string): string => join(this.runsFolder, id, 'run.jsonl');
  indexPath = (id: string): string => join(this.runsFolder, id, 'index.jsonl');
  outputFolder = (id: string): string => join(this.runsFolder, id, 'out');
  outputPath = (id: string, name: string): string => join(this.outputFolder(id), name);
  stderrFolder = (id: string): string => join(this.runsFolder, id, 'err');
  stderrPath = (id: string, name: string): string => join(this.stderrFolder(id), name);
  notePath = (id: string): string => join(this.runsFolder, id, 'note.txt');
  sourceFolder = (id: string): string => join(this.runsFolder, id, 'source');

  inputFolder = (key: string): string => join(this.inputsFolder, key);
  inputPath = (key: string): string => join(this.inputFolder(key), 'input.txt');
  declinedPath = (key: string): string => join(this.inputFolder(key), 'reference-declined');
  answerPath = (key: string, { score, checksum, solver }: AnswerName): string =>
    join(this.inputFolder(key), `${solver ? `reference-${solver}` : 'best'}-${score}-${checksum}.txt`);
}

type StoredFile = { readonly workspace: string } & (
  | { readonly kind: 'record'; readonly runId: string }
  | { readonly kind: 'output' | 'stderr'; readonly runId: string; readonly name: string }
  | { readonly kind: 'input' | 'answer'; readonly key: string }
);

/** What a file in a store is. `workspace` keeps the slashes of `path`. */
export function readStorePath(path: string): StoredFile | undefined {
  const parts = path.split(/[\\/]/);
  const at = parts.lastIndexOf(STORE_FOLDER);
  if (at < 0) return undefined;
  const workspace = path.slice(0, parts.slice(0, at).join('/').length) || (at ? path[0] : '.');
  const [area, id, ...rest] = parts.slice(at + 1);
  const [first, name] = rest;
  if (area === 'inputs' && rest.length === 1 && isInputKey(id)) {
    if (first === 'input.txt') return { workspace, kind: 'input', key: id };
    if (readAnswerName(first)) return { workspace, kind: 'answer', key: id };
  } else if (area === 'runs') {
    if (rest.length === 1 && first === 'run.jsonl') return { workspace, kind: 'record', runId: id };
    if (rest.length === 2 && first === 'out') return { workspace, kind: 'output', runId: id, name };
    if (rest.length === 2 && first === 'err') return { workspace, kind: 'stderr', runId: id, name };
  }
  return undefined;
}
