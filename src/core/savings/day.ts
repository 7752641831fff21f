import { missingArea, SHORTFALL_RATE } from '../plan/cost';
import { coveredLength, partitionsOf, type Partitions, type Stretch } from '../plan/partitions';
import { roomArea, type Room } from '../problem';
import { lengthAlong, linksOf, wallsOf, type Direction, type Wall } from '../plan/walls';

/** One day's rooms, which never change. What follows from them is worked out when it is first needed. */
export class Day {
  readonly shortfallCost: number;
  private knownPartitions?: Partitions;
  private knownLeastShortfall?: number;
  private readonly knownWalls: Wall[][] = [];
  private readonly knownSlack = { [-1]: new Map<Wall, number>(), [1]: new Map<Wall, number>() };

  constructor(
    readonly rooms: readonly Room[],
    readonly requests: readonly number[],
    readonly hallSize: number,
  ) {
    let missing = 0;
    for (let booking = 0; booking < rooms.length; booking++) missing += this.missingArea(booking);
    this.shortfallCost = SHORTFALL_RATE * missing;
  }

  with(rooms: readonly Room[]): Day {
    return new Day(rooms, this.requests, this.hallSize);
  }

  missingArea(booking: number): number {
    return missingArea(this.rooms[booking], this.requests[booking]);
  }

  get partitions(): Partitions {
    return (this.knownPartitions ??= partitionsOf(this.rooms, this.hallSize));
  }

  /** The shortfall cost if the rooms were handed out by size, which is the best way. */
  get leastShortfallCost(): number {
    if (this.knownLeastShortfall !== undefined) return this.knownLeastShortfall;
    const areas = new Int32Array(this.rooms.map(roomArea)).sort();
    const requests = new Int32Array(this.requests).sort();
    let missing = 0;
    for (let rank = 0; rank < areas.length; rank++) missing += Math.max(0, requests[rank] - areas[rank]);
    return (this.knownLeastShortfall = SHORTFALL_RATE * missing);
  }

  walls(across: boolean): Wall[] {
    return (this.knownWalls[Number(across)] ??= wallsOf(this.rooms, across, this.hallSize));
  }

  covered(stretch: Stretch): number {
    return coveredLength(this.partitions, stretch, this.hallSize);
  }

  /** How far a wall can go, pushing others ahead of it, before a room lacks more area than it does now. */
  slack(wall: Wall, direction: Direction): number {
    const known = this.knownSlack[direction];
    let slack = known.get(wall);
    if (slack !== undefined) return slack;
    slack = wall.fixed ? 0 : direction > 0 ? this.hallSize - wall.line : wall.line;
    for (const { wall: next, booking } of linksOf(wall, direction)) {
      slack = Math.min(slack, this.spare(wall, next, booking) + this.slack(next, direction));
    }
    known.set(wall, slack);
    return slack;
  }

  /** Where walls go when some of them move by a distance that is within their slack. */
  pushed(walls: readonly Wall[], direction: Direction, distance: number): Map<Wall, number> {
    const lines = new Map<Wall, number>();
    const push = (wall: Wall, by: number): void => {
      if (by <= Math.abs((lines.get(wall) ?? wall.line) - wall.line)) return;
      lines.set(wall, wall.line + direction * by);
      for (const next of linksOf(wall, direction)) push(next.wall, by - this.spare(wall, next.wall, next.booking));
    };
    for (const wall of walls) push(wall, distance);
    return lines;
  }

  /** By how much two linked walls can come nearer at no cost. */
  spare(wall: Wall, next: Wall, booking?: number): number {
    const distance = Math.abs(next.line - wall.line);
    if (booking === undefined) return distance;
    const needed = Math.ceil(this.requests[booking] / lengthAlong(this.rooms[booking], wall.across));
    return Math.max(0, distance - Math.max(1, needed));
  }
}
