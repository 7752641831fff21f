// Where `solve` and `tidy` put their answer: the file of -o, or standard output.
import { Option, type Command } from 'commander';
import type { Problem } from '../core/problem';
import { groupDigits, visible } from '../core/text/display';
import { formatPlan } from '../core/text/format';
import { guardFile, type Target } from '../disk/guard';
import { FileError, readOutput } from '../disk/readFiles';
import type { Answer } from '../threads/request';
import { unlessDash } from './arguments';
import { note, print } from './terminal';

export interface AnswerOptions {
  readonly output?: string;
  /** Another name for `output`, as `vis` spells it. */
  readonly out?: string;
  readonly force?: boolean;
}

/** Is told of each answer that was found. It never throws. */
export type OnAnswer = (problem: Problem, answer: Answer) => Promise<void>;

export const addAnswerOptions = (command: Command): Command =>
  command
    .option('-o, --output <file>', 'write the answer to this file, unless it holds a better one')
    .addOption(new Option('--out <file>', 'the same as --output').conflicts('output'))
    .option('--force', 'replace the file of -o even if it holds a better answer');

export class AnswerTarget {
  /** Nothing for standard output. */
  readonly file?: Target;
  private readonly force?: boolean;

  /** Throws a `FileError` if the file may not be written. */
  constructor(
    private readonly problem: Problem,
    { output, out, force }: AnswerOptions,
  ) {
    const path = unlessDash(output ?? out);
    this.file = path === undefined ? undefined : guardFile(path, { writes: 'answer' });
    this.force = force;
  }

  /** Saves the best so far. Even with --force, a solve that is killed never leaves the file worse. */
  async checkpoint({ plan, score }: Answer): Promise<void> {
    if (this.file?.isStream === false && score < (await this.scoreInFile())) await this.file.write(formatPlan(plan));
  }

  /** Returns the score of what the target now holds. If the file cannot be written, the answer is printed. */
  async finish({ plan, score }: Answer): Promise<number> {
    const { file } = this;
    const kept = this.force ? Infinity : await this.scoreInFile();
    if (!file) print(formatPlan(plan));
    else if (score <= kept) await writeOrPrint(file, formatPlan(plan));
    else {
      const scores = `${groupDigits(kept)} against ${groupDigits(score)}`;
      note(`Kept ${visible(file.path)}, which holds a better answer: ${scores}. Add --force to replace it.`);
    }
    return Math.min(score, kept);
  }

  /** Read anew each time, since another solve may write to the same file. */
  private async scoreInFile(): Promise<number> {
    if (!this.file || this.file.isStream) return Infinity;
    const report = await readOutput(this.problem, this.file.path).catch(() => undefined);
    return report?.valid ? report.score : Infinity;
  }
}

async function writeOrPrint(file: Target, text: string): Promise<void> {
  try {
    await file.write(text);
  } catch (error) {
    note((error as Error).message);
    print(text);
    throw new FileError('The answer went to standard output instead.');
  }
}
