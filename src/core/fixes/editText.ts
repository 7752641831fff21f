// Turns changed rooms into edits of the text. Only the numbers that change are touched, so the user's spacing stays.
import { costChange, isSameRoom, withChanges, type PlanEdit } from '../plan/planEdit';
import type { Room } from '../problem';
import { validDaysOf } from '../report/dayCosts';
import { findOverlaps } from '../report/geometry';
import type { RoomReport } from '../report/types';
import type { CheckedOutput, Edit } from './types';

const WRITTEN_ORDER = ['top', 'left', 'bottom', 'right'] as const;

/** The room's four numbers must be readable. */
export function rewriteRoom({ room, source }: RoomReport, changed: Room): Edit[] {
  const spans = source!.tokens();
  return WRITTEN_ORDER.flatMap((side, at) =>
    changed[side] === room![side] ? [] : [{ span: spans[at], text: String(changed[side]) }],
  );
}

/** Gives nothing if the edit was made for another text, and would no longer do what it says. */
export function editsFor({ problem, report }: CheckedOutput, { changes, saved }: PlanEdit): Edit[] | undefined {
  const days = validDaysOf(report);
  const isCurrent = changes.every(
    ({ day, booking, from }) => days[day]?.[booking] && isSameRoom(days[day][booking], from),
  );
  if (!isCurrent) return undefined;
  const overlaps = withChanges(days, changes).some(
    (rooms, day) => rooms !== days[day] && findOverlaps(rooms!).counts.some((count) => count > 0),
  );
  const { shortfallCost, partitionCost } = costChange(problem, days, changes);
  if (overlaps || shortfallCost + partitionCost + saved !== 0) return undefined;
  return changes.flatMap(({ day, booking, to }) => rewriteRoom(report.days[day].rooms[booking], to));
}
