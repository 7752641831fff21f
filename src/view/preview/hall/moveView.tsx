// How a hall shows what is held: an outline, and a card with the change in cost.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { segmentOf } from '../../../core/plan/partitions';
import { formatChange, signClass } from '../../common/numbers';
import { formatRanges } from '../../draw/billWording';
import { segmentPath } from '../../draw/drawHall';
import type { Box } from '../../draw/svg';
import { boxOf, type Frame } from '../../draw/viewport';
import { Line } from './Cards';
import type { Move } from './partitionEdit';
import type { HallPointer } from './useHallPointer';
import type { HallControls } from './useMove';

export interface MoveView {
  readonly cursor?: 'across' | 'down' | 'room';
  readonly outline?: JSX.Element;
  /** The card's content and its place, while something is held. */
  readonly lines?: JSX.Element;
  readonly box?: Box;
}

function MoveLines({ move }: { readonly move: Move }): JSX.Element {
  const { shortfallCost, partitionCost } = move.cost;
  const total = (
    <b class={signClass(shortfallCost + partitionCost)}>
      {l10n.t('Cost {0}', formatChange(shortfallCost + partitionCost))}{' '}
    </b>
  );
  if ('booking' in move) {
    if (move.onto === move.booking) return <b>{l10n.t('Swap booking {0} with…', move.booking)}</b>;
    return (
      <>
        {total}
        <Line label={l10n.t('Swap')} value={`#${move.booking} ↔ #${move.onto}`} />
      </>
    );
  }
  const { wall, to, allDays, standing } = move;
  return (
    <>
      {total}
      <Line label={wall.across ? 'i' : 'j'} value={`${wall.line} → ${to}`} />
      {allDays && <Line label={l10n.t('On days')} value={formatRanges(standing)} />}
      <Line label={l10n.t('Shortfall')} value={formatChange(shortfallCost)} />
      <Line label={l10n.t('Partitions')} value={formatChange(partitionCost)} />
      {!allDays && standing.length > 1 && (
        <Line label={l10n.t('Shift + drag or A: on all its {0} days', standing.length)} />
      )}
    </>
  );
}

export function moveView({ editing }: HallControls, pointer: HallPointer, frame: Frame): MoveView {
  const move = editing?.mover.dropped ? undefined : editing?.mover.move;
  const lines = move && <MoveLines move={move} />;
  if (move && 'booking' in move) {
    const boxes = [move.booking, move.onto].map((booking) => boxOf(frame, editing!.rooms[booking]));
    const outline = <g>{boxes.map((box) => box && <rect class="held-room" {...box} />)}</g>;
    return { cursor: 'room', outline, lines, box: boxes[1] };
  }
  const wall = move?.wall ?? pointer.grip;
  if (!wall) return {};
  const segment = segmentOf({ ...wall, line: move?.to ?? wall.line });
  return {
    cursor: wall.across ? 'across' : 'down',
    // An item of the bill is lit already.
    outline:
      move || !pointer.partition?.item ? <path class="held-partition" d={segmentPath(frame, segment)} /> : undefined,
    lines,
    box: move && boxOf(frame, segment),
  };
}
