import type { Problem, Room } from '../problem';
import type { FindingCode } from './codes';
import type { Cause } from './sentences';

/** A stretch of text. Lines and columns count from 0, columns in UTF-16 units, and the end is excluded. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export type Severity = 'error' | 'warning' | 'note';

/** Something wrong with a file, or worth knowing about it. */
export interface Finding {
  readonly code: FindingCode;
  readonly severity: Severity;
  readonly message: string;
  /** The message as a code, for what a run records: an output's errors and its encoding. */
  readonly cause?: Cause;
  readonly span: Span;
  readonly day?: number;
  readonly booking?: number;
  readonly related?: { readonly span: Span; readonly message: string };
}

export interface InputReport {
  /** Absent when any finding is an error. */
  readonly problem?: Problem;
  readonly findings: readonly Finding[];
  /** Findings left out of the list, which is capped. */
  readonly hiddenFindings: number;
  /** Of `W`, `D` and `N`. It is empty without a problem, as is the next. */
  readonly headerSpans: readonly Span[];
  /** `areaSpans[day][booking]` */
  readonly areaSpans: readonly (readonly Span[])[];
}

export interface RoomReport {
  /** From the room's first number to its last. Empty for a room that is missing from the middle of the file. */
  readonly span: Span;
  /** The four numbers as written, possibly out of range or inverted. Absent when they cannot be read. */
  readonly room?: Room;
  /** Whether the room lies in the hall with its corners in order. It may still overlap another. */
  readonly wellFormed: boolean;
  /** Only an edit needs the spans of the room's numbers, so they are made when asked for. */
  readonly source?: { tokens(): readonly Span[] };
  /** A booking of the same day whose room shares area with this one. */
  readonly overlaps?: number;
}

export interface DayReport {
  readonly valid: boolean;
  /** By booking; shorter than the day when the file ends early. */
  readonly rooms: readonly RoomReport[];
  /** Absent when the day is invalid. */
  readonly shortfallCost?: number;
  /** Absent when this day or the one before is invalid. */
  readonly partitionCost?: number;
}

/** The first booking that has no room, in an output that ends early. */
export interface NextRoom {
  readonly day: number;
  readonly booking: number;
  /** The numbers of it that are written already, or else the end of the room before it. */
  readonly span: Span;
}

/** Everything known about an output. A webview gets it as a `Layout`. */
export interface Report {
  readonly valid: boolean;
  /** 0 when invalid. */
  readonly score: number;
  /** Totals over the days that have the figure. */
  readonly shortfallCost: number;
  readonly partitionCost: number;
  /** One for each day of the problem. */
  readonly days: readonly DayReport[];
  /** Present while the output is being typed or written. */
  readonly next?: NextRoom;
  readonly findings: readonly Finding[];
  /** Findings left out of the list, which is capped. */
  readonly hiddenFindings: number;
  /** All errors, the hidden ones included. */
  readonly errorCount: number;
}
