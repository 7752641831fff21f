import type { Room } from '../problem';
import type { Entry } from './entries';
import type { RoomReport, Span } from './types';

/** Only an edit needs the spans of a room's numbers, so they are made when asked for. */
export class WrittenRoom implements RoomReport {
  readonly span: Span;
  readonly room: Room | undefined;
  readonly wellFormed: boolean;
  readonly #source: Entry['source'];

  constructor(
    entry: Entry,
    readonly overlaps: number | undefined,
    readonly missingArea: number,
  ) {
    this.span = entry.span;
    this.room = entry.room;
    this.wellFormed = entry.wellFormed;
    this.#source = entry.source;
  }

  get numberSpans(): readonly Span[] | undefined {
    return this.room && this.#source.tokens();
  }
}
