import * as vscode from 'vscode';
import type { Answer } from '../../threads/request';
import { afterRename, openDocumentOf } from '../documents/files';
import type { Solve, SolveService } from '../services/solveService';
import { askToReplace, type Choice } from './askToReplace';
import type { Backups } from './backups';
import type { Conflict, Outputs } from './outputs';

const BACKUP_INTERVAL_MS = 1000;

/** A solve that is to end in an output. With a `start`, only a better answer is written. */
export interface Job extends Solve {
  /** Where the answer should go, if not to the input's usual output. It follows a rename. */
  place?: vscode.Uri;
  /** The text of `place` from which `start` was read, if it has unsaved edits. */
  readonly unsavedText?: string;
  /** Why the user has to choose where the answer goes. */
  conflict?: Conflict;
  /** The answer went to another place than the one that it was meant for. */
  isCopy?: boolean;
  /** The last answer that went to a backup. */
  backedUp?: Answer;
}

export type Answered = Job & { answer: Answer };

const isWorthKeeping = (job: Job): job is Answered => !!job.answer && job.answer.score < (job.start?.score ?? Infinity);

/** Solves inputs in turn, and writes their answers without losing anything. */
export class SolveToFiles {
  constructor(
    private readonly solving: SolveService,
    private readonly outputs: Outputs,
    private readonly backups: Backups,
    private readonly isShown: (inputUri: vscode.Uri) => boolean,
  ) {}

  /** Each job then holds what became of it. */
  async run(all: readonly Job[], options: { title?: string; seconds?: number }): Promise<void> {
    const { solving, isShown } = this;
    const jobs = all.filter((job) => solving.claim(job));
    if (jobs.length === 0) return;
    const renames = vscode.workspace.onDidRenameFiles((event) => jobs.forEach((job) => this.followRename(job, event)));
    const backingUp = this.keepBackingUp(jobs);
    const after = async (job: Job): Promise<void> => {
      // The window is closing. A write to the output could be cut off, and nobody could answer a question.
      if (solving.isDisposed) return this.backUp(job);
      if (isWorthKeeping(job)) await this.writeIfSafe(job);
      if (!job.conflict) solving.end(job);
    };
    try {
      await solving.run(jobs, { ...options, isShown, after });
      // The questions come last, so that none of them delays the other inputs.
      await this.writeAsChosen(jobs.filter(isWorthKeeping));
    } finally {
      backingUp.dispose();
      renames.dispose();
      for (const job of jobs) solving.end(job);
    }
  }

  /** Writes answers that were found earlier, with the same questions as after a solve. */
  async write(jobs: readonly Answered[]): Promise<void> {
    for (const job of jobs) await this.writeIfSafe(job);
    await this.writeAsChosen(jobs);
  }

  /** Each round waits for the one before, so that slow storage gets fewer answers, and never a queue of old ones. */
  private keepBackingUp(jobs: readonly Job[]): vscode.Disposable {
    let isOver = false;
    const round = async (): Promise<void> => {
      for (const job of jobs) if (!isOver) await this.backUp(job);
      if (!isOver) setTimeout(() => void round(), BACKUP_INTERVAL_MS);
    };
    setTimeout(() => void round(), BACKUP_INTERVAL_MS);
    return new vscode.Disposable(() => (isOver = true));
  }

  /** A backup is filed under its input's name. */
  private followRename(job: Job, rename: vscode.FileRenameEvent): void {
    const before = { ...job };
    job.place &&= afterRename(job.place, rename);
    job.inputUri = afterRename(job.inputUri, rename);
    if (job.inputUri === before.inputUri || !isWorthKeeping(before)) return;
    job.backedUp = undefined;
    void this.backUp(job);
    void this.backups.remove(before);
  }

  private async backUp(job: Job): Promise<void> {
    if (!isWorthKeeping(job) || job.outputUri || job.backedUp === job.answer) return;
    const now = { ...job };
    if (await this.backups.save(now)) job.backedUp = now.answer;
  }

  /** Leaves a conflict in the job if the user has to choose. */
  private async writeIfSafe(job: Answered): Promise<void> {
    const place = this.outputs.placeFor(job);
    const document = place && openDocumentOf(place);
    // The answer continues the user's unsaved edits, so it becomes one more edit, and saving is left to the user.
    const continuesEdits = document?.isDirty === true && document.getText() === job.unsavedText;
    job.conflict = place && !continuesEdits ? await this.outputs.conflictAt(place, job) : undefined;
    await (job.conflict ? this.backUp(job) : this.writeTo(place, job, !continuesEdits));
  }

  private async writeAsChosen(jobs: readonly Answered[]): Promise<void> {
    const contested = jobs.filter((job) => job.conflict);
    let choice: Choice | undefined;
    for (const [index, job] of contested.entries()) {
      const { uri } = job.conflict!;
      // The files are looked at again before and after each question, because it may stay open for a long time.
      const conflict = await this.outputs.conflictAt(uri, job);
      if (conflict && !choice?.forAll) {
        const later = contested.slice(index + 1).map((each) => each.conflict!);
        const copy = await this.outputs.placeForCopy(job);
        job.wasAsked = true;
        choice = await askToReplace({ conflict, copy, later, newScore: job.answer.score });
        if (!choice) break;
      }
      job.isCopy = conflict && choice?.action === 'keepBoth';
      await this.writeTo(job.isCopy ? await this.outputs.placeForCopy(job) : uri, job);
    }
    // After Cancel, an answer whose backup has failed goes to a new document.
    for (const job of contested) if (!job.outputUri && job.backedUp !== job.answer) await this.writeTo(undefined, job);
  }

  private async writeTo(place: vscode.Uri | undefined, job: Answered, save = true): Promise<void> {
    job.outputUri = await this.outputs.write(place, job, { save });
    await this.backups.remove(job);
  }
}
