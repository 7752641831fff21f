import { segmentOf, stretchOf, type Segment } from '../../core/plan/partitions';
import { roomArea } from '../../core/problem';
import type { BillItem } from '../../core/report/bill';
import { drawLabels } from './drawLabels';
import { separateRooms } from './drawRooms';
import { marksOf, type Marks } from './marks';
import type { Scene } from './scene';
import { atLeast, boxPath, rounded, tag, type Attributes, type TagContent } from './svg';
import { boxOf, type Frame } from './viewport';

/** Pictures under this many pixels a side have thin lines and no labels. */
const THUMBNAIL_SIZE = 140;
/** However small a mistake is, its mark takes this many pixels. */
const SMALLEST_MARK = 5;
/** Good answers change partitions a few units long, which to scale would be specks. */
const SHORTEST_CHANGE = 8;

/** The grid shows when a unit takes this many pixels. */
const SMALLEST_CELL = 10;

/** The length of each half of an arrow's head, in pixels. */
const ARROW_HEAD = 4;
/** Arrows take turns to stand this far along their partitions, clear of each other and of the rooms' numbers. */
const ARROW_PLACES = [0.2, 0.8, 0.3, 0.7, 0.1, 0.9];

/** The one drawing of a day, from (0, 0) to (size, size). It needs `drawPatterns` in the page. */
export function drawHall(
  scene: Scene,
  frame: Frame,
  bill: readonly BillItem[] = [],
  drawRooms = separateRooms,
): TagContent[] {
  const { size, palette } = frame;
  const isThumbnail = size < THUMBNAIL_SIZE;
  const weight = isThumbnail ? 0.5 : 1;
  const marks = marksOf(palette, weight);
  const square = { width: size, height: size };
  const rooms = scene.rooms.flatMap((room) => {
    const box = boxOf(frame, room.shape);
    return box ? [{ room, box }] : [];
  });
  const sound = rooms.filter(({ room }) => room.wellFormed);

  const covered = sound.map(({ box }) => boxPath(box)).join('');
  const lines = (kind: keyof Scene['partitions']): TagContent => {
    const shortest = kind === 'kept' ? 0 : SHORTEST_CHANGE * weight;
    const d = scene.partitions[kind].map((segment) => segmentPath(frame, segment, shortest)).join('');
    return d && tag('path', { class: kind, d, ...marks[kind] });
  };
  const arrows = bill
    .map((item, turn) => (item.kind === 'moved' ? arrowPath(frame, item.from, item.to, turn) : ''))
    .join('');
  const mistake = (shape: Segment, attributes: Attributes): TagContent => {
    const box = boxOf(frame, shape);
    return box ? tag('rect', { ...atLeast(SMALLEST_MARK, box), ...attributes }) : '';
  };

  return [
    tag('rect', { class: 'floor', ...square, ...marks.floor }),
    tag(
      'g',
      { 'shape-rendering': 'crispEdges' },
      tag('path', { d: covered, fill: palette.paper }),
      tag('g', { fill: marks.room.fill }, ...drawRooms(sound, marks)),
      isThumbnail ? '' : drawGrid(frame),
      lines('kept'),
      lines('removed'),
      lines('added'),
      tag('rect', { ...square, fill: 'none', stroke: palette.kept }),
    ),
    arrows && tag('path', { class: 'arrows', d: arrows, ...marks.moved }),
    ...scene.overlaps.map((shared) => mistake(shared, { class: 'overlap', ...marks.overlap })),
    ...scene.rooms
      .filter(({ wellFormed }) => !wellFormed)
      .map(({ booking, shape }) => mistake(shape, { class: 'bad-room', 'data-booking': booking, ...marks.bad })),
    isThumbnail ? '' : drawLabels(rooms, scene.partitions.removed, palette),
  ];
}

function drawGrid({ viewport: { top, left, span }, size, palette }: Frame): TagContent {
  const cell = size / span;
  if (cell < SMALLEST_CELL) return '';
  const places = (start: number): number[] =>
    Array.from({ length: Math.ceil(span) }, (_, at) => (Math.floor(start) + 1 + at - start) * cell)
      .map(rounded)
      .filter((place) => place < size);
  const d = [...places(top).map((y) => `M0 ${y}h${size}`), ...places(left).map((x) => `M${x} 0v${size}`)].join('');
  return tag('path', { class: 'grid', d, fill: 'none', stroke: palette.ink, 'stroke-opacity': 0.1 });
}

/** The marks that `drawHall` uses for a day. */
export function marksIn({ hallSize, rooms, overlaps, partitions }: Scene, bill: readonly BillItem[]): (keyof Marks)[] {
  const covered = rooms.reduce((sum, { wellFormed, shape }) => sum + (wellFormed ? roomArea(shape) : 0), 0);
  const isDrawn: Partial<Record<keyof Marks, boolean>> = {
    overlap: overlaps.length > 0,
    bad: rooms.some(({ wellFormed }) => !wellFormed),
    short: rooms.some(({ missingArea }) => missingArea > 0),
    added: partitions.added.length > 0,
    removed: partitions.removed.length > 0,
    moved: bill.some(({ kind }) => kind === 'moved'),
    kept: partitions.kept.length > 0,
    floor: covered - overlaps.reduce((sum, shared) => sum + roomArea(shared), 0) < hallSize ** 2,
  };
  return (Object.keys(isDrawn) as (keyof Marks)[]).filter((mark) => isDrawn[mark]);
}

/** A segment of fewer than `shortest` pixels is lengthened about its middle. */
export function segmentPath(frame: Frame, segment: Segment, shortest = 0): string {
  const box = boxOf(frame, segment);
  if (!box) return '';
  const { x, y, width, height } = atLeast(shortest, box);
  return segment.top === segment.bottom
    ? `M${rounded(x)} ${rounded(box.y)}h${rounded(width)}`
    : `M${rounded(box.x)} ${rounded(y)}v${rounded(height)}`;
}

/** The arrow from where a partition stood to where it stands, as far as that is in view. */
export function arrowPath(frame: Frame, from: Segment, to: Segment, turn: number): string {
  const [old, now] = [stretchOf(from), stretchOf(to)];
  const { top, left, span } = frame.viewport;
  const firstSeen = now.across ? left : top;
  const start = Math.max(old.start, now.start, firstSeen);
  const end = Math.min(old.end, now.end, firstSeen + span);
  if (start >= end) return '';
  const along = start + ARROW_PLACES[turn % ARROW_PLACES.length] * (end - start);
  const shaft = (a: number, b: number): Segment =>
    segmentOf({ across: !now.across, line: along, start: Math.min(a, b), end: Math.max(a, b) });
  const tip = boxOf(frame, shaft(now.line, now.line));
  const back = ARROW_HEAD * Math.sign(old.line - now.line);
  const head = now.across
    ? `m${-ARROW_HEAD} ${back}l${ARROW_HEAD} ${-back}l${ARROW_HEAD} ${back}`
    : `m${back} ${-ARROW_HEAD}l${-back} ${ARROW_HEAD}l${back} ${ARROW_HEAD}`;
  return segmentPath(frame, shaft(old.line, now.line)) + (tip ? `M${rounded(tip.x)} ${rounded(tip.y)}${head}` : '');
}
