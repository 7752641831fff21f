import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Segment } from '../../../core/plan/partitions';
import { billOf, type BillItem } from '../../../core/report/bill';
import { AXIS } from '../../draw/drawAxes';
import { marksIn } from '../../draw/drawHall';
import { wellFormedRooms, type Layout } from '../../draw/layout';
import { sceneBefore, sceneOf } from '../../draw/scene';
import { showing, type Viewport } from '../../draw/viewport';
import { DayCost } from '../days/DayBar';
import { useSize } from '../hooks';
import { post } from '../host';
import type { HallContent } from '../messages';
import { isSaving, type Bills } from '../useBills';
import type { ViewProps } from '../viewState';
import { Hall } from './Hall';
import { Legend } from './Legend';
import { shapesOf } from './partitionAt';
import { useMove, type HallControls } from './useMove';

const NO_ITEMS: readonly BillItem[] = [];

/** In pixels: the line over each of two halls, the gap between them, and the smallest pair that also gets axes. */
const HEADING = 17;
const GAP = 6;
const SMALLEST_WITH_AXES = 480;
/** Two answers that would be smaller than this take turns at the full size. */
const SMALLEST_COMPARED = 330;

/** The side of the largest halls that fit, and whether two of them stand one above the other. */
function arrange(width: number, height: number, areTwo: boolean): { size: number; stacked: boolean; axes: boolean } {
  if (!areTwo) return { size: Math.min(width - AXIS.left, height - AXIS.top) - 1, stacked: false, axes: true };
  const beside = Math.min((width - GAP) / 2, height - HEADING);
  const above = Math.min(width, height / 2 - HEADING);
  const size = Math.floor(Math.max(beside, above)) - 1;
  const axes = size - AXIS.left >= SMALLEST_WITH_AXES;
  return { size: axes ? size - AXIS.left : size, stacked: above > beside, axes };
}

interface StageProps extends ViewProps {
  readonly content: HallContent;
  readonly layout: Layout;
  readonly bills: Bills;
  readonly playing: boolean;
  /** The partition that was chosen in the timeline, until something else is. */
  readonly segment?: Segment;
  readonly dropSegment: () => void;
}

/** The chosen day's hall: alone, or beside yesterday's or another answer's, with which it shares zoom and selection. */
export function Stage(props: StageProps): JSX.Element {
  const { content, layout, bills, playing, segment, view, update } = props;
  const { problem, other } = content;
  const { hallSize } = problem;
  const { day, booking, viewport } = view;
  const setViewport = (next: Viewport): void => update({ viewport: next.span < hallSize ? next : undefined });
  const select = (next: number | undefined): void => {
    bills.choose(undefined);
    props.dropSegment();
    update({ booking: next });
  };

  const mover = useMove(layout, day, problem);
  const editable = content.editable && layout.days[day].valid;
  const withYesterday = view.yesterday;
  const [ref, { width, height }] = useSize();
  const showsBoth = !!other && arrange(width, height, true).size >= SMALLEST_COMPARED;
  const { size, stacked, axes } = arrange(width, height, withYesterday || showsBoth);
  const side = view.tab === 'other' ? 'other' : 'own';
  const scene = useMemo(() => sceneOf(problem, layout.days, day), [problem, layout, day]);
  const edited = useMemo(() => {
    const { days } = mover;
    return days && { scene: sceneOf(problem, days, day), bill: billOf(problem, days, day) ?? NO_ITEMS };
  }, [mover.days]);
  const otherScene = useMemo(() => other && sceneOf(problem, other.days, day), [problem, other, day]);
  const yesterdayScene = useMemo(
    () => (withYesterday && day > 0 ? sceneBefore(problem, layout.days, day, scene) : undefined),
    [scene, withYesterday],
  );

  const selected = scene.rooms.find((room) => room.booking === booking)?.shape;
  const shownBooking = useRef(booking);
  useLayoutEffect(() => {
    // Only for a new selection: a view that comes back after a reload stays where it was.
    if (selected && booking !== shownBooking.current) setViewport(showing(viewport, selected, hallSize));
    shownBooking.current = booking;
  }, [booking]);
  useLayoutEffect(() => {
    const { chosen } = bills;
    if (chosen) props.dropSegment();
    if (!chosen || isSaving(chosen)) return;
    const shape = shapesOf(chosen, bills.own?.includes(chosen) ? scene : (otherScene ?? scene)).at(-1);
    if (shape) setViewport(showing(viewport, shape, hallSize));
  }, [bills.chosen]);

  useLayoutEffect(() => segment && setViewport(showing(viewport, segment, hallSize)), [segment]);

  const shared = { day, booking, viewport, setViewport, select, bills };
  const opener = (openedDay: number) => (opened: number) => {
    select(opened);
    post({ kind: 'revealRoom', day: openedDay, booking: opened });
  };
  const own: HallControls = {
    ...shared,
    scene,
    bill: bills.own ?? NO_ITEMS,
    ...edited,
    days: layout.days,
    editing: editable ? { rooms: wellFormedRooms(layout.days[day]), mover } : undefined,
    open: opener(day),
  };
  const column = (key: string, heading: JSX.Element | false, name: string, controls?: HallControls): JSX.Element => (
    <div
      class={key === side ? 'hall-column current' : 'hall-column'}
      key={key}
      onPointerDown={() => showsBoth && update({ tab: key === 'other' ? key : 'hall' })}
    >
      {heading && <p class="hall-heading">{heading}</p>}
      {controls ? (
        <Hall
          {...{ name, problem, controls, playing }}
          size={Math.max(1, size)}
          saving={key === 'other' ? undefined : bills.shownSaving}
          segment={key === side ? segment : undefined}
        />
      ) : (
        <p class="no-hall muted">{l10n.t('Day 0 has no day before it.')}</p>
      )}
    </div>
  );
  const headingOf = (shown: Layout): JSX.Element => (
    <>
      <span class="answer-name" title={shown.name}>
        {shown.name}
      </span>
      <DayCost layout={shown} day={day} />
    </>
  );

  const theirs: HallControls | undefined = other &&
    otherScene && { ...shared, scene: otherScene, bill: bills.other ?? NO_ITEMS, days: other.days, open: select };
  const [showsOwn, showsTheirs] = [showsBoth || side === 'own', showsBoth || side === 'other'];
  const drawn = [showsOwn && own, showsTheirs && theirs].flatMap((hall) =>
    hall ? marksIn(hall.scene, hall.bill) : [],
  );

  return (
    <>
      <div
        ref={ref}
        class={`halls${stacked ? ' stacked' : ''}${axes ? ' with-axes' : ''}`}
        style={{ '--hall': `${Math.max(1, size)}px` }}
      >
        {withYesterday &&
          column(
            'yesterday',
            <span>{day > 0 ? l10n.t('Yesterday, day {0}', day - 1) : l10n.t('Yesterday')}</span>,
            layout.name,
            yesterdayScene && {
              ...own,
              scene: yesterdayScene,
              day: day - 1,
              isYesterday: true,
              editing: undefined,
              open: opener(day - 1),
            },
          )}
        {showsOwn &&
          column(
            'own',
            showsBoth ? headingOf(layout) : withYesterday && <span>{l10n.t('Today, day {0}', day)}</span>,
            layout.name,
            own,
          )}
        {showsTheirs && other && column('other', showsBoth && headingOf(other), other.name, theirs)}
      </div>
      <Legend drawn={drawn} />
    </>
  );
}
