import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { formatPlan, formatProblem } from '../../core/text/format';
import { reportInput } from '../../core/report/input';
import { planOf, reportOutput } from '../../core/report/output';
import { entriesOf } from '../documents/files';
import type { Solved } from './outputs';

const VERSION = 1;
/** An incomplete file that is older than this is not being written by another window. */
const ABANDONED_MS = 60_000;
const FILE_NAME = /^([0-9a-f]{16})-(\d+)\.json$/;

/** The content of a backup file. `input` and `output` are texts in the contest's formats. */
interface Stored {
  readonly version: number;
  readonly inputUri: string;
  readonly placeUri?: string;
  readonly input: string;
  readonly output: string;
}

interface BackupFile {
  readonly uri: vscode.Uri;
  readonly key: string;
  readonly score: number;
}

const keyOf = ({ inputUri, problem }: Solved): string =>
  bytesToHex(sha256(`${inputUri.toString()}\n${formatProblem(problem)}`)).slice(0, 16);

async function deleteIfAbandoned(uri: vscode.Uri): Promise<void> {
  const { mtime } = await vscode.workspace.fs.stat(uri);
  if (Date.now() - mtime > ABANDONED_MS) await vscode.workspace.fs.delete(uri);
}

/**
 * The answers that are not in an output yet. Each is a file `KEY-SCORE.json`, where the key stands for the input.
 * A better answer is a new file, and the old one is deleted afterwards. So a kill at any moment leaves a whole file.
 */
export class Backups {
  /** The operations run one after another, so that a late save cannot undo a removal. */
  private readonly queue = pLimit(1);

  constructor(
    private readonly folder: vscode.Uri,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Returns whether the answer is stored. */
  save(solved: Solved): Promise<boolean> {
    return this.inTurn(false, async () => {
      const { inputUri, place, problem, answer } = solved;
      const stored: Stored = {
        version: VERSION,
        inputUri: inputUri.toString(),
        placeUri: place?.toString(),
        input: formatProblem(problem),
        output: formatPlan(answer.plan),
      };
      const uri = vscode.Uri.joinPath(this.folder, `${keyOf(solved)}-${answer.score}.json`);
      await vscode.workspace.fs.createDirectory(this.folder);
      await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(JSON.stringify(stored)));
      await this.deleteFrom(solved, answer.score + 1);
      return true;
    });
  }

  /** Removes this answer and the worse ones for its input. A better one from an earlier solve stays. */
  remove(solved: Solved): Promise<void> {
    return this.inTurn(undefined, () => this.deleteFrom(solved, solved.answer.score));
  }

  /** Returns the best stored answer for each input, checked and scored again. */
  list(): Promise<Solved[]> {
    return this.inTurn([], async () => {
      const best = new Map<string, Solved>();
      for (const { uri, key } of (await this.files()).sort((a, b) => a.score - b.score)) {
        const solved = best.has(key) ? undefined : await this.read(uri);
        if (solved) best.set(key, solved);
      }
      return [...best.values()];
    });
  }

  private async read(uri: vscode.Uri): Promise<Solved | undefined> {
    try {
      const stored = JSON.parse(new TextDecoder().decode(await vscode.workspace.fs.readFile(uri))) as Stored;
      const problem = stored.version === VERSION ? reportInput(stored.input).problem : undefined;
      const report = problem && reportOutput(problem, stored.output);
      const plan = report && planOf(report);
      if (!plan) throw new Error('It holds no valid answer in a known version.');
      const place = stored.placeUri === undefined ? undefined : vscode.Uri.parse(stored.placeUri);
      return { inputUri: vscode.Uri.parse(stored.inputUri), place, problem, answer: { plan, score: report.score } };
    } catch (error) {
      this.log.warn(`The backup ${uri.toString()} was skipped.`, error);
      if (error instanceof SyntaxError) await deleteIfAbandoned(uri);
      return undefined;
    }
  }

  private async files(): Promise<BackupFile[]> {
    return (await entriesOf(this.folder)).flatMap(([name]) => {
      const match = FILE_NAME.exec(name);
      return match ? [{ uri: vscode.Uri.joinPath(this.folder, name), key: match[1], score: Number(match[2]) }] : [];
    });
  }

  private async deleteFrom(solved: Solved, minScore: number): Promise<void> {
    const wanted = keyOf(solved);
    for (const { uri, key, score } of await this.files()) {
      if (key === wanted && score >= minScore) await vscode.workspace.fs.delete(uri);
    }
  }

  /** A failure is only logged, because it must not end a solve. */
  private inTurn<Result>(fallback: Result, work: () => Promise<Result>): Promise<Result> {
    return this.queue(work).catch((error: unknown) => {
      this.log.error('The backup of an answer failed.', error);
      return fallback;
    });
  }
}
