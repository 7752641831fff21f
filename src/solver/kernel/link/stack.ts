import { copy, greater, lesser, quotientUp } from '../integers';
import { Ints, ints, quotient } from '../machine/primitives';

/** Set in a room's entry when it stands beside the room before it, and not below. */
export const BESIDE = 1;
export const UNLINKED = 0;

/**
 * One strip on one day: rows of rooms from top to bottom. Cut `c` lies above row `c`, so cuts 0 and `rowCount` are
 * the hall's edges. Cuts have no positions, only links to the cuts of the neighbouring days that they coincide with.
 */
export class Stack {
  /** 0 while the strip is merged into a neighbour. */
  width: i32 = 0;
  roomCount: i32 = 0;
  /** `2 * rank`, plus `BESIDE`. */
  readonly rooms: Ints;
  /** The area booked. */
  load: i32 = 0;
  rowCount: i32 = 1;
  /** Each row's least height, squeezed so that they sum to at most the hall. */
  readonly heights: Ints;
  /** The area lost by that squeeze. */
  overflow: i32 = 0;
  /** The length of the partitions between rooms of one row. */
  dividers: i32 = 0;
  readonly linkBefore: Ints;
  readonly linkAfter: Ints;
  linksBefore: i32 = 0;
  linksAfter: i32 = 0;
  /** At `upper * (rowCount + 1) + lower`: the least distance between two cuts, given all days on the far side. */
  readonly gaps: Ints;
  /** The partition cost between this day and its neighbours. Up to date while the day is visited. */
  cost: i32 = 0;

  constructor(capacity: i32) {
    this.rooms = ints(capacity);
    this.heights = ints(capacity);
    this.linkBefore = ints(capacity + 1);
    this.linkAfter = ints(capacity + 1);
    this.gaps = ints((capacity + 1) * (capacity + 1));
  }

  takeRooms(other: Stack): void {
    this.width = other.width;
    this.roomCount = other.roomCount;
    copy(other.rooms, 0, this.rooms, 0, other.roomCount);
  }

  remove(place: i32): void {
    const rooms = this.rooms;
    const startsRow = (rooms[place] & BESIDE) == 0;
    this.roomCount--;
    for (let at = place; at < this.roomCount; at++) rooms[at] = rooms[at + 1];
    if (startsRow && place < this.roomCount) rooms[place] &= ~BESIDE;
  }

  insert(place: i32, entry: i32): void {
    const rooms = this.rooms;
    for (let at = this.roomCount++; at > place; at--) rooms[at] = rooms[at - 1];
    rooms[place] = entry;
  }

  /** The place after the row that holds `place`. */
  rowEnd(place: i32): i32 {
    do place++;
    while (place < this.roomCount && (this.rooms[place] & BESIDE) != 0);
    return place;
  }

  /** Works out the rows from the rooms, whose areas start at `areas[from]`. False if a row has too many to draw. */
  measure(areas: Ints, from: i32, hallSize: i32): boolean {
    const rooms = this.rooms;
    const width = this.width;
    let rows = 0;
    let load = 0;
    let total = 0;
    this.dividers = 0;
    this.heights[0] = 0;
    for (let place = 0; place < this.roomCount;) {
      const start = place;
      let area = areas[from + (rooms[place++] >> 1)];
      while (place < this.roomCount && (rooms[place] & BESIDE) != 0) area += areas[from + (rooms[place++] >> 1)];
      let height = greater(1, quotientUp(area, width));
      if (place - start > 1) {
        if (place - start > width) return false;
        height = this.fitRow(areas, from, start, place, height);
        this.dividers += (place - start - 1) * lesser(height, hallSize);
      }
      this.heights[rows++] = height;
      total += height;
      load += area;
    }
    this.rowCount = greater(1, rows);
    this.load = load;
    this.overflow = greater(0, total - hallSize) * width;
    if (total > hallSize) this.squeeze(total - hallSize);
    return true;
  }

  private fitRow(areas: Ints, from: i32, start: i32, end: i32, height: i32): i32 {
    while (true) {
      let excess = -this.width;
      for (let place = start; place < end; place++)
        excess += quotientUp(areas[from + (this.rooms[place] >> 1)], height);
      if (excess <= 0) return height;
      height += 1 + quotient(height, 4 * this.width);
    }
  }

  private squeeze(excess: i32): void {
    for (let row = this.rowCount - 1; excess > 0; row--) {
      const given = lesser(excess, this.heights[row] - 1);
      this.heights[row] -= given;
      excess -= given;
    }
  }
}
