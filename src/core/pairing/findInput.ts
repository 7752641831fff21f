// The rules by which an output finds its input. The editor and the command line share them.
import { formatProblem } from '../format';
import type { Problem } from '../problem';
import { describeOtherInput, FIT_CHANCE, type OutputRooms } from './outputRooms';

/** An input that an output may answer. */
export interface Candidate {
  readonly path: string;
  /** Absent while the input has errors. */
  readonly problem?: Problem;
  /** A firm name holds even when the content speaks against it. A loose one, as in `try2.txt`, may be a coincidence. */
  readonly name?: 'firm' | 'loose';
}

/** Where candidates come from, cheapest first. Each list is likeliest first, and is asked for only when needed. */
export interface Candidates {
  /** The input that the user chose, and whether the output is still the text that it was chosen for. */
  readonly chosen?: Candidate & { readonly sameText: boolean };
  /** The input that the output's name points to most directly. */
  direct(): Promise<Candidate | undefined>;
  /** All nearby inputs with the output's name or number. */
  namesakes(): Promise<readonly Candidate[]>;
  /** The input that the output had last. It has a `name` if that was the reason. */
  previous(): Promise<Candidate | undefined>;
  /** The most promising inputs anywhere, and from how many they were picked. */
  search(): Promise<{ readonly best: readonly Candidate[]; readonly among: number }>;
}

export interface Pairing {
  readonly path: string;
  readonly by: 'name' | 'content' | 'choice';
  /** Present when the output seems to answer another input. `better` is that input, if it was found. */
  readonly doubt?: { readonly reason?: string; readonly better?: string };
}

/** Shares of the booked area. Inputs of one seed but another free area differ in little but the shortfall. */
const SLIGHT_SHORTFALL = 0.001;
const HEAVY_SHORTFALL = 0.03;
/** Rooms that leave no shortfall must do so by chance less often than this. */
const COVER_CHANCE = 0.01;

type Sound = Candidate & { readonly problem: Problem };

/** `edited` tells that the user is typing in the output, as against a program that has rewritten it. */
export async function findInput(
  rooms: OutputRooms,
  candidates: Candidates,
  edited = false,
): Promise<Pairing | undefined> {
  const { chosen } = candidates;

  // 1. The user's choice holds for the text that it was made for, and for edits of that text.
  if (chosen) {
    const pairing = await check(rooms, chosen, 'choice', candidates);
    const { reason, better } = pairing.doubt ?? {};
    if (chosen.sameText || !(better || (reason && !rooms.hasSizeOf(chosen.problem!)))) return pairing;
  }

  // 2. The name. Where several inputs have it, the content decides.
  const direct = await candidates.direct();
  if (direct && isSettled(rooms, direct)) return { path: direct.path, by: 'name' };
  const namesakes = await candidates.namesakes();
  const fitting = clearBest(rooms, namesakes, 1, true);
  if (fitting) return { path: fitting.path, by: 'name' };
  const firm = namesakes.filter(({ name }) => name === 'firm');
  const previous = await candidates.previous();
  if (firm.length > 0) return check(rooms, likeliest(rooms, firm, previous), 'name', candidates);

  // 3. The content.
  const asBefore: Pairing | undefined = previous && { path: previous.path, by: previous.name ? 'name' : 'content' };
  if (previous && isSettled(rooms, previous)) return asBefore;
  const { best, among } = await candidates.search();
  const found = clearBest(rooms, best, among) ?? onlyOneCovered(rooms, best, among);
  if (found) return { path: found.path, by: found.name === 'firm' ? 'name' : 'content' };

  // 4. An answer that is broken, or says too little, keeps its last input or takes a distant namesake.
  if (previous?.problem && mayStillAnswer(rooms, previous.problem, edited)) return asBefore;
  const named = [...namesakes, ...best.filter(({ name }) => name === 'firm')].filter(isSound);
  const possible = named.filter(({ problem }) => mayAnswer(rooms, problem));
  const isOnlyOne = possible.length > 0 && possible.every(({ problem }) => isSameProblem(problem, possible[0].problem));
  return isOnlyOne ? { path: possible[0].path, by: 'name' } : undefined;
}

const isSameProblem = (a: Problem, b: Problem): boolean => a === b || formatProblem(a) === formatProblem(b);

const isSound = (candidate: Candidate): candidate is Sound => candidate.problem !== undefined;

/** Whether there is no reason to look further. An input with errors is being edited, and is waited for. */
function isSettled(rooms: OutputRooms, { problem }: Candidate): boolean {
  if (!problem) return true;
  const { whole, chanceIsBelow, shortfall } = rooms.fitTo(problem);
  return whole && chanceIsBelow(FIT_CHANCE) && shortfall <= HEAVY_SHORTFALL;
}

/** Keeps an input, but says so if another fits and this one plainly does not. */
async function check(
  rooms: OutputRooms,
  candidate: Candidate,
  by: Pairing['by'],
  candidates: Candidates,
): Promise<Pairing> {
  const { path, problem } = candidate;
  if (!problem) return { path, by };
  const { whole, chanceIsBelow } = rooms.fitTo(problem);
  if (chanceIsBelow(FIT_CHANCE) && (whole || !rooms.size)) return { path, by };
  const { best, among } = await candidates.search();
  const better = clearBest(rooms, best, among);
  const reason = describeOtherInput(problem, rooms);
  const differs = better && !isSameProblem(better.problem, problem);
  return differs || reason ? { path, by, doubt: { reason, better: differs ? better.path : undefined } } : { path, by };
}

/** The one input that fits, where copies count as one. If several do, only a name can tell them apart. */
function clearBest(
  rooms: OutputRooms,
  candidates: readonly Candidate[],
  among: number,
  wholeOnly = rooms.size !== undefined,
): Sound | undefined {
  let fitting = candidates.filter(isSound).filter(({ problem }) => {
    const { whole, chanceIsBelow } = rooms.fitTo(problem);
    return (whole || !wholeOnly) && chanceIsBelow(FIT_CHANCE / among);
  });
  const shortfallOf = ({ problem }: Sound): number => rooms.fitTo(problem).shortfall;
  if (fitting.some((each) => shortfallOf(each) <= SLIGHT_SHORTFALL)) {
    fitting = fitting.filter((each) => shortfallOf(each) <= HEAVY_SHORTFALL);
  }
  const [first] = fitting;
  return first?.name || fitting.every(({ problem }) => isSameProblem(problem, first.problem)) ? first : undefined;
}

/** A strong answer to a small, roomy input says little: it has no shortfall. That is enough if no other has its size. */
function onlyOneCovered(rooms: OutputRooms, candidates: readonly Candidate[], among: number): Sound | undefined {
  const sound = candidates.filter(isSound);
  const [first] = sound;
  if (!first || sound.length < among || !rooms.hasSizeOf(first.problem)) return undefined;
  const { chanceIsBelow, shortfall } = rooms.fitTo(first.problem);
  const isOnlyOne = sound.every(({ problem }) => isSameProblem(problem, first.problem));
  return isOnlyOne && shortfall === 0 && chanceIsBelow(COVER_CHANCE) ? first : undefined;
}

/** For namesakes of which none fits as a whole. A file that a program has just emptied keeps the one that it had. */
function likeliest(rooms: OutputRooms, namesakes: readonly Candidate[], previous: Candidate | undefined): Candidate {
  const sound = namesakes.filter(isSound);
  return (
    sound.find(({ problem }) => rooms.fitTo(problem).chanceIsBelow(FIT_CHANCE)) ??
    sound.find(({ problem }) => rooms.fitTo(problem).whole && !rooms.contradicts(problem)) ??
    sound.find(({ path }) => !rooms.size && path === previous?.path) ??
    namesakes[0]
  );
}

function mayAnswer(rooms: OutputRooms, problem: Problem): boolean {
  const { whole, chanceIsBelow } = rooms.fitTo(problem);
  return chanceIsBelow(FIT_CHANCE) || (whole && !rooms.contradicts(problem));
}

const mayStillAnswer = (rooms: OutputRooms, problem: Problem, edited: boolean): boolean =>
  !rooms.size || rooms.fitTo(problem).chanceIsBelow(FIT_CHANCE) || (edited && !rooms.contradicts(problem));
