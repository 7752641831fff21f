import type { Plan } from '../core/problem';
import type { Demand } from './demand';
import type * as Exports from './kernel/exports';

/** One instance of the WebAssembly module. */
export type Kernel = typeof Exports & {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
};

type Search = ReturnType<Kernel['newTreeSearch']>;
type Drawing = ReturnType<Kernel['newDrawing']>;

export type StripMethod = 'slide' | 'link';

/** How a search starts. With `isTransposed` its strips run across. */
export type Entry = { readonly isTransposed?: boolean } & (
  | { readonly method: StripMethod; readonly widths: readonly number[]; readonly start?: Plan }
  | { readonly method: 'tree'; readonly start: Plan }
);

export const transpose = (plan: Plan): Plan =>
  plan.map((rooms) =>
    rooms.map(({ top, left, bottom, right }) => ({ top: left, left: top, bottom: right, right: bottom })),
  );

/** All that a search is. Inside the kernel, its handles are addresses. */
export interface Snapshot {
  readonly memory: Uint8Array;
  readonly search: number;
  readonly drawing: number;
}

const PAGE_BYTES = 65536;

/** One search, in a kernel of its own, so that dropping it frees its memory and copying that memory clones it. */
export class Contender {
  private search: Search;
  private drawing: Drawing;

  constructor(
    private readonly kernel: Kernel,
    private readonly demand: Demand,
    readonly entry: Entry,
    seed: number,
  ) {
    const bookings = kernel.newBookings(demand.hallSize, demand.dayCount, demand.bookingCount);
    demand.areas.forEach((areas, day) => areas.forEach((area, rank) => kernel.setArea(bookings, day, rank, area)));
    const drawing = (this.drawing = kernel.newDrawing(bookings));
    const start = entry.start && entry.isTransposed ? transpose(entry.start) : entry.start;
    start?.forEach((rooms, day) =>
      rooms.forEach(({ top, left, bottom, right }, booking) =>
        kernel.setRoom(drawing, day, demand.ranks[day][booking], top, left, bottom, right),
      ),
    );
    if (entry.method === 'tree') {
      this.search = kernel.newTreeSearch(bookings, drawing, seed);
      return;
    }
    const strips = kernel.newStrips(entry.widths.length);
    entry.widths.forEach((width, strip) => kernel.setWidth(strips, strip, width));
    const newSearch = entry.method === 'slide' ? kernel.newSlideSearch : kernel.newLinkSearch;
    this.search = newSearch(bookings, strips, start ? drawing : null, seed);
  }

  /** Makes at least `moves` moves, and returns how many. */
  advance(progress: number, moves: number): number {
    return this.kernel.advance(this.search, progress, moves);
  }

  outlook(): number {
    return this.kernel.outlook(this.search);
  }

  bestPlan(): Plan {
    const { kernel, drawing } = this;
    kernel.draw(this.search, drawing);
    const plan = this.demand.ranks.map((ranks, day) =>
      ranks.map((rank) => ({
        top: kernel.getSide(drawing, day, rank, 0),
        left: kernel.getSide(drawing, day, rank, 1),
        bottom: kernel.getSide(drawing, day, rank, 2),
        right: kernel.getSide(drawing, day, rank, 3),
      })),
    );
    return this.entry.isTransposed ? transpose(plan) : plan;
  }

  /** Valid until the search next advances. */
  snapshot(): Snapshot {
    return {
      memory: new Uint8Array(this.kernel.memory.buffer),
      search: Number(this.search),
      drawing: Number(this.drawing),
    };
  }

  /** Becomes a copy of another search of the same problem, and goes its own way from there. */
  adopt(snapshot: Snapshot, seed: number): void {
    const { memory } = this.kernel;
    memory.grow(Math.max(0, snapshot.memory.length - memory.buffer.byteLength) / PAGE_BYTES);
    new Uint8Array(memory.buffer).set(snapshot.memory);
    this.search = snapshot.search as unknown as Search;
    this.drawing = snapshot.drawing as unknown as Drawing;
    this.kernel.reseed(this.search, seed);
  }
}
