import type { Room } from '../problem';
import { spanOver } from '../text/span';
import type { Token } from '../text/tokens';
import { isWellFormed, roomOf } from './geometry';
import { splitExtraText } from './textChecks';
import type { Span } from './types';

/** The text that stands for one room, right or wrong. */
export interface Entry {
  readonly span: Span;
  readonly tokens: readonly Token[];
  /** Words before or after the four numbers. */
  readonly extra?: readonly Token[];
  readonly room: Room | undefined;
  readonly wellFormed: boolean;
}

/** `whole` is where the tokens stand, for a line that may have none. */
export function entryOf(written: readonly Token[], hallSize: number, whole: Span = written[0]): Entry {
  const split = splitExtraText(written, 4);
  const tokens = split?.numbers ?? written;
  const room = roomOf(tokens);
  return {
    span: spanOver(tokens[0] ?? whole, tokens[tokens.length - 1] ?? whole),
    tokens,
    extra: split?.extra,
    room,
    wellFormed: room !== undefined && isWellFormed(room, hallSize),
  };
}

/**
 * Cuts tokens into `count` entries. When they are not four each, the first entry that makes no sense takes the
 * difference, so that those after it stay in step.
 */
export function cutEntries(tokens: readonly Token[], count: number, hallSize: number): Entry[] {
  const entries: Entry[] = [];
  let excess = tokens.length - 4 * count;
  for (let at = 0; entries.length < count; at += 4) {
    let entry = entryOf(tokens.slice(at, at + 4), hallSize);
    if (excess !== 0 && (!entry.wellFormed || entries.length === count - 1)) {
      entry = entryOf(tokens.slice(at, at + 4 + excess), hallSize);
      at += excess;
      excess = 0;
    }
    entries.push(entry);
  }
  return entries;
}
