import { costOf, type DayCost } from '../../../core/cost';
import type { Problem } from '../../../core/problem';
import { wellFormedRooms, type DayLayout } from '../../draw/layout';
import type { PartitionEdit } from '../messages';

export function withEdit(days: readonly DayLayout[], { day, sides, to }: PartitionEdit): DayLayout[] {
  const rooms = [...days[day].rooms];
  for (const { booking, side } of sides) {
    rooms[booking] = { ...rooms[booking], room: { ...rooms[booking].room!, [side]: to } };
  }
  return days.map((layout, index) => (index === day ? { ...layout, rooms } : layout));
}

/** By how much an edit changes each cost. It touches its own day and the next; an invalid neighbour is left out. */
export function costChange(problem: Problem, days: readonly DayLayout[], edit: PartitionEdit): DayCost {
  const near = [edit.day - 1, edit.day, edit.day + 1].filter((day) => days[day]?.valid);
  const part = { ...problem, dayCount: near.length, areas: near.map((day) => problem.areas[day]) };
  const [before, after] = [days, withEdit(days, edit)].map((all) =>
    costOf(
      part,
      near.map((day) => wellFormedRooms(all[day])),
    ),
  );
  return {
    shortfallCost: after.shortfallCost - before.shortfallCost,
    partitionCost: after.partitionCost - before.partitionCost,
  };
}
