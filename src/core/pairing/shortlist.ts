// Picks, by their first days and their names, the few inputs that are worth reading in full.
import type { Misses } from './chance';
import type { IndexedInput } from './inputIndex';
import { likenessTo } from './names';
import type { OutputRooms } from './outputRooms';

/** How many inputs of one size each measure of fit nominates. */
const NOMINEES = 3;
/** A nominee that misses this many times less than the last one spares reading the others. */
const OUTSTANDING = 2.5;

export interface Shortlist {
  /** In their given order, but with namesakes first. */
  readonly best: readonly { readonly path: string; readonly likeness: number }[];
  /** From how many they were picked. */
  readonly among: number;
}

/** An input's place in the list, and the value that it is ranked by. */
interface Nominee {
  readonly at: number;
  readonly value: number;
}

/** Keeps the least values, in order; the earlier input wins a tie. Returns the value that the next one must be below. */
function nominate(nominees: Nominee[], nominee: Nominee): number {
  nominees.push(nominee);
  nominees.sort((a, b) => a.value - b.value).splice(NOMINEES);
  return nominees[NOMINEES - 1]?.value ?? Infinity;
}

/** The nominees of each way to miss. */
function nomineesByFit(inputs: readonly IndexedInput[], rooms: OutputRooms): Nominee[][] {
  const byWay: Nominee[][] = [[], [], []];
  const bounds: Misses = [Infinity, Infinity, Infinity];
  for (let at = 0; at < inputs.length; at++) {
    const misses = rooms.missesOfStart(inputs[at], bounds);
    for (let way = 0; way < 3; way++) {
      if (misses[way] < bounds[way]) bounds[way] = nominate(byWay[way], { at, value: misses[way] });
    }
  }
  return byWay;
}

function placesByFit(inputs: readonly IndexedInput[], rooms: OutputRooms): number[] {
  if (inputs.length <= 3 * NOMINEES) return [...inputs.keys()];
  const byWay = nomineesByFit(inputs, rooms);
  // The shortfall singles out no input, as any roomy one has none.
  const outstanding = byWay
    .slice(1)
    .flatMap((nominees) => nominees.filter(({ value }) => OUTSTANDING * value < nominees.at(-1)!.value));
  return (outstanding.length > 0 ? outstanding : byWay.flat()).map(({ at }) => at);
}

export function shortlist(inputs: readonly IndexedInput[], rooms: OutputRooms, outputName: string): Shortlist {
  const ofSize = inputs.filter((input) => rooms.mayHaveSizeOf(input));
  const likenessOf = likenessTo(outputName);
  const likeness = ofSize.map(({ name }) => likenessOf(name));
  const named: Nominee[] = [];
  likeness.forEach((value, at) => value > 0 && nominate(named, { at, value: -value }));
  const best = [...new Set([...placesByFit(ofSize, rooms), ...named.map(({ at }) => at)])]
    .sort((a, b) => likeness[b] - likeness[a] || a - b)
    .map((at) => ({ path: ofSize[at].path, likeness: likeness[at] }));
  return { best, among: ofSize.length };
}
