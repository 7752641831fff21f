import { useLayoutEffect, useState } from 'preact/hooks';
import { clamp } from '../../draw/geometry';
import type { Layout } from '../../draw/layout';
import { post } from '../host';
import type { PartitionEdit } from '../messages';
import type { Grip } from './grip';

export interface Move {
  readonly grip: Grip;
  readonly edit: PartitionEdit;
  /** Sent to the editor. It stays on screen until the edited text comes back, so that nothing flickers. */
  readonly dropped: boolean;
}

export interface Mover {
  readonly move?: Move;
  /** Takes hold of a partition, or moves the one that is held, as near to `position` as it can go. */
  moveTo(grip: Grip, position: number): void;
  drop(): void;
  cancel(): void;
}

/** The partition that is being moved, by pointer or by keys. A new layout or another day ends the move. */
export function useMove(layout: Layout, day: number): Mover {
  const [held, setHeld] = useState<Move & { readonly layout: Layout }>();
  const move = held?.layout === layout && held.edit.day === day ? held : undefined;
  const cancel = (): void => setHeld(undefined);
  useLayoutEffect(cancel, [layout, day]);
  return {
    move,
    cancel,
    moveTo(grip, position) {
      const to = clamp(Math.round(position), grip.lowest, grip.highest);
      setHeld({ layout, grip, edit: { day, sides: grip.sides, from: grip.position, to }, dropped: false });
    },
    drop() {
      if (!move || move.edit.to === move.edit.from) return cancel();
      post({ kind: 'edit', edit: move.edit });
      setHeld({ ...move, dropped: true });
    },
  };
}
