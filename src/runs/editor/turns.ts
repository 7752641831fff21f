import pLimit from 'p-limit';

/** `case` is one input, and `many` is worth asking about before it is stopped. An object names a continuous run. */
export type RunKind = 'case' | 'many' | object;

export interface Turn {
  readonly signal: AbortSignal;
  readonly stop: () => void;
  /** Lets the next run begin before this work has ended. */
  readonly release: () => void;
}

/** One run at a time. A second would build a new program under the first, and take its cores. */
export class Turns {
  private readonly queue = pLimit(1);
  /** The run that is under way, and those that wait. */
  private readonly taken = new Map<AbortController, RunKind>();

  constructor(private readonly askToStop: () => Promise<boolean>) {}

  /** A run that the user asks for stops all others. A continuous run stops only its own last one, and waits. */
  async take(kind: RunKind, work: (turn: Turn) => Promise<void>): Promise<void> {
    const isAskedFor = typeof kind === 'string';
    if (isAskedFor && [...this.taken.values()].includes('many') && !(await this.askToStop())) return;
    this.stop((other) => isAskedFor || other === kind);

    const controller = new AbortController();
    this.taken.set(controller, kind);
    const release = await new Promise<() => void>((begin) => {
      void this.queue(() => new Promise<void>(begin).then(() => this.taken.delete(controller)));
    });
    const { signal } = controller;
    try {
      if (!signal.aborted) await work({ signal, stop: () => controller.abort(), release });
    } finally {
      release();
    }
  }

  dispose = (): void => this.stop(() => true);

  private stop(isMeant: (kind: RunKind) => boolean): void {
    for (const [controller, kind] of this.taken) if (isMeant(kind) && this.taken.delete(controller)) controller.abort();
  }
}
