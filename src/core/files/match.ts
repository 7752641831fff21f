// Which input an output answers. The editor and the command line both ask `match`, which changes nothing.
import { formatProblem } from '../text/format';
import type { Problem } from '../problem';
import type { InputStart } from './inputStart';
import { isDataName, isOutputFolder, likenessTo, nameOf, parentOf } from './names';
import { describeOtherInput, FIT_CHANCE, type OutputRooms } from './outputRooms';
import { shortlist } from './shortlist';

/** The inputs as one output sees them. Each list is likeliest first, and is asked for only when needed. */
export interface Inputs {
  /** The paths that the output's name points to directly. They need not exist. */
  readonly direct: readonly string[];
  nearbyFolders(): Promise<readonly string[]>;
  filesIn(folder: string): Promise<readonly string[]>;
  all(): Promise<readonly InputStart[]>;
  /** Nothing for a file that is no input, and no problem for an input with errors. */
  read(path: string): Promise<{ readonly problem?: Problem } | undefined>;
}

export interface Output {
  readonly path: string;
  readonly rooms: OutputRooms;
  /** If not, only its name can make it one, and nothing is searched. */
  readonly looksLikeOutput: boolean;
  /** Whether the user typed this text, starting from one whose input was certain. */
  readonly edited?: boolean;
  readonly chosen?: Kept;
  /** The input that the output had last. */
  readonly previous?: Kept & Pick<Match, 'by'>;
}

/** An input from earlier, and whether the output is still the text that it was chosen or found for. */
interface Kept {
  readonly path: string;
  readonly sameText?: boolean;
}

/** Why an output cannot be taken for an answer to an input. */
export type Doubt =
  /** The file was rewritten, and its new text neither confirms nor rules out the input that it had. */
  { readonly kind: 'guess' } | OtherInput;

/** `better` is the input that fits instead, if it was found. */
interface OtherInput {
  readonly kind: 'other-input';
  readonly reason?: string;
  readonly better?: string;
}

export interface Match {
  readonly path: string;
  readonly by: 'name' | 'content' | 'choice';
  /** Without one, the output answers this input. */
  readonly doubt?: Doubt;
}

interface Candidate {
  readonly path: string;
  /** Absent while the input has errors. */
  readonly problem?: Problem;
  /** A clear name holds even against the content. A possible one, as in `try2.txt`, may be a coincidence. */
  readonly nameMatch?: 'clear' | 'possible';
}

type ValidCandidate = Candidate & { readonly problem: Problem };

const MOST_NAMED = 12;
/** Shares of the booked area. Inputs of one seed but another free area differ in little but the shortfall. */
const SLIGHT_SHORTFALL = 0.001;
const HEAVY_SHORTFALL = 0.03;
/** Rooms that leave no shortfall must do so by chance less often than this. */
const COVER_CHANCE = 0.01;
const GUESS: Doubt = { kind: 'guess' };

export async function match(inputs: Inputs, output: Output): Promise<Match | undefined> {
  const { rooms, chosen, previous } = output;

  // 1. The user's choice. It gives way to an input that fits better, or to a new text of another size.
  if (chosen) {
    const { problem } = (await inputs.read(chosen.path)) ?? {};
    const other = problem && (await otherInputThan(problem, inputs, output));
    const choice = { path: chosen.path, by: 'choice' } as const;
    if (other?.better && chosen.sameText) return { ...choice, doubt: other };
    if (chosen.sameText || !other || (!other.better && rooms.hasSizeOf(problem))) {
      const isCertain = inputs.direct.includes(chosen.path) || stillAnswers(output, chosen, problem);
      return isCertain ? choice : { ...choice, doubt: other ?? GUESS };
    }
  }

  // 2. The name. Where several inputs have it, the content decides.
  for (const path of inputs.direct) {
    const input = await inputs.read(path);
    if (input && isSettled(rooms, input)) return { path, by: 'name' };
    if (input) break;
  }
  const named = await readAll(inputs, await namedAlike(inputs, output));
  const fitting = clearBest(rooms, named, 1, true);
  if (fitting) return { path: fitting.path, by: 'name' };
  const clearlyNamed = named.filter(({ nameMatch }) => nameMatch === 'clear');
  if (clearlyNamed.length > 0) {
    const { path, problem, isGuess } = likeliest(output, clearlyNamed);
    const other = problem && (await otherInputThan(problem, inputs, output));
    return { path, by: 'name', doubt: other ?? (isGuess ? GUESS : undefined) };
  }

  // 3. The content.
  const before = previous && (await inputs.read(previous.path));
  const kept = before && {
    path: previous.path,
    by: previous.by,
    doubt: stillAnswers(output, previous, before.problem) ? undefined : GUESS,
  };
  if (before && isSettled(rooms, before)) return kept;
  const { best, among, found = onlyOneCovered(rooms, best, among) } = await search(inputs, output, before?.problem);
  if (found) return { path: found.path, by: found.nameMatch === 'clear' ? 'name' : 'content' };

  // 4. An answer that is broken, or says too little, keeps its previous input or takes a distant one of its name.
  if (before?.problem && mayStillAnswer(output, before.problem)) return kept;
  const possible = [...named, ...best.filter(({ nameMatch }) => nameMatch === 'clear')]
    .filter(isValid)
    .filter(({ problem }) => fits(rooms, problem) || hasRoomsFor(rooms, problem));
  return possible.length > 0 && areCopies(possible) ? { path: possible[0].path, by: 'name' } : undefined;
}

const isValid = (candidate: Candidate): candidate is ValidCandidate => candidate.problem !== undefined;

const areCopies = (inputs: readonly { readonly problem: Problem }[]): boolean =>
  inputs.length < 2 || new Set(inputs.map(({ problem }) => formatProblem(problem))).size === 1;

const fits = (rooms: OutputRooms, problem: Problem): boolean => rooms.fitTo(problem).chance < FIT_CHANCE;

const hasRoomsFor = (rooms: OutputRooms, problem: Problem): boolean =>
  rooms.fitTo(problem).whole && !rooms.contradicts(problem);

/** Whether there is no reason to look further. An input with errors is being edited, and is waited for. */
function isSettled(rooms: OutputRooms, { problem }: { readonly problem?: Problem }): boolean {
  if (!problem) return true;
  const { whole, shortfall } = rooms.fitTo(problem);
  return whole && fits(rooms, problem) && shortfall <= HEAVY_SHORTFALL;
}

/** An earlier input holds for its text and for the user's edits. After a rewrite, the new text must speak for it. */
function stillAnswers({ rooms, edited }: Output, { sameText }: Kept, problem?: Problem): boolean {
  // A text without a room has the same errors for every input, and no cost.
  if (sameText || edited || !rooms.hasAnyRoom) return true;
  return !!problem && (fits(rooms, problem) || (rooms.hasSizeOf(problem) && rooms.fitTo(problem).shortfall === 0));
}

function mayStillAnswer({ rooms, edited, previous }: Output, problem: Problem): boolean {
  if (fits(rooms, problem)) return true;
  return edited || previous?.sameText ? !rooms.contradicts(problem) : !rooms.size && rooms.mayBeBrokenAnswerTo(problem);
}

async function readAll(inputs: Inputs, places: readonly Candidate[]): Promise<Candidate[]> {
  const files = await Promise.all(places.map(({ path }) => inputs.read(path)));
  return places.flatMap((place, at) => (files[at] ? { ...place, problem: files[at].problem } : []));
}

const isNumberOnly = (name: string): boolean => /^\d+(\.\D*)?$/.test(name);

/** A number is the case's when it is all of the name, or the file lies among outputs. In `try2.txt` it may count tries. */
function nameMatchOf(outputPath: string, likeness: number): Candidate['nameMatch'] {
  if (likeness === 0) return undefined;
  const isCase = isNumberOnly(nameOf(outputPath)) || isOutputFolder(nameOf(parentOf(outputPath)));
  return likeness === 2 || isCase ? 'clear' : 'possible';
}

/** The files near an output that have its name or its number. They are not read yet, so some may be no inputs. */
async function namedAlike(inputs: Inputs, { path: output, rooms, looksLikeOutput }: Output): Promise<Candidate[]> {
  const name = nameOf(output);
  const likeness = likenessTo(name);
  // `out/seed7.txt` may be left empty by a crash, but with other text in it, or as `err7.txt`, it is a log.
  const numberCounts = looksLikeOutput || isNumberOnly(name) || (rooms.isBlank && !/err|log/i.test(name));
  const folders = looksLikeOutput ? await inputs.nearbyFolders() : [...new Set(inputs.direct.map(parentOf))];
  const namedIn = async (folder: string): Promise<Candidate[]> =>
    (await inputs.filesIn(folder))
      .filter((file) => likeness(file) >= (numberCounts ? 1 : 2) && isDataName(file))
      .sort((a, b) => likeness(b) - likeness(a))
      .map((file) => ({ path: `${folder}/${file}`, nameMatch: nameMatchOf(output, likeness(file)) }));
  const others = (await Promise.all(folders.map(namedIn))).flat();
  const rest = others.filter(({ path }) => path !== output && !inputs.direct.includes(path)).slice(0, MOST_NAMED);
  return [...inputs.direct.map((path) => ({ path, nameMatch: 'clear' as const })), ...rest];
}

/** For inputs of the output's name of which none fits as a whole. A broken answer keeps the one that it had. */
function likeliest(output: Output, named: readonly Candidate[]): Candidate & { readonly isGuess?: boolean } {
  const { rooms, previous } = output;
  const valid = named.filter(isValid);
  const suited =
    valid.find(({ problem }) => fits(rooms, problem)) ?? valid.find(({ problem }) => hasRoomsFor(rooms, problem));
  const kept = rooms.size ? undefined : valid.find(({ path }) => path === previous?.path);
  if (suited || !previous || !kept || kept === named[0]) return suited ?? named[0];
  return { ...kept, isGuess: !stillAnswers(output, previous, kept.problem) };
}

/** Present if another input fits and this one plainly does not, or the rooms speak against this one. */
export async function otherInputThan(
  problem: Problem,
  inputs: Inputs,
  output: Output,
): Promise<OtherInput | undefined> {
  const { rooms, edited } = output;
  if (fits(rooms, problem) && (rooms.fitTo(problem).whole || !rooms.size)) return undefined;
  const { found } = await search(inputs, output, problem);
  const better = found && !areCopies([found, { problem }]) ? found.path : undefined;
  const isBeingTyped = edited && rooms.count < problem.dayCount * problem.bookingCount;
  const reason = isBeingTyped ? undefined : describeOtherInput(problem, rooms);
  return better || reason ? { kind: 'other-input', reason, better } : undefined;
}

/**
 * Looks at all inputs: `best` are the most promising `among` those of the output's size. If neither they nor the
 * `current` input fit, the output may be the first part of an answer to a larger one.
 */
async function search(
  inputs: Inputs,
  { path, rooms, looksLikeOutput }: Output,
  current?: Problem,
): Promise<{ best: Candidate[]; among: number; found?: ValidCandidate }> {
  const all = looksLikeOutput ? await inputs.all() : [];
  const readBest = (starts: readonly InputStart[]): Promise<Candidate[]> => {
    const best = shortlist(starts, rooms, nameOf(path));
    return readAll(
      inputs,
      best.map((each) => ({ path: each.path, nameMatch: nameMatchOf(path, each.likeness) })),
    );
  };
  const ofSize = all.filter((input) => rooms.mayHaveSizeOf(input));
  const best = await readBest(ofSize);
  let found = clearBest(rooms, best, ofSize.length, rooms.size !== undefined);
  if (!found && !(current && fits(rooms, current))) {
    const larger = all.filter((input) => rooms.mayBeStartFor(input));
    found = clearBest(rooms, await readBest(larger), larger.length, false);
  }
  return { best, among: ofSize.length, found };
}

/** The one input that fits, where copies count as one. If several do, only a name can tell them apart. */
function clearBest(
  rooms: OutputRooms,
  candidates: readonly Candidate[],
  among: number,
  wholeOnly: boolean,
): ValidCandidate | undefined {
  let fitting = candidates.filter(isValid).filter(({ problem }) => {
    const { whole, chance } = rooms.fitTo(problem);
    return (whole || !wholeOnly) && chance < FIT_CHANCE / among;
  });
  const shortfallOf = ({ problem }: ValidCandidate): number => rooms.fitTo(problem).shortfall;
  if (fitting.some((each) => shortfallOf(each) <= SLIGHT_SHORTFALL)) {
    fitting = fitting.filter((each) => shortfallOf(each) <= HEAVY_SHORTFALL);
  }
  return fitting[0]?.nameMatch || areCopies(fitting) ? fitting[0] : undefined;
}

/** A strong answer to a small, roomy input says little: it has no shortfall. That is enough if no other has its size. */
function onlyOneCovered(rooms: OutputRooms, candidates: readonly Candidate[], among: number): Candidate | undefined {
  const valid = candidates.filter(isValid);
  const [first] = valid;
  if (!first || valid.length < among || !rooms.hasSizeOf(first.problem)) return undefined;
  const { chance, shortfall } = rooms.fitTo(first.problem);
  return areCopies(valid) && shortfall === 0 && chance < COVER_CHANCE ? first : undefined;
}
