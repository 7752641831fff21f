import type { MemoryImage } from './racer';

const LOCK = 0;
const [MEETING, KIND, ESTIMATE, LENGTH, SEARCH, DRAWING, WORK_MOMENT, WORK] = [0, 1, 2, 3, 4, 5, 6, 7];
const FIELDS_BYTE = 8;
const HEADER_BYTES = 80;
const LOCK_WAIT_MS = 5;

/**
 * Shared memory in which the threads leave their best search at each meeting. No thread waits for another. A meeting is
 * named by its moment in the schedule, so it does not matter what a thread has done before. Threads may have chosen
 * different kinds of search, whose estimates cannot be compared. A meeting is then for the kind that came first.
 */
export class Board {
  private readonly lock: Int32Array;
  private readonly fields: Float64Array;
  private readonly memory: Uint8Array;

  constructor(buffer: SharedArrayBuffer) {
    this.lock = new Int32Array(buffer, 0, 1);
    this.fields = new Float64Array(buffer, FIELDS_BYTE, WORK + 1);
    this.memory = new Uint8Array(buffer, HEADER_BYTES);
  }

  /** The first thread to reach a moment says how much work the solve has, so that all plan the same races. */
  agreeOnWork(moment: number, work: number): number {
    const { fields } = this;
    return this.whileLocked(() => {
      if (fields[WORK] === 0 || fields[WORK_MOMENT] < moment) fields.set([moment, work], WORK_MOMENT);
      return fields[WORK];
    });
  }

  offer(meeting: number, estimate: number, { kind, bytes, search, drawing }: MemoryImage): void {
    const { fields } = this;
    this.whileLocked(() => {
      const isBetter = fields[MEETING] === meeting && fields[KIND] === kind && estimate < fields[ESTIMATE];
      if ((fields[MEETING] >= meeting && !isBetter) || bytes.length > this.memory.length) return;
      fields.set([meeting, kind, estimate, bytes.length, search, drawing], MEETING);
      this.memory.set(bytes);
    });
  }

  /** Hands the meeting's best search to `adopt`, if it is of that kind and better than `estimate`. */
  takeIfBetter(meeting: number, kind: number, estimate: number, adopt: (image: MemoryImage) => void): void {
    const { fields } = this;
    this.whileLocked(() => {
      if (fields[MEETING] !== meeting || fields[KIND] !== kind || fields[ESTIMATE] >= estimate) return;
      adopt({ kind, bytes: this.memory.subarray(0, fields[LENGTH]), search: fields[SEARCH], drawing: fields[DRAWING] });
    });
  }

  private whileLocked<Result>(work: () => Result): Result {
    while (Atomics.compareExchange(this.lock, LOCK, 0, 1) !== 0) Atomics.wait(this.lock, LOCK, 1, LOCK_WAIT_MS);
    try {
      return work();
    } finally {
      Atomics.store(this.lock, LOCK, 0);
      Atomics.notify(this.lock, LOCK);
    }
  }
}
