import { panned, wholeHall, zoomed, zoomedTo } from '../../draw/viewport';
import { ZOOM_STEP, type HallControls } from './useMove';
import { gripOn, type Side } from './grip';

const SIDES: readonly Side[] = ['right', 'bottom', 'left', 'top'];
const ARROWS: Record<string, readonly [down: number, across: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const LONG_MOVE = 10;
const PAN_SHARE = 0.2;

type Handler = (() => void) | undefined;

/** Takes hold of the selected room's next side that is a partition. */
function gripNextSide({ editing, booking, scene }: HallControls): void {
  if (!editing || booking === undefined || !editing.rooms[booking]) return;
  const { move } = editing.mover;
  const held = move && 'wall' in move ? move : undefined;
  const walls = SIDES.flatMap((side) => gripOn(editing.rooms, booking, side, scene.hallSize) ?? []);
  const at = walls.findIndex(({ across, line }) => across === held?.wall.across && line === held.wall.line);
  const wall = walls.at((at + 1) % walls.length);
  if (wall) editing.mover.hold({ wall, to: wall.line, allDays: held?.allDays ?? false });
}

function whileMoving({ key, shiftKey }: KeyboardEvent, { editing }: HallControls): Handler {
  const move = editing?.mover.move;
  if (!editing || !move || editing.mover.dropped) return undefined;
  const { mover, rooms } = editing;
  const arrow = ARROWS[key];
  if ('booking' in move) {
    if (arrow)
      return () => mover.hold({ ...move, onto: (move.onto + arrow[0] + arrow[1] + rooms.length) % rooms.length });
  } else if (arrow) {
    return () => mover.hold({ ...move, to: move.to + arrow[move.wall.across ? 0 : 1] * (shiftKey ? LONG_MOVE : 1) });
  } else if (key.toLowerCase() === 'a') return () => mover.hold({ ...move, allDays: !move.allDays });
  return { Enter: mover.drop, Escape: mover.cancel }[key];
}

function whileLooking({ key, shiftKey }: KeyboardEvent, controls: HallControls): Handler {
  const { scene, viewport, setViewport } = controls;
  const { rooms, hallSize } = scene;
  const arrow = ARROWS[key];
  if (arrow && shiftKey) {
    const distance = PAN_SHARE * viewport.span;
    return () => setViewport(panned(viewport, arrow[0] * distance, arrow[1] * distance, hallSize));
  }
  const index = rooms.findIndex(({ booking }) => booking === controls.booking);
  const room = rooms[index];
  const zoomIn = (): void => setViewport(zoomed(viewport, ZOOM_STEP, hallSize));
  const handlers: Record<string, Handler> = {
    arrowdown: () => controls.select(rooms[(index + 1) % rooms.length]?.booking),
    arrowup: () => controls.select(rooms.at(Math.max(0, index) - 1)?.booking),
    enter: room && (() => controls.open(room.booking)),
    escape: () => controls.select(undefined),
    z: room && (() => setViewport(zoomedTo(room.shape, hallSize))),
    m: () => gripNextSide(controls),
    s: room && (() => controls.editing?.mover.hold({ booking: room.booking, onto: room.booking })),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => setViewport(zoomed(viewport, 1 / ZOOM_STEP, hallSize)),
    '0': () => setViewport(wholeHall(hallSize)),
  };
  return handlers[key.toLowerCase()];
}

export function onHallKey(event: KeyboardEvent, controls: HallControls): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const handler = whileMoving(event, controls) ?? whileLooking(event, controls);
  if (!handler) return;
  event.preventDefault();
  // Or the editor would act on the key too.
  event.stopPropagation();
  handler();
}
