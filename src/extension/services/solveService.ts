import * as vscode from 'vscode';
import { describeCutShort, describeOvertime, describeProgress } from '../../core/solving/describeSolve';
import type { Problem } from '../../core/problem';
import { pickThreads, type Host } from '../../threads/host';
import { solveInWorkers } from '../../threads/pool';
import type { Answer, Progress } from '../../threads/request';
import type { SolveProgress } from '../../view/preview/messages';
import { isSame } from '../documents/files';
import { describeCause } from '../documents/reasons';
import { shortName } from '../ui/names';
import { messageOf, notify, showFailure } from '../ui/notify';
import { EFFORT, REFINED, type Yardstick } from '../yardstick/yardstick';
import { ProgressBars } from './progressBars';
import { threadsSetting, timeLimitSetting } from './settings';

const TICK_MS = 100;
/** A curve of this many steps is already finer than its pixels. */
const MOST_SCORES = 400;

/** The solve of one input, as it is now. All that show it or keep its answer read this one object. */
export interface Solve {
  /** It follows its file through a rename. */
  inputUri: vscode.Uri;
  readonly problem: Problem;
  /** An answer to improve. */
  readonly start?: Answer;
  /** Absent until its turn has come. */
  progress?: SolveProgress;
  /** The best so far, which is also what Cancel or a failure leaves. */
  answer?: Answer;
  /** Why the search did less work than it should have. */
  cutShortBy?: 'cancel' | 'crash' | 'machine';
  /** If the machine cut it short, the sentences that say so. */
  warning?: string;
  /** Where the answer was written. */
  outputUri?: vscode.Uri;
  /** A dialog about its output has had the keyboard. */
  wasAsked?: boolean;
}

interface Tick {
  /** In seconds. */
  readonly elapsed: number;
  readonly share: number;
  /** The time is up, but the machine has given the search so little of it that it goes on. */
  readonly isOvertime: boolean;
}

interface RunOptions<Each> {
  readonly title?: string;
  /** Without it, the time limit in the settings is used. */
  readonly seconds?: number;
  /** While it returns true, the progress message has no score, because the user sees that elsewhere. */
  readonly isShown?: (inputUri: vscode.Uri) => boolean;
  /** Is awaited after each search. */
  readonly after?: (solve: Each) => Promise<void>;
}

/** Runs the bundled solver under a progress bar, and knows the solves that are to end in an output. */
export class SolveService implements vscode.Disposable {
  private readonly advanced = new vscode.EventEmitter<Solve>();
  private readonly ended = new vscode.EventEmitter<Solve>();
  readonly onDidAdvance = this.advanced.event;
  readonly onDidEnd = this.ended.event;
  isDisposed = false;
  readonly bars = new ProgressBars();
  private readonly claimed = new Set<Solve>();
  private last?: Solve;

  constructor(
    private readonly host: Host,
    private readonly log: vscode.LogOutputChannel,
    private readonly yardstick: Yardstick,
  ) {}

  /** The solve under way, or else the last to end, so that a preview opened late still has the whole curve. */
  of(inputUri: vscode.Uri): Solve | undefined {
    return [...this.claimed, this.last].find((solve) => solve && isSame(solve.inputUri, inputUri));
  }

  isSolving = (inputUri: vscode.Uri): boolean => [...this.claimed].some((solve) => isSame(solve.inputUri, inputUri));

  /** Whether the input is being solved. If it is, the user is told. */
  refuseIfSolving(inputUri: vscode.Uri): boolean {
    const isSolving = this.isSolving(inputUri);
    if (isSolving) notify('info', vscode.l10n.t('{0} is already being solved.', shortName(inputUri)));
    return isSolving;
  }

  /** Makes a solve known until `end`. An input has only one at a time. */
  claim(solve: Solve): boolean {
    const isFree = !this.refuseIfSolving(solve.inputUri);
    if (isFree) this.claimed.add(solve);
    return isFree;
  }

  end(solve: Solve): void {
    if (!this.claimed.delete(solve) || !solve.progress) return;
    solve.progress = { ...solve.progress, running: false };
    this.ended.fire((this.last = solve));
  }

  /** Searches in turn under one progress bar, and shows any failure. */
  run<Each extends Solve>(solves: readonly Each[], options: RunOptions<Each> = {}): Promise<void> {
    const { length } = solves;
    const title =
      length === 1
        ? vscode.l10n.t('Solving {0}', shortName(solves[0].inputUri))
        : vscode.l10n.t('Solving {0} inputs', length);
    const pause = this.yardstick.pause();
    const running = this.bars.during(options.title ?? title, async (report, signal) => {
      for (let done = 0; done < length && !signal.aborted; done++) {
        const solve = solves[done];
        const seconds = options.seconds ?? timeLimitSetting(solve.inputUri);
        await this.search(solve, seconds, signal, ({ elapsed, share, isOvertime }) => {
          const place = length > 1 ? `${shortName(solve.inputUri)} (${done + 1}/${length}), ` : '';
          const score = options.isShown?.(solve.inputUri) ? undefined : solve.answer?.score;
          const describe = isOvertime ? describeOvertime : describeProgress;
          report((done + share) / length, place + describe(elapsed, seconds, score));
        });
        await options.after?.(solve);
      }
    });
    return running.finally(() => void pause.dispose());
  }

  dispose(): void {
    this.isDisposed = true;
    vscode.Disposable.from(this.bars, this.advanced, this.ended).dispose();
  }

  private async search(
    solve: Solve,
    seconds: number,
    signal: AbortSignal,
    onTick: (tick: Tick) => void,
  ): Promise<void> {
    const { inputUri, problem, start } = solve;
    const threads = pickThreads(this.host, threadsSetting(inputUri));
    const began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    let scores: SolveProgress['scores'] = [];
    let done: Progress = { share: 0, work: 0 };
    let isOvertime = false;
    const tick = (): void => onTick({ elapsed: elapsed(), share: done.share, isOvertime });
    const advance = (answer: Answer | undefined): void => {
      if (answer && solve.answer && answer.score >= solve.answer.score) return;
      if (scores.length >= MOST_SCORES) scores = scores.filter((_, index) => index % 2 === 0);
      if (answer) scores = [...scores, [elapsed(), answer.score]];
      solve.answer = answer;
      solve.progress = { running: true, seconds: isOvertime ? elapsed() : seconds, scores };
      if (this.claimed.has(solve)) this.advanced.fire(solve);
    };
    const onFailure = (error: Error): void => {
      solve.cutShortBy = 'crash';
      const cause = describeCause(inputUri, error.message);
      showFailure(this.log, error, `${vscode.l10n.t('The best answer that was found is kept.')} ${cause}`);
    };
    // A solve never ends worse than what the solver has found before, which the user may have seen in the preview.
    const earlier = start ? undefined : this.yardstick.solversAnswerTo(solve);
    const onCutShort = (secondsOfWork: number): void => {
      if (earlier?.effort === EFFORT.refined) return;
      solve.cutShortBy = 'machine';
      solve.warning = describeCutShort(secondsOfWork, seconds);
      this.log.warn(describeCause(inputUri, solve.warning));
    };
    // The search's own first answer may be better already, and would pass for the starting score.
    advance(start);
    const timer = setInterval(tick, TICK_MS);
    tick();
    try {
      const best = await solveInWorkers(this.host, {
        problem,
        from: start?.plan,
        seconds,
        // No judge holds a clock here.
        deadline: 'soft',
        threads,
        signal,
        onBetter: advance,
        onProgress: (progress) => (done = progress),
        onOvertime: () => (isOvertime = true),
        onFailure,
        onCutShort,
      });
      advance(best);
      if (earlier) advance(earlier.answer);
      if (signal.aborted) solve.cutShortBy = 'cancel';
      const isStrong = !solve.cutShortBy && !start && done.work >= REFINED.iterations;
      this.yardstick.offer(solve, { answer: best, effort: isStrong ? EFFORT.refined : EFFORT.none });
      const effort = `${elapsed().toFixed(2)} s, ${threads} threads, ${done.work} units of work`;
      this.log.info(`Solved ${inputUri.toString()}: score ${best.score}, ${effort}.`);
    } catch (error) {
      showFailure(this.log, error, describeCause(inputUri, messageOf(error)));
    } finally {
      clearInterval(timer);
    }
  }
}
