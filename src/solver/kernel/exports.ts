// What the WebAssembly module offers. Outside it, the objects are only handles.
import { Bookings } from './bookings';
import { Drawing } from './drawing';
import { readStacks } from './link/read';
import { LinkSearch } from './link/search';
import { startingStacks } from './link/start';
import { Random } from './random';
import { Search } from './search';
import { readCuts } from './slide/read';
import { SlideSearch } from './slide/search';
import { startingCuts } from './slide/start';
import { Strips } from './strips';
import { TreeSearch } from './tree/search';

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

/** Sides count top, left, bottom, right. */
export function getSide(drawing: Drawing, day: i32, rank: i32, side: i32): i32 {
  return drawing.corners[drawing.at(day, rank) + side];
}

export function newSlideSearch(bookings: Bookings, strips: Strips, start: Drawing | null, seed: i32): Search {
  const cuts = start ? readCuts(bookings, strips, start) : startingCuts(bookings, strips);
  return new SlideSearch(bookings, cuts, new Random(seed));
}

export function newLinkSearch(bookings: Bookings, strips: Strips, start: Drawing | null, seed: i32): Search {
  const random = new Random(seed);
  return new LinkSearch(start ? readStacks(bookings, strips, start, random) : startingStacks(bookings, strips, random));
}

export function newTreeSearch(bookings: Bookings, start: Drawing, seed: i32): Search {
  return new TreeSearch(bookings, start, new Random(seed));
}

/** Advances until at least `moves` moves are made, and returns how many were. */
export function advance(search: Search, progress: f64, moves: i32): i32 {
  let made = 0;
  while (made < moves) made += search.advance(progress);
  return made;
}

export function outlook(search: Search): f64 {
  return search.outlook();
}

export function draw(search: Search, drawing: Drawing): void {
  search.draw(drawing);
}

export function reseed(search: Search, seed: i32): void {
  search.random.reseed(seed);
}
