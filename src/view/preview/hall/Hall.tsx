import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Segment } from '../../../core/plan/partitions';
import type { Problem } from '../../../core/problem';
import type { Saving } from '../../../core/savings/types';
import { drawAxes } from '../../draw/drawAxes';
import { drawHall, segmentPath } from '../../draw/drawHall';
import { joinedRooms } from '../../draw/drawRooms';
import { boxOf } from '../../draw/viewport';
import { THEME_PALETTE } from '../../draw/palette';
import type { Box } from '../../draw/svg';
import { rendered } from '../rendered';
import { Card, PartitionLines, RoomLines } from './Cards';
import type { HallControls } from './useMove';
import { onHallKey } from './hallKeys';
import { ItemLight, Light, Motion, SavingLight } from './Overlays';
import { daysStanding } from './partitionAt';
import { roomFacts } from './roomFacts';
import { useHallPointer, type Pixel } from './useHallPointer';
import { moveView } from './moveView';

const middleOf = (box?: Box): Pixel | undefined => box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };

/** A selection's outline runs inside a room, or around a thin one, so that the room's partitions still show. */
function clearOfPartitions({ x, y, width, height }: Box): Box {
  const inset = Math.min(width, height) >= 28 ? 4 : -3;
  return { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
}

interface HallProps {
  readonly name: string;
  readonly problem: Problem;
  readonly controls: HallControls;
  readonly playing: boolean;
  /** Its side in pixels. */
  readonly size: number;
  readonly saving?: Saving;
  /** The partition that was chosen in the timeline. */
  readonly segment?: Segment;
}

/** One day of one answer, with what is selected, hovered or held drawn over it. */
export function Hall({ name, problem, controls, playing, size, saving, segment }: HallProps): JSX.Element {
  const { scene, viewport, day, booking, editing, bill, bills, isYesterday } = controls;
  const [usingKeys, setUsingKeys] = useState(false);
  const pointer = useHallPointer(controls, size);
  const frame = useMemo(
    () => ({ viewport, size, palette: THEME_PALETTE }),
    [size, viewport.top, viewport.left, viewport.span],
  );
  const axes = useMemo(() => rendered(drawAxes(frame)), [frame]);
  // Updating the elements is quicker than making new ones. But only new ones start their animation again.
  const drawing = useMemo(
    () => (
      <g key={playing ? day : 'still'}>{drawHall(scene, frame, isYesterday ? [] : bill, joinedRooms).map(rendered)}</g>
    ),
    [scene, frame, bill],
  );

  const { partition } = pointer;
  useLayoutEffect(() => {
    if (!partition?.item) return;
    bills.hover(partition.item);
    return () => bills.hover(undefined);
  }, [partition?.item]);
  const lit = bill.filter((item) => item === bills.hovered || item === bills.chosen);

  const [hovered, selected] = [pointer.booking, booking].map((wanted) => {
    const room = scene.rooms.find((candidate) => candidate.booking === wanted);
    return room && boxOf(frame, room.shape);
  });
  const roomLines = (shown?: number): JSX.Element | false =>
    shown !== undefined &&
    shown < problem.bookingCount && <RoomLines facts={roomFacts(scene, shown, problem.areas[day][shown])} />;

  const held = moveView(controls, pointer, frame);
  const partitionLines = partition && (
    <PartitionLines
      {...partition}
      bills={bills}
      days={daysStanding(controls.days, partition.segment, scene.hallSize)}
    />
  );
  const cardLines = held.lines ?? (usingKeys ? roomLines(booking) : (partitionLines ?? roomLines(pointer.booking)));
  const cardAt = usingKeys ? middleOf(held.box ?? selected) : pointer.pixel;

  return (
    <div
      class={isYesterday ? 'hall yesterday' : 'hall'}
      data-cursor={held.cursor ?? (viewport.span < scene.hallSize ? 'pan' : undefined)}
      tabIndex={0}
      role="application"
      aria-label={l10n.t('The hall on day {0} in {1}', day, name)}
      aria-describedby="hall-keys"
      {...pointer.handlers}
      onPointerMoveCapture={() => setUsingKeys(false)}
      onKeyDown={(event) => {
        if (!['Alt', 'Control', 'Meta', 'Shift'].includes(event.key)) setUsingKeys(true);
        onHallKey(event, controls);
      }}
      onBlur={() => {
        setUsingKeys(false);
        if (held.lines) editing?.mover.cancel();
      }}
    >
      <svg aria-hidden="true">
        {axes}
        {drawing}
        {playing && !isYesterday && <Motion key={day} bill={bill} frame={frame} />}
        {saving && <SavingLight {...{ saving, day, frame }} />}
        {lit.map((item) => (
          <ItemLight {...{ item, bill, scene, frame }} />
        ))}
        {segment && <Light shapes={[segment]} frame={frame} />}
        {partition && !partition.item && <path class="hovered-partition" d={segmentPath(frame, partition.segment)} />}
        {hovered && <rect class="hovered-room" {...hovered} />}
        {selected && <rect class="selected-room" data-selected={booking} rx={2} {...clearOfPartitions(selected)} />}
        {held.outline}
      </svg>
      {cardLines && cardAt && <Card at={cardAt}>{cardLines}</Card>}
      <div class="screen-reader-only" aria-live="polite" aria-atomic="true">
        {usingKeys && cardLines}
      </div>
    </div>
  );
}
