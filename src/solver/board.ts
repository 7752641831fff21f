import type { Snapshot } from './contender';

const LOCK = 0;
const ROUND = 1;
const LENGTH = 2;
const SEARCH = 3;
const DRAWING = 4;
const HEADER_BYTES = 32;
const OUTLOOK_BYTE = 24;
const LOCK_WAIT_MS = 5;

/** Shared memory on which the threads leave the most promising search of a round. None waits for another to arrive. */
export class Board {
  private readonly header: Int32Array;
  private readonly outlook: Float64Array;
  private readonly memory: Uint8Array;

  constructor(buffer: SharedArrayBuffer) {
    this.header = new Int32Array(buffer, 0, OUTLOOK_BYTE / 4);
    this.outlook = new Float64Array(buffer, OUTLOOK_BYTE, 1);
    this.memory = new Uint8Array(buffer, HEADER_BYTES);
  }

  /** Rounds count from 1. */
  offer(round: number, outlook: number, { memory, search, drawing }: Snapshot): void {
    const { header } = this;
    this.whileLocked(() => {
      const isBeaten = header[ROUND] > round || (header[ROUND] === round && this.outlook[0] <= outlook);
      if (isBeaten || memory.length > this.memory.length) return;
      header.set([round, memory.length, search, drawing], ROUND);
      this.outlook[0] = outlook;
      this.memory.set(memory);
    });
  }

  /** Hands the round's leader to `adopt`, if it is better than `outlook`. */
  takeIfBetter(round: number, outlook: number, adopt: (snapshot: Snapshot) => void): void {
    const { header } = this;
    this.whileLocked(() => {
      if (header[ROUND] !== round || this.outlook[0] >= outlook) return;
      adopt({ memory: this.memory.subarray(0, header[LENGTH]), search: header[SEARCH], drawing: header[DRAWING] });
    });
  }

  private whileLocked(work: () => void): void {
    while (Atomics.compareExchange(this.header, LOCK, 0, 1) !== 0) Atomics.wait(this.header, LOCK, 1, LOCK_WAIT_MS);
    try {
      work();
    } finally {
      Atomics.store(this.header, LOCK, 0);
      Atomics.notify(this.header, LOCK);
    }
  }
}
