import { solverError } from '../core/solving/solverErrors';
import { OVERTIME } from '../core/solving/pace';
import type { Crash, Host, Job, WorkerMessage } from './host';
import {
  handoverTime,
  randomSeed,
  refuseIfImpossible,
  refuseIfInvalid,
  timeLeft,
  warnIfCutShort,
  type Answer,
  type Progress,
  type SolveRequest,
} from './request';

/** How long a worker's last answer takes to arrive, once it is scored. */
const POSTING_MS = 8;
/** How long a cancelled search may take to hand over its best answer. */
const CANCEL_GRACE_MS = 60;
/** A search that is later than this is in overtime. Less is not worth a word. */
const OVERTIME_NOTICE_MS = 100;
/** Workers that are this long past their longest overtime are taken to hang. */
const HANG_MS = 30_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Enough for a search's memory. The part that is never written takes no real memory. */
const BOARD_BYTES_PER_ROOM = 2048;
const BOARD_BASE_BYTES = 4 << 20;

/**
 * Solves on worker threads, and gives the best answer that passed the validator. When a worker fails, the others go on.
 * It rejects only if the problem has no valid answer, or if every worker failed before its first answer.
 */
export async function solveInWorkers(host: Host, request: SolveRequest): Promise<Answer> {
  refuseIfImpossible(request.problem);
  const endsAt = host.now() + timeLeft(request);
  const job = await describeJob(host, request, endsAt);
  return new Promise((resolve, reject) => new Pool(host, request, job, resolve, reject).start(endsAt));
}

async function describeJob(host: Host, request: SolveRequest, endsAt: number): Promise<Job> {
  const { problem, from, iterations, deadline, threads, seed = randomSeed() } = request;
  const kernel = await host.readKernel();
  // Threads that share a core take that many times as long to hand over their answers.
  const handover = (handoverTime(problem) + POSTING_MS) * Math.ceil(threads / host.cores());
  const job = {
    problem,
    from,
    iterations,
    deadline,
    seed,
    kernel,
    milliseconds: endsAt - handover - host.now(),
    startUp: 0,
    thread: 0,
  };
  if (!host.sharesMemory) return job;
  const boardBytes = BOARD_BASE_BYTES + BOARD_BYTES_PER_ROOM * problem.dayCount * problem.bookingCount;
  const board = threads > 1 ? new SharedArrayBuffer(boardBytes) : undefined;
  return { ...job, board, stop: new Int32Array(new SharedArrayBuffer(4)) };
}

const describeCrash = (crash: Crash): Error =>
  typeof crash === 'string' ? solverError('solver-stopped', crash) : solverError('thread-ended', crash.exitCode);

/** The workers of one solve, and the best answer that they have sent. */
class Pool {
  /** For each thread that is still searching, the function that ends it. */
  private readonly working = new Map<number, () => void>();
  private readonly timers: ReturnType<typeof setTimeout>[] = [];
  private best?: Answer;
  private failure?: Error;
  private progress: Progress = { share: 0, work: 0 };
  private timeIsUp = false;
  private hasWholeSearch = false;
  /** Any answer will do now. */
  private mustEnd = false;

  constructor(
    private readonly host: Host,
    private readonly request: SolveRequest,
    private readonly job: Job,
    private readonly resolve: (answer: Answer) => void,
    private readonly reject: (error: Error) => void,
  ) {}

  start(endsAt: number): void {
    const { threads, iterations, signal } = this.request;
    const began = this.host.now();
    for (let thread = 0; thread < threads; thread++) {
      const job = { ...this.job, thread, startUp: this.host.now() - began };
      const onMessage = (message: WorkerMessage): void => this.receive(thread, message);
      const onCrash = (crash: Crash): void => this.retire(thread, describeCrash(crash));
      try {
        this.working.set(thread, this.host.startWorker(job, { onMessage, onCrash }));
      } catch (error) {
        this.failure ??= describeCrash((error as Error).message);
      }
    }
    if (this.working.size === 0) return this.finish();
    if (iterations === undefined) this.watchTime(endsAt - this.host.now());
    if (signal?.aborted) this.cancel();
    else signal?.addEventListener('abort', this.cancel);
  }

  /** The workers keep their own time. Unless the deadline is hard, the first of them to end is waited for. */
  private watchTime(left: number): void {
    const { deadline, seconds, onOvertime } = this.request;
    if (deadline === 'hard') return this.endIn(left);
    this.after(left, () => {
      this.timeIsUp = true;
      this.finishIfDue();
    });
    if (deadline === 'soft') this.after(left + OVERTIME_NOTICE_MS, () => this.mustEnd || onOvertime?.());
    this.endIn(OVERTIME.maxStretch * seconds * 1000 + HANG_MS);
  }

  private readonly cancel = (): void => {
    const { stop } = this.job;
    if (stop) Atomics.store(stop, 0, 1);
    // A worker that shares no memory cannot be told to stop, so there is nothing to wait for.
    this.endIn(stop ? CANCEL_GRACE_MS : 0);
  };

  private endIn(milliseconds: number): void {
    this.after(milliseconds, () => {
      this.mustEnd = true;
      this.finishIfDue();
    });
  }

  private after(milliseconds: number, action: () => void): void {
    this.timers.push(setTimeout(action, Math.max(0, Math.min(LONGEST_TIMER_MS, milliseconds))));
  }

  private receive(thread: number, message: WorkerMessage): void {
    if (!this.working.has(thread)) return;
    if (message.kind === 'better') return this.take(thread, message.answer);
    if (message.kind === 'searched') return this.advance(message);
    this.hasWholeSearch = true;
    this.retire(thread);
  }

  private advance({ share, work }: Progress): void {
    this.progress = { share: Math.max(share, this.progress.share), work: Math.max(work, this.progress.work) };
    this.request.onProgress?.(this.progress);
  }

  private take(thread: number, answer: Answer): void {
    if (this.best && this.best.score <= answer.score) return;
    try {
      refuseIfInvalid(this.request.problem, answer.plan);
    } catch (error) {
      // The worker's memory is damaged, so nothing more that it sends can be trusted.
      return this.retire(thread, error as Error);
    }
    this.best = answer;
    this.request.onBetter?.(answer);
    this.finishIfDue();
  }

  private retire(thread: number, failure?: Error): void {
    const end = this.working.get(thread);
    if (!end) return;
    this.working.delete(thread);
    end();
    this.failure ??= failure;
    this.finishIfDue();
  }

  private finishIfDue(): void {
    const isDue = this.mustEnd || (this.timeIsUp && this.hasWholeSearch) || this.best?.score === 1;
    // However short the time, the first answer is waited for.
    if (this.working.size === 0 || (isDue && this.best)) this.finish();
  }

  private finish(): void {
    const { best, failure, request } = this;
    this.timers.forEach(clearTimeout);
    request.signal?.removeEventListener('abort', this.cancel);
    if (this.job.stop) Atomics.store(this.job.stop, 0, 1);
    for (const end of this.working.values()) end();
    this.working.clear();
    if (!best) return this.reject(failure ?? describeCrash({ exitCode: 0 }));
    if (failure) request.onFailure?.(failure);
    else warnIfCutShort(request, best, this.progress.work);
    this.resolve(best);
  }
}
