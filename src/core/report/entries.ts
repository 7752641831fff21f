import type { Room } from '../problem';
import { spanOver } from '../text/span';
import type { Line, Token } from '../text/line';
import { isWellFormed, roomOf } from './geometry';
import { splitExtraText } from './textChecks';
import type { Span } from './types';

/** The text that stands for one room, right or wrong. */
export interface Entry {
  readonly span: Span;
  /** Gives its tokens, without the extra ones. */
  readonly source: { tokens(): readonly Token[] };
  /** Words before or after the four numbers. */
  readonly extra?: readonly Token[];
  readonly room: Room | undefined;
  readonly wellFormed: boolean;
}

export const entryOf = (tokens: readonly Token[], hallSize: number): Entry =>
  read(tokens, { tokens: () => tokens }, tokens[0], hallSize);

/** Keeps the line rather than its tokens, which are seldom needed again. */
export const entryOfLine = (line: Line, hallSize: number): Entry => read(line.tokens(), line, line, hallSize);

/** `fallback` is the span of a line that holds nothing but separators. */
function read(written: readonly Token[], source: Entry['source'], fallback: Span, hallSize: number): Entry {
  const split = splitExtraText(written, 4);
  const tokens = split?.numbers ?? written;
  const room = roomOf(tokens);
  return {
    span: spanOver(tokens[0] ?? fallback, tokens[tokens.length - 1] ?? fallback),
    source: split ? { tokens: () => split.numbers } : source,
    extra: split?.extra,
    room,
    wellFormed: room !== undefined && isWellFormed(room, hallSize),
  };
}

/** Cuts tokens into `count` entries. When they are not four each, one entry takes the difference and the rest stay in step. */
export function cutEntries(tokens: readonly Token[], count: number, hallSize: number): Entry[] {
  const excess = tokens.length - 4 * count;
  const entryAt = (start: number, length = 4): Entry => entryOf(tokens.slice(start, start + length), hallSize);
  let blamed = excess === 0 ? count : 0;
  while (blamed < count - 1 && entryAt(4 * blamed).wellFormed) blamed++;
  // A room that lacks a number borrows one, and may look sound until the next room.
  if (excess !== 0 && blamed > 0 && entryAt(4 * blamed + excess).wellFormed) blamed--;
  return Array.from({ length: count }, (_, at) =>
    at === blamed ? entryAt(4 * at, 4 + excess) : entryAt(4 * at + (at > blamed ? excess : 0)),
  );
}
