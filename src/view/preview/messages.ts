import type { PlanEdit } from '../../core/plan/planEdit';
import type { Problem } from '../../core/problem';
import type { Layout } from '../draw/layout';
import type { FramePlace } from '../gif/encodeFrame';

export interface SolveProgress {
  readonly running: boolean;
  readonly seconds: number;
  readonly scores: readonly (readonly [elapsedSeconds: number, score: number])[];
}

/** Present when the output is a run's record. */
export interface RecordContent {
  readonly caption?: string;
  /** Why the case got no score. */
  readonly failure?: string;
  /** Why this is not the answer of the program as it is now. */
  readonly outdated?: string;
  readonly hasStderr?: boolean;
}

export interface HallContent {
  readonly kind: 'hall';
  readonly inputName: string;
  /** How the output found its input. */
  readonly pairing?: string;
  readonly problem: Problem;
  /** The input has no output. `layout` is then the best answer that the runs have, if any. */
  readonly unsolved?: boolean;
  readonly layout?: Layout;
  /** What the layout is compared with. */
  readonly other?: Layout;
  /** Whether a comparison was asked for. If it cannot be shown, `notice` says why. */
  readonly comparing?: boolean;
  /** For a run's case, the best score of all runs on its input. */
  readonly bestKnown?: number;
  /** Why a file that should be shown is not. */
  readonly notice?: string;
  readonly solve?: SolveProgress;
  readonly record?: RecordContent;
  /** Whether the layout is a file that may be changed now. */
  readonly editable: boolean;
}

/** Stands in for the hall, and says why. */
export interface MessageContent {
  readonly kind: 'message';
  readonly message: string;
  readonly unpaired: boolean;
  /** The title of a choice of input that would settle a doubt about the output. */
  readonly offer?: string;
  readonly record?: RecordContent;
}

export type Content = HallContent | MessageContent;

/** What an exported page starts from. */
export interface PageData {
  readonly content: HallContent;
  readonly day: number;
}

export interface HallSelection {
  readonly day: number;
  readonly booking?: number;
}

/** What a picture of the preview has to show. */
export interface ShownView {
  readonly day: number;
  readonly yesterday: boolean;
  readonly msPerDay: number;
}

export type Action =
  | 'solve'
  | 'improve'
  | 'tidy'
  | 'getStarted'
  | 'compare'
  | 'stopComparing'
  | 'export'
  | 'selectInput'
  | 'takeOffer'
  | 'runCase'
  | 'showStderr'
  | 'undo'
  | 'redo'
  | 'save';

/** The editor's own note of what is shown. The page reads these two fields, and stores all for after a window reload. */
export interface SourceNote {
  readonly locked: boolean;
  readonly visit: number;
}

export interface ContentMessage {
  readonly kind: 'content';
  readonly content: Content;
  readonly source: SourceNote;
  /** False in a browser, where no program can be run. */
  readonly canRun: boolean;
  readonly selection?: HallSelection;
}

/** An SVG file, to be drawn as a PNG file or, with `frame`, as a part of a GIF file. */
export interface PictureJob {
  readonly svg: string;
  readonly frame?: FramePlace;
}

export type ToView =
  | ContentMessage
  | { readonly kind: 'select'; readonly selection: HallSelection; readonly visit: number }
  | { readonly kind: 'focus' }
  | { readonly kind: 'draw'; readonly id: number; readonly job: PictureJob };

/** What the user asks of the editor. */
export type Request =
  | { readonly kind: Action }
  | { readonly kind: 'revealRoom'; readonly day: number; readonly booking: number }
  | { readonly kind: 'revealLine'; readonly line: number }
  | { readonly kind: 'editRooms'; readonly edit: PlanEdit };

export type FromView =
  | Request
  | { readonly kind: 'ready' }
  /** `scrollsText` when the day was chosen in the page, and not in the text. */
  | { readonly kind: 'view'; readonly view: ShownView; readonly scrollsText: boolean }
  | { readonly kind: 'toggleLock' }
  /** In base 64; absent when it failed. */
  | { readonly kind: 'picture'; readonly id: number; readonly picture?: string };
