import * as l10n from '@vscode/l10n';
import { closeSync, constants, existsSync, openSync, writeSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { readAnswerName, type AnswerName } from '../../core/files/storeLayout';
import { reportOutputBytes } from '../../core/report/output';
import { givesPlace, REFERENCE } from '../rating/place';
import type { Skipped } from '../rating/types';
import { readKeptInput, sha256 } from './inputs';
import { readIfThere, unlessItFails } from '../../disk/ifThere';
import { namesIn, type Store } from './store';

// An answer's file is named by its score and checksum and never rewritten, and the lowest score counts.
// So processes that race need no lock: each adds its own file, and removes only files worse than one it has seen.
const checksum = (content: string | Uint8Array): string => sha256(content).slice(0, 8);

export interface KeptAnswer extends AnswerName {
  readonly path: string;
}

export interface KnownAnswers {
  readonly best?: KeptAnswer;
  /** This release's reference, or else the best one of another release. */
  readonly reference?: KeptAnswer;
  readonly all: readonly KeptAnswer[];
  readonly damaged: readonly Skipped[];
}

/** In a copied workspace the file could be a link to one of the user's. */
const APPEND_NOT_TO_LINK = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | constants.O_NOFOLLOW;

/**
 * Scoring takes milliseconds, so it is done once for each name. A note that is lost only makes it happen again.
 * Synchronous, so that the notes of answers that come together cannot overwrite each other.
 */
function noteChecked(store: Store, key: string, name: string): void {
  const file = unlessItFails(() => openSync(store.checkedNamesPath(key), APPEND_NOT_TO_LINK));
  if (file === undefined) return;
  unlessItFails(() => writeSync(file, `${name}\n`));
  unlessItFails(() => closeSync(file));
}

/** Only the answers that have the checksum and the score which their names claim. */
export function knownAnswers(store: Store, key: string, retries = 3): KnownAnswers {
  const all: KeptAnswer[] = [];
  const damaged: Skipped[] = [];
  let checked: string[] | undefined;
  for (const name of namesIn(store.inputFolder(key))) {
    const named = readAnswerName(name);
    if (!named) continue;
    const path = join(store.inputFolder(key), name);
    const content = readIfThere(path);
    // Another run has just replaced it with a better one.
    if (!content && !existsSync(path) && retries > 0) return knownAnswers(store, key, retries - 1);
    let isSound = content && checksum(content) === named.checksum;
    checked ??= String(readIfThere(store.checkedNamesPath(key))).split('\n');
    if (content && isSound && !checked.includes(name)) {
      const problem = readKeptInput(store, key);
      // The next run on this input brings it back.
      if (!problem) continue;
      isSound = reportOutputBytes(problem, content).score === named.score;
      if (isSound) noteChecked(store, key, name);
    }
    if (isSound) {
      all.push({ ...named, path });
    } else {
      const shown = relative(store.workspace, path);
      damaged.push({ path, message: l10n.t('{0}: this kept answer was changed or damaged, and is skipped.', shown) });
    }
  }
  // The order is total, so that two processes never each remove the answer that the other keeps.
  all.sort((a, b) => a.score - b.score || Number(!a.solver) - Number(!b.solver) || (a.path < b.path ? -1 : 1));
  const reference =
    all.find(({ solver }) => solver === REFERENCE.solver) ??
    all.find(({ solver }) => givesPlace(solver)) ??
    all.find(({ solver }) => solver);
  return { best: all[0], reference, all, damaged };
}

/** A valid answer in the contest's plain form. */
interface Answer {
  readonly text: string;
  readonly score: number;
}

async function addAnswer(store: Store, key: string, answer: Answer, flush: boolean, solver?: string): Promise<void> {
  const path = store.answerPath(key, { score: answer.score, checksum: checksum(answer.text), solver });
  noteChecked(store, key, basename(path));
  await store.writeWhole(path, answer.text, flush).catch((error: unknown) => {
    // Windows cannot replace a file that is being read, and a file of this name has this content.
    if (!existsSync(path)) throw error;
  });
  // References stay, since another release may share the folder.
  const beaten = knownAnswers(store, key)
    .all.slice(1)
    .filter(({ solver }) => !solver);
  // One that cannot be removed now does no harm, and goes next time.
  await Promise.allSettled(beaten.map((answer) => rm(answer.path, { force: true })));
}

/** Keeps an answer if it is the best ever seen for its input. */
export async function keepAnswer(store: Store, key: string, answer: Answer): Promise<void> {
  const { best } = knownAnswers(store, key);
  if (!best || answer.score < best.score) await addAnswer(store, key, answer, best !== undefined);
}

export const keepReference = (store: Store, key: string, answer: Answer): Promise<void> =>
  addAnswer(store, key, answer, true, REFERENCE.solver);
