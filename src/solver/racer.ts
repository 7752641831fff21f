import type { Plan } from '../core/problem';
import type { Demand } from './demand';
import type { Kernel, KernelMemory } from './kernelMemory';

type KernelSearch = ReturnType<Kernel['newTreeSearch']>;
type Drawing = ReturnType<Kernel['newDrawing']>;

export type StripMethod = 'slide' | 'link';
export type Method = StripMethod | 'tree';

/** How a search starts. With `isTransposed` its strips run across. */
export type Start = { readonly isTransposed?: boolean } & (
  | { readonly method: StripMethod; readonly widths: readonly number[]; readonly plan?: Plan }
  | { readonly method: 'tree'; readonly plan: Plan }
);

const METHODS: readonly Method[] = ['slide', 'link', 'tree'];

export const transpose = (plan: Plan): Plan =>
  plan.map((rooms) =>
    rooms.map(({ top, left, bottom, right }) => ({ top: left, left: top, bottom: right, right: bottom })),
  );

/** A search's whole state. `search` and `drawing` are addresses in those bytes. */
export interface MemoryImage {
  readonly kind: number;
  readonly bytes: Uint8Array;
  readonly search: number;
  readonly drawing: number;
}

/** One search in a race, as JavaScript sees it. The search itself is in a slot of the kernel's memory. */
export class Racer {
  private search: KernelSearch;
  private drawing: Drawing;

  constructor(
    private readonly memory: KernelMemory,
    private readonly slot: number,
    private readonly demand: Demand,
    private readonly start: Start,
    seed: number,
    haste = 0,
  ) {
    [this.search, this.drawing] = memory.create(slot, () => construct(memory.kernel, demand, start, seed, haste));
  }

  /** Searches of one kind have the same method and direction. Only they can be compared, or adopt each other. */
  get kind(): number {
    return 2 * METHODS.indexOf(this.start.method) + Number(this.start.isTransposed ?? false);
  }

  private get kernel(): Kernel {
    return this.memory.enter(this.slot);
  }

  /** Does at least this much work, and returns the work done. */
  advance(progress: number, work: number): number {
    return this.kernel.advance(this.search, progress, work);
  }

  estimate(): number {
    return this.kernel.estimate(this.search);
  }

  /** The cost of `bestPlan`, by the kernel's own sums. */
  bestCost(): number {
    return this.kernel.bestCost(this.search);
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
    return this.start.isTransposed ? transpose(plan) : plan;
  }

  /** Valid until any search next advances. */
  image(): MemoryImage {
    const bytes = this.memory.read(this.slot);
    return { kind: this.kind, bytes, search: Number(this.search), drawing: Number(this.drawing) };
  }

  /** Becomes a copy of another search of the same problem, and continues with other random numbers. */
  adopt(image: MemoryImage, seed: number): void {
    this.memory.write(this.slot, image.bytes);
    this.search = image.search as unknown as KernelSearch;
    this.drawing = image.drawing as unknown as Drawing;
    this.kernel.reseed(this.search, seed);
  }
}

function construct(kernel: Kernel, demand: Demand, start: Start, seed: number, haste: number): [KernelSearch, Drawing] {
  const bookings = kernel.newBookings(demand.hallSize, demand.dayCount, demand.bookingCount);
  demand.areas.forEach((areas, day) => areas.forEach((area, rank) => kernel.setArea(bookings, day, rank, area)));
  const drawing = kernel.newDrawing(bookings);
  const plan = start.plan && start.isTransposed ? transpose(start.plan) : start.plan;
  plan?.forEach((rooms, day) =>
    rooms.forEach(({ top, left, bottom, right }, booking) =>
      kernel.setRoom(drawing, day, demand.ranks[day][booking], top, left, bottom, right),
    ),
  );
  if (start.method === 'tree') return [kernel.newTreeSearch(bookings, drawing, seed), drawing];
  const strips = kernel.newStrips(start.widths.length);
  start.widths.forEach((width, strip) => kernel.setWidth(strips, strip, width));
  const newSearch = start.method === 'slide' ? kernel.newSlideSearch : kernel.newLinkSearch;
  return [newSearch(bookings, strips, plan ? drawing : null, seed, haste), drawing];
}
