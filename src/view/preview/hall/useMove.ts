import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Problem, Room } from '../../../core/problem';
import type { BillItem } from '../../../core/report/bill';
import { validDaysOf } from '../../../core/report/dayCosts';
import type { DayLayout, Layout } from '../../draw/layout';
import type { Scene } from '../../draw/scene';
import type { Viewport } from '../../draw/viewport';
import { post } from '../host';
import type { Bills } from '../useBills';
import { daysAfter, moveOf, type HeldRoom, type HeldWall, type Move } from './partitionEdit';

export interface Mover {
  readonly move?: Move;
  /** The days as the move would leave them. */
  readonly days?: readonly DayLayout[];
  /** The move went to the editor. It stays on screen until the edited text comes back, so that nothing flickers. */
  readonly dropped: boolean;
  /** Takes hold of a wall or a room, or moves the one that is held. */
  hold(held: HeldWall | HeldRoom): void;
  readonly drop: () => void;
  readonly cancel: () => void;
}

/** What is being moved, by pointer or by keys. A new layout or another day ends the move. */
export function useMove(layout: Layout, day: number, problem: Problem): Mover {
  const [state, setState] = useState<{ layout: Layout; day: number; move: Move; dropped: boolean }>();
  const current = state?.layout === layout && state.day === day ? state : undefined;
  const move = current?.move;
  const cancel = (): void => setState(undefined);
  useLayoutEffect(cancel, [layout, day]);
  return {
    move,
    days: useMemo(() => move && daysAfter(layout.days, move.changes), [move]),
    dropped: current?.dropped ?? false,
    cancel,
    hold: (held) => setState({ layout, day, move: moveOf(problem, validDaysOf(layout), day, held), dropped: false }),
    drop() {
      if (!current?.move.changes.length) return cancel();
      const { changes, cost } = current.move;
      post({ kind: 'editRooms', edit: { changes, saved: -(cost.shortfallCost + cost.partitionCost) } });
      setState({ ...current, dropped: true });
    },
  };
}

/** What the pointer and the keys see of one drawn hall, and what they can do to it. */
export interface HallControls {
  readonly scene: Scene;
  readonly days: readonly DayLayout[];
  readonly day: number;
  /** The items that are drawn in this hall. */
  readonly bill: readonly BillItem[];
  readonly bills: Bills;
  /** This hall shows the day before the one that `bill` is for. */
  readonly isYesterday?: boolean;
  readonly booking?: number;
  readonly viewport: Viewport;
  /** Present where walls and rooms can be moved: on a valid day of an output that is open to editing. */
  readonly editing?: { readonly rooms: readonly Room[]; readonly mover: Mover };
  readonly setViewport: (viewport: Viewport) => void;
  select(booking: number | undefined): void;
  /** Selects a room and shows its line. */
  open(booking: number): void;
}

export const ZOOM_STEP = 2;
