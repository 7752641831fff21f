import { LRUCache } from 'lru-cache';
import type * as vscode from 'vscode';
import type { Problem } from '../../core/problem';
import type { BestKnown } from '../../core/solving/bestKnown';
import { formatProblem } from '../../core/text/format';
import type { Host } from '../../threads/host';
import { solveInWorkers } from '../../threads/pool';
import type { Answer } from '../../threads/request';

/** The same work as a run's reference. It is counted and seeded, so every machine shows the same figure. */
export const REFINED = { iterations: 8_000_000, seed: 31 };
const QUICK = { ...REFINED, iterations: 100_000 };
/** Refining takes seconds of a core, so it does not start for an input that the user types or only passes by. */
const REFINE_AFTER_MS = 700;
/** Ten times the contest's size. Past that, checking the worker's answers would hold up typing. */
const MOST_ROOMS = 25_000;
const MOST_INPUTS_REMEMBERED = 100;

export interface Input {
  readonly inputUri: vscode.Uri;
  readonly problem: Problem;
}

/** How hard the solver has tried on an input. */
export const EFFORT = { none: 0, quick: 1, refined: 2 } as const;
type Effort = (typeof EFFORT)[keyof typeof EFFORT];

/** A valid answer. One that the solver did not search for, such as a user's, has no effort behind it. */
export interface Candidate {
  readonly answer: Answer;
  readonly effort: Effort;
}

/** One place on screen that shows the best known answer. The solver works only for what some viewer looks at. */
export interface Viewer {
  /** Turns to an input, and gives what is known now. Nothing means that no answer will come. */
  look(input: Input): BestKnown | 'searching' | undefined;
  /** Call it when the place is hidden or closed, or has no input. */
  lookAway(): void;
}

/** What is known about one problem, whichever files hold it. */
interface Entry {
  input: Input;
  answer?: Answer;
  /** The best that the solver has found by itself. */
  solversAnswer?: Answer;
  effort: Effort;
  /** A search has failed, or would be too large. */
  isGivenUp: boolean;
  hasReadStored: boolean;
  /** Absent until the solver has tried, so that a user's answer is never the best for want of another. */
  best?: BestKnown;
}

/** Knows the best answer to each input that is on screen. Where none is stored, one worker searches for it. */
export class Yardstick {
  /** By the problem's text. */
  private readonly entries = new LRUCache<string, Entry>({ max: MOST_INPUTS_REMEMBERED });
  private readonly keys = new WeakMap<Problem, string>();
  private readonly viewers = new Map<Viewer, { readonly entry: Entry; readonly onChange: () => void }>();
  private readonly pauses = new Set<unknown>();
  private readStored: (input: Input) => Promise<Candidate[]> = () => Promise.resolve([]);
  private step?: { readonly entry: Entry; readonly cancel: AbortController };

  constructor(
    private readonly host: Host,
    private readonly log: Pick<vscode.LogOutputChannel, 'warn'>,
  ) {}

  /** `onChange` is called when `look` would give something new. */
  viewer(onChange: () => void): Viewer {
    const viewer: Viewer = {
      look: (input) => {
        const entry = this.entryOf(input);
        this.viewers.set(viewer, { entry, onChange });
        this.schedule();
        return entry.best ?? (entry.isGivenUp ? undefined : 'searching');
      },
      lookAway: () => {
        if (this.viewers.delete(viewer)) this.schedule();
      },
    };
    return viewer;
  }

  /** Leaves all cores to other work, until the result is disposed. */
  pause(): vscode.Disposable {
    const pause = {
      dispose: (): void => {
        if (this.pauses.delete(pause)) this.schedule();
      },
    };
    this.pauses.add(pause);
    this.schedule();
    return pause;
  }

  /** Takes an answer that was found elsewhere. */
  offer(input: Input, candidate: Candidate): void {
    this.learn(this.entryOf(input), [candidate]);
    this.schedule();
  }

  /** The solver's own best answer so far, which is never a user's. */
  solversAnswerTo(input: Input): Candidate | undefined {
    const { solversAnswer, effort } = this.entryOf(input);
    return solversAnswer && { answer: solversAnswer, effort };
  }

  /** Call it again whenever the stored answers may have changed. */
  useStored(read: (input: Input) => Promise<Candidate[]>): void {
    this.readStored = read;
    for (const entry of this.entries.values()) entry.hasReadStored = false;
    this.schedule();
  }

  dispose(): void {
    this.viewers.clear();
    this.pause();
  }

  private entryOf({ inputUri, problem }: Input): Entry {
    const input = { inputUri, problem };
    const key = this.keys.get(problem) ?? formatProblem(problem);
    this.keys.set(problem, key);
    const isGivenUp = problem.dayCount * problem.bookingCount > MOST_ROOMS;
    const entry = this.entries.get(key) ?? { input, effort: EFFORT.none, isGivenUp, hasReadStored: false };
    entry.input = input;
    this.entries.set(key, entry);
    return entry;
  }

  /** Of the inputs on screen, the one with the least effort so far is searched. Any other search is stopped. */
  private schedule(): void {
    const shown = [...this.viewers.values()].map(({ entry }) => entry);
    for (const entry of shown) if (!entry.hasReadStored) void this.addStored(entry);
    const open = this.pauses.size > 0 ? [] : shown.filter((each) => !each.isGivenUp && each.effort < EFFORT.refined);
    const next = open.sort((a, b) => a.effort - b.effort).at(0);
    if (this.step && open.includes(this.step.entry) && this.step.entry.effort === next?.effort) return;
    this.stop();
    if (next) void this.search(next);
  }

  private stop(): void {
    this.step?.cancel.abort();
    this.step = undefined;
  }

  private async addStored(entry: Entry): Promise<void> {
    entry.hasReadStored = true;
    try {
      this.learn(entry, await this.readStored(entry.input));
      this.schedule();
    } catch (error) {
      this.log.warn('The stored answers could not be read.', error);
    }
  }

  private async search(entry: Entry): Promise<void> {
    const { signal } = (this.step = { entry, cancel: new AbortController() }).cancel;
    const isQuick = entry.effort === EFFORT.none;
    await new Promise((resume) => setTimeout(resume, isQuick ? 0 : REFINE_AFTER_MS));
    if (signal.aborted) return;
    let failure: unknown;
    const onFailure = (error: unknown): undefined => void (failure = error);
    const request = { ...(isQuick ? QUICK : REFINED), problem: entry.input.problem, seconds: Infinity, threads: 1 };
    const answer = await solveInWorkers(this.host, { ...request, signal, onFailure }).catch(onFailure);
    if (signal.aborted) return;
    this.step = undefined;
    if (answer && !failure) this.learn(entry, [{ answer, effort: isQuick ? EFFORT.quick : EFFORT.refined }]);
    else {
      this.log.warn(`No best known answer to ${entry.input.inputUri.toString()} was found.`, failure);
      entry.isGivenUp = true;
      this.tellViewers(entry);
    }
    this.schedule();
  }

  private learn(entry: Entry, candidates: readonly Candidate[]): void {
    for (const { answer, effort } of candidates) {
      if (answer.score < (entry.answer?.score ?? Infinity)) entry.answer = answer;
      if (effort > EFFORT.none && answer.score < (entry.solversAnswer?.score ?? Infinity)) entry.solversAnswer = answer;
      if (effort > entry.effort) entry.effort = effort;
    }
    // No answer has a lower score.
    if (entry.answer?.score === 1) entry.effort = EFFORT.refined;
    const { answer, effort, best } = entry;
    const isRefined = effort === EFFORT.refined;
    if (!answer || effort === EFFORT.none || (best?.score === answer.score && best.isRefined === isRefined)) return;
    entry.best = { plan: answer.plan, score: answer.score, isRefined };
    this.tellViewers(entry);
  }

  private tellViewers(changed: Entry): void {
    for (const { entry, onChange } of [...this.viewers.values()]) if (entry === changed) onChange();
  }
}
