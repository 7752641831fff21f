import type { Stretch } from '../plan/partitions';
import type { PlanEdit } from '../plan/planEdit';

/** What a saving does. The command line prints `kind`, so its values never change. */
export type Idea =
  | { readonly kind: 'swap'; readonly booking: number; readonly other: number }
  | { readonly kind: 'keep-layout'; readonly keptDay: number }
  | ({ readonly kind: 'put-back' } & WallMove)
  | ({ readonly kind: 'widen' | 'stretch'; readonly booking: number } & WallMove);

export interface WallMove {
  readonly from: Stretch;
  /** The new line. */
  readonly to: number;
  /** Whether it pushes other partitions ahead of it, so that no room becomes short. */
  readonly pushes: boolean;
  /** Whether bookings then swap rooms, for the same reason. */
  readonly swaps: boolean;
}

/** A small change that keeps an answer valid and lowers its score by exactly `saved`. */
export type Saving = Idea &
  PlanEdit & {
    /** The day whose bill has the item that it avoids. */
    readonly day: number;
    /** The days that it changes. They may end with the day before `day`. */
    readonly firstDay: number;
    readonly lastDay: number;
    /** The days whose cost falls. The day after the last that changes may be one. */
    readonly cheaperDays: readonly number[];
  };
