import * as l10n from '@vscode/l10n';
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { readAnswerName, type AnswerName } from './storeLayout';
import { costOf } from '../../core/plan/cost';
import { isValidPlan } from '../../core/plan/validPlan';
import type { Problem } from '../../core/problem';
import { givesPlace, REFERENCE } from '../rating/place';
import type { Skipped } from '../rating/types';
import { readKeptInput, sha256 } from './inputs';
import { readIfThere } from '../../disk/ifThere';
import { readPlainPlan } from './plainForm';
import { namesIn, type Store } from './store';

// An answer's file is named by its score and checksum and never rewritten, and the lowest score counts.
// So processes that race need no lock: each adds its own file, and removes only files worse than one it has seen.
const checksum = (text: string): string => sha256(text).slice(0, 8);

export interface KeptAnswer extends AnswerName {
  readonly path: string;
}

interface KnownAnswers {
  readonly best?: KeptAnswer;
  /** This release's reference, or else the best one of another release. */
  readonly reference?: KeptAnswer;
  /** The kept input, if it has answers. */
  readonly problem?: Problem;
  /** The answers that were passed over, because they do not have the score that their names claim. */
  readonly damaged: readonly Skipped[];
}

/** What the names say, the best first. */
function namedAnswers(store: Store, key: string): KeptAnswer[] {
  const folder = store.inputFolder(key);
  const answers = namesIn(folder).flatMap((name) => {
    const named = readAnswerName(name);
    return named ? { ...named, path: join(folder, name) } : [];
  });
  // The order is total, so that two processes never each remove the answer that the other keeps.
  return answers.sort(
    (a, b) => a.score - b.score || Number(!a.solver) - Number(!b.solver) || (a.path < b.path ? -1 : 1),
  );
}

function hasItsScore(problem: Problem, { path, score }: KeptAnswer): boolean {
  const content = readIfThere(path);
  const plan = content && readPlainPlan(problem, content);
  return plan !== undefined && isValidPlan(problem, plan) && costOf(problem, plan).score === score;
}

/** No name is believed: an answer is scored before it is given. Those that it beats are not read. */
export function knownAnswers(store: Store, key: string, retries = 3): KnownAnswers {
  const named = namedAnswers(store, key);
  const problem = named.length ? readKeptInput(store, key) : undefined;
  // The next run on this input brings it back, and its answers with it.
  if (!problem) return { damaged: [] };

  const verdicts = new Map<KeptAnswer, boolean>();
  const isSound = (answer: KeptAnswer): boolean => {
    if (!verdicts.has(answer)) verdicts.set(answer, hasItsScore(problem, answer));
    return verdicts.get(answer)!;
  };
  const best = named.find(isSound);
  const reference =
    named.filter(({ solver }) => solver === REFERENCE.solver).find(isSound) ??
    named.filter(({ solver }) => givesPlace(solver)).find(isSound) ??
    named.filter(({ solver }) => solver).find(isSound);

  const unsound = named.filter((answer) => verdicts.get(answer) === false);
  // Another run has just replaced it with a better one.
  if (retries > 0 && unsound.some(({ path }) => !existsSync(path))) return knownAnswers(store, key, retries - 1);
  const damaged = unsound.map(({ path }) => ({
    path,
    message: l10n.t('{0}: this kept answer was changed or damaged, and is skipped.', relative(store.workspace, path)),
  }));
  return { best, reference, problem, damaged };
}

/** References stay, since another release may share the folder. So does a file that the user has changed. */
async function removeBeaten(store: Store, key: string): Promise<void> {
  const named = namedAnswers(store, key);
  const problem = named.length > 1 ? readKeptInput(store, key) : undefined;
  const [, ...beaten] = named.filter((answer) => problem && hasItsScore(problem, answer));
  // One that cannot be removed now does no harm, and goes next time.
  await Promise.allSettled(beaten.filter(({ solver }) => !solver).map(({ path }) => rm(path, { force: true })));
}

/** A valid answer in the contest's plain form. */
interface Answer {
  readonly text: string;
  readonly score: number;
}

async function addAnswer(store: Store, key: string, answer: Answer, flush: boolean, solver?: string): Promise<void> {
  const path = store.answerPath(key, { score: answer.score, checksum: checksum(answer.text), solver });
  await store.writeWhole(path, answer.text, flush).catch((error: unknown) => {
    // Windows cannot replace a file that is being read, and a file of this name has this content.
    if (!existsSync(path)) throw error;
  });
  await removeBeaten(store, key);
}

/** Keeps an answer if it is the best ever seen for its input. */
export async function keepAnswer(store: Store, key: string, answer: Answer): Promise<void> {
  const { best } = knownAnswers(store, key);
  if (!best || answer.score < best.score) await addAnswer(store, key, answer, best !== undefined);
}

export const keepReference = (store: Store, key: string, answer: Answer): Promise<void> =>
  addAnswer(store, key, answer, true, REFERENCE.solver);
