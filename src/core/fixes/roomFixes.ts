import * as l10n from '@vscode/l10n';
import { missingArea } from '../plan/cost';
import { formatRoom } from '../text/format';
import { costChange } from '../plan/planEdit';
import { roomArea, type Room } from '../problem';
import { validDaysOf } from '../report/dayCosts';
import { clampedToHall, withCornersInOrder } from '../report/geometry';
import type { Finding, RoomReport } from '../report/types';
import { rewriteRoom } from './editText';
import { enlargements, freeParts } from './freeFloor';
import type { CheckedOutput, Fix, FixSource } from './types';

/** A room whose four numbers could be read, with its surroundings. */
interface Target extends CheckedOutput {
  readonly day: number;
  readonly booking: number;
  readonly written: RoomReport;
  readonly room: Room;
}

function targetOf({ day, booking }: Pick<Finding, 'day' | 'booking'>, { output }: FixSource): Target | undefined {
  if (!output || day === undefined || booking === undefined) return undefined;
  const written = output.report.days[day].rooms[booking];
  return written.room && { ...output, day, booking, written, room: written.room };
}

const neighboursOf = ({ report, day, written }: Target): Room[] =>
  report.days[day].rooms.flatMap((other) => (other !== written && other.wellFormed && other.room ? [other.room] : []));

const rewrite = (title: string, { written }: Target, changed: Room): Fix => ({
  title,
  edits: rewriteRoom(written, changed),
});

export function swapCorners(finding: Finding, source: FixSource): Fix[] {
  const target = targetOf(finding, source);
  if (!target) return [];
  const swapped = withCornersInOrder(target.room);
  return [rewrite(l10n.t('Swap the corners: {0}', formatRoom(swapped)), target, swapped)];
}

export function clampToHall(finding: Finding, source: FixSource): Fix[] {
  const target = targetOf(finding, source);
  if (!target) return [];
  const clamped = clampedToHall(target.room, target.problem.hallSize);
  return roomArea(clamped) === 0
    ? []
    : [rewrite(l10n.t('Clamp to the hall: {0}', formatRoom(clamped)), target, clamped)];
}

/** Either room may give way. The one that loses less of what its booking asks for comes first. */
export function trimOverlap(finding: Finding, source: FixSource): Fix[] {
  const own = targetOf(finding, source);
  const other = own && targetOf({ day: own.day, booking: own.written.overlaps }, source);
  if (!own || !other) return [];
  return [own, other]
    .flatMap((target) => {
      const [trimmed] = freeParts(target.room, neighboursOf(target));
      if (!trimmed) return [];
      const request = target.problem.areas[target.day][target.booking];
      const loss = missingArea(trimmed, request) - missingArea(target.room, request);
      const title = l10n.t('Trim the room of booking {0}: {1}', target.booking, formatRoom(trimmed));
      return [{ loss, fix: rewrite(title, target, trimmed) }];
    })
    .sort((a, b) => a.loss - b.loss)
    .map(({ fix }) => fix);
}

/** Of the ways to meet the booking in full, takes the one that moves the least partition. */
export function growRoom(finding: Finding, source: FixSource): Fix[] {
  const target = targetOf(finding, source);
  // Floor is only known to be free when every room of the day has a place.
  if (!target?.report.days[target.day].valid) return [];
  const { problem, day, booking, room } = target;
  const days = validDaysOf(target.report);
  const [best] = enlargements(room, problem.areas[day][booking], neighboursOf(target), problem.hallSize)
    .map((grown) => ({
      grown,
      cost: costChange(problem, days, [{ day, booking, from: room, to: grown }]).partitionCost,
    }))
    .sort((a, b) => a.cost - b.cost || roomArea(a.grown) - roomArea(b.grown));
  return best
    ? [rewrite(l10n.t('Grow the room into free floor: {0}', formatRoom(best.grown)), target, best.grown)]
    : [];
}
