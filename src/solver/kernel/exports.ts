// These are the functions of the WebAssembly module. JavaScript sees each object only as an address.
import { LinkSearch } from './link/search';
import { readStacks, startStacks } from './link/start';
import { LinkState } from './link/state';
import { Bookings, Drawing, Strips } from './model';
import { Outliers } from './outliers';
import { Random } from './random';
import { Search } from './search';
import { Cuts } from './slide/cuts';
import { SlideSearch } from './slide/search';
import { readCuts } from './slide/start';
import { TreeSearch } from './tree/search';

export { freeAll, usedBytes } from './machine/primitives';

export function newBookings(hallSize: i32, dayCount: i32, count: i32): Bookings {
  return new Bookings(hallSize, dayCount, count);
}

export function setArea(bookings: Bookings, day: i32, rank: i32, area: i32): void {
  bookings.area[day * bookings.stride + rank] = area;
}

export function newStrips(count: i32): Strips {
  return new Strips(count);
}

export function setWidth(strips: Strips, strip: i32, width: i32): void {
  strips.widths[strip] = width;
}

export function newDrawing(bookings: Bookings): Drawing {
  return new Drawing(bookings);
}

export function setRoom(drawing: Drawing, day: i32, rank: i32, top: i32, left: i32, bottom: i32, right: i32): void {
  drawing.put(day, rank, top, left, bottom, right);
}

/** `side` is 0 for the top, 1 for the left, 2 for the bottom and 3 for the right. */
export function getSide(drawing: Drawing, day: i32, rank: i32, side: i32): i32 {
  return drawing.corners[drawing.at(day, rank) + side];
}

export function newSlideSearch(
  bookings: Bookings,
  strips: Strips,
  start: Drawing | null,
  seed: i32,
  haste: f64,
): Search {
  const cuts = new Cuts(bookings, strips, new Outliers(bookings, strips, start));
  if (start) readCuts(bookings, cuts, start);
  return new SlideSearch(bookings, cuts, start == null, new Random(seed), haste);
}

export function newLinkSearch(
  bookings: Bookings,
  strips: Strips,
  start: Drawing | null,
  seed: i32,
  haste: f64,
): Search {
  const state = new LinkState(bookings, strips, new Outliers(bookings, strips, start), new Random(seed), haste);
  if (start) readStacks(state, strips, start);
  else startStacks(state);
  return new LinkSearch(state, haste);
}

export function newTreeSearch(bookings: Bookings, start: Drawing, seed: i32): Search {
  return new TreeSearch(bookings, start, new Random(seed));
}

/** Does at least this much work, and returns the work done. `Search.advance` explains the unit. */
export function advance(search: Search, progress: f64, work: i32): i32 {
  let done = 0;
  while (done < work) done += search.advance(progress);
  return done;
}

export function estimate(search: Search): f64 {
  return search.estimate();
}

export function bestCost(search: Search): f64 {
  return search.bestCost;
}

export function draw(search: Search, drawing: Drawing): void {
  search.draw(drawing);
}

export function reseed(search: Search, seed: i32): void {
  search.random.reseed(seed);
}

// These three differ from JavaScript's in the last bit, which can decide a tie. The test that compares the two builds
// lends them to JavaScript.

export function pow(base: f64, exponent: f64): f64 {
  return Math.pow(base, exponent);
}

export function exp(value: f64): f64 {
  return Math.exp(value);
}

export function log(value: f64): f64 {
  return Math.log(value);
}
