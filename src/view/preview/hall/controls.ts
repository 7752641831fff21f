import type { Room } from '../../../core/problem';
import type { DayLayout } from '../../draw/layout';
import type { Scene } from '../../draw/scene';
import type { Viewport } from '../../draw/viewport';
import type { Mover } from './useMove';

/** What the pointer and the keys see of one drawn hall, and what they can do to it. */
export interface HallControls {
  readonly scene: Scene;
  readonly days: readonly DayLayout[];
  readonly day: number;
  readonly booking?: number;
  readonly viewport: Viewport;
  /** Present where partitions can be moved: on a valid day of an output that is open to editing. */
  readonly editing?: { readonly rooms: readonly Room[]; readonly mover: Mover };
  setViewport(viewport: Viewport): void;
  select(booking: number | undefined): void;
  /** Selects a room and shows its line. */
  open(booking: number): void;
}

export const ZOOM_STEP = 2;
