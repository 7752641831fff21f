import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { validDaysOf } from '../../../core/report/dayCosts';
import type { Wall } from '../../../core/plan/walls';
import type { Point } from '../../draw/geometry';
import { roomAt } from '../../draw/scene';
import { panned, wholeHall, zoomed, zoomedTo, type Viewport } from '../../draw/viewport';
import type { HallControls } from './useMove';
import { gripNear, snapLines } from './grip';
import { partitionAt, type PointedPartition } from './partitionAt';
import { daysOfWall } from './partitionEdit';

/** In pixels: how near a partition is grabbed, a press becomes a drag, and a drag snaps. */
const GRAB_REACH = 4;
const DRAG_THRESHOLD = 3;
const SNAP_REACH = 4;
/** One notch of a wheel zooms by about a third, and a pinch, which sends many small steps, smoothly. */
const ZOOM_PER_WHEEL_PIXEL = 0.01;
const LARGEST_WHEEL_STEP = 30;

/** Pixels from the hall's top left corner. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

interface Press extends Pixel {
  readonly viewport: Viewport;
  readonly days: HallControls['days'];
  /** What a drag from here moves. With neither, it pans. */
  readonly grip?: Wall;
  readonly booking?: number;
  dragging: boolean;
}

const moves = ({ grip, booking }: Press): boolean => grip !== undefined || booking !== undefined;

export interface HallPointer {
  readonly pixel?: Pixel;
  readonly booking?: number;
  readonly partition?: PointedPartition;
  readonly grip?: Wall;
  readonly handlers: JSX.DOMAttributes<HTMLDivElement>;
}

/** Hover, click, pan, zoom, and the dragging of walls and rooms. Rooms are found by geometry, however thin they are. */
export function useHallPointer(controls: HallControls, size: number): HallPointer {
  const { scene, viewport, editing } = controls;
  const { hallSize } = scene;
  const [pixel, setPixel] = useState<Pixel>();
  const press = useRef<Press>();
  const unitsPerPixel = viewport.span / size;

  const pixelOf = (event: MouseEvent): Pixel => {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const pointAt = ({ x, y }: Pixel): Point => ({
    i: viewport.top + y * unitsPerPixel,
    j: viewport.left + x * unitsPerPixel,
  });
  const gripAt = (at: Pixel): Wall | undefined =>
    editing && !editing.mover.dropped
      ? gripNear(editing.rooms, pointAt(at), GRAB_REACH * unitsPerPixel, hallSize)
      : undefined;

  const partitionNear = (at: Pixel): PointedPartition | undefined =>
    partitionAt(controls, pointAt(at), GRAB_REACH * unitsPerPixel);

  /** By the rooms as they were, since the scene shows a swap before it is made. */
  const bookingAt = (at: Pixel): number | undefined => {
    const { i, j } = pointAt(at);
    const rooms = editing && !editing.mover.dropped ? editing.rooms : [];
    const booking = rooms.findIndex(({ top, left, bottom, right }) => top <= i && i < bottom && left <= j && j < right);
    return booking < 0 ? undefined : booking;
  };

  const drag = (from: Press, to: Pixel, { altKey, shiftKey: allDays }: MouseEvent): void => {
    const { grip: wall, booking } = from;
    if (booking !== undefined) return editing?.mover.hold({ booking, onto: bookingAt(to) ?? booking });
    const [down, across] = [(to.y - from.y) * unitsPerPixel, (to.x - from.x) * unitsPerPixel];
    if (!wall) return controls.setViewport(panned(from.viewport, -down, -across, hallSize));
    const wanted = wall.line + (wall.across ? down : across);
    const moving = allDays ? daysOfWall(validDaysOf(controls), wall, hallSize) : [controls.day];
    const [snap] = (altKey ? [] : snapLines(controls.days, moving, wall, hallSize))
      .filter((line) => Math.abs(line - wanted) <= SNAP_REACH * unitsPerPixel)
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
    editing?.mover.hold({ wall, to: snap ?? wanted, allDays });
  };

  const handlers: HallPointer['handlers'] = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      const at = pixelOf(event);
      const grip = gripAt(at);
      const under = grip ? undefined : bookingAt(at);
      // Zoomed in, rooms fill the view, and a plain drag must still pan.
      const takesRoom = viewport.span >= hallSize || event.shiftKey || under === controls.booking;
      press.current = {
        ...at,
        viewport,
        days: controls.days,
        grip,
        booking: takesRoom ? under : undefined,
        dragging: false,
      };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const at = pixelOf(event);
      setPixel(at);
      const from = press.current;
      if (!from) return;
      // Escape, a new day or new text has ended the move under the pointer.
      if (moves(from) && (from.days !== controls.days || (from.dragging && !editing?.mover.move))) return;
      from.dragging ||= Math.hypot(at.x - from.x, at.y - from.y) > DRAG_THRESHOLD;
      if (from.dragging) drag(from, at, event);
    },
    onPointerUp(event) {
      const from = press.current;
      press.current = undefined;
      if (from?.dragging && moves(from)) editing?.mover.drop();
      if (!from || from.dragging) return;
      const item = partitionNear(pixelOf(event))?.item;
      const room = roomAt(scene, pointAt(pixelOf(event)));
      if (item) controls.bills.choose(item);
      else if (room) controls.open(room.booking);
      else controls.select(undefined);
    },
    onPointerCancel() {
      press.current = undefined;
      editing?.mover.cancel();
    },
    onPointerLeave: () => setPixel(undefined),
    onDblClick(event) {
      const room = roomAt(scene, pointAt(pixelOf(event)));
      const closer = room && zoomedTo(room.shape, hallSize);
      controls.setViewport(closer && closer.span < viewport.span ? closer : wholeHall(hallSize));
    },
    onWheel(event) {
      // The plain wheel is left to scroll the page.
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      const step = Math.sign(event.deltaY) * Math.min(LARGEST_WHEEL_STEP, Math.abs(event.deltaY));
      controls.setViewport(zoomed(viewport, Math.exp(-step * ZOOM_PER_WHEEL_PIXEL), hallSize, pointAt(pixelOf(event))));
    },
  };

  const hovering = pixel && !press.current?.dragging;
  const partition = hovering ? partitionNear(pixel) : undefined;
  return {
    pixel,
    partition,
    booking: hovering && !partition ? roomAt(scene, pointAt(pixel))?.booking : undefined,
    grip: hovering ? gripAt(pixel) : undefined,
    handlers,
  };
}
