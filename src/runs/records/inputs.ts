import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { formatProblem } from '../../core/text/format';
import type { Problem } from '../../core/problem';
import { readIfThere } from '../../disk/ifThere';
import { readPlainProblem } from './plainForm';
import type { Store } from './store';

const KEY_DIGITS = 16;

export const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

const keyOf = (plainText: string | Uint8Array): string => sha256(plainText).slice(0, KEY_DIGITS);

/** Names an input by its content, and writes nothing. Encoding and spacing do not change the key. */
export const inputKey = (problem: Problem): string => keyOf(formatProblem(problem));

/** Keeps an input in the contest's plain form, and returns its key. */
export async function keepInput(store: Store, problem: Problem): Promise<string> {
  const text = formatProblem(problem);
  const key = keyOf(text);
  if (readIfThere(store.inputPath(key))?.toString() !== text) await store.writeWhole(store.inputPath(key), text);
  return key;
}

/** The kept input, unless it is missing or was changed. */
export function readKeptInput(store: Store, key: string): Problem | undefined {
  const bytes = readIfThere(store.inputPath(key));
  return bytes && keyOf(bytes) === key ? readPlainProblem(bytes) : undefined;
}

export const wasReferenceDeclined = (store: Store, key: string): boolean => existsSync(store.declinedPath(key));

/** Remembers that the user wants no reference for these inputs, so that it is offered only once. */
export async function declineReference(store: Store, cases: readonly { readonly input: string }[]): Promise<void> {
  for (const { input } of cases) await store.writeWhole(store.declinedPath(input), '');
}
