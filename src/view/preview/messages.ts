import type { PlanEdit } from '../../core/plan/planEdit';
import type { Problem } from '../../core/problem';
import type { BestKnown } from '../../core/solving/bestKnown';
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

/** How far a solve has come. It may be that of another input. */
export interface SolveBar {
  readonly id: number;
  readonly title: string;
  readonly message: string;
  /** From 0 to 1. */
  readonly share: number;
}

/** What the score is measured against. */
export interface Best extends Omit<BestKnown, 'plan'> {
  readonly name: string;
  /** A run has left it, so it may be the user's own and not the solver's. */
  readonly isStored: boolean;
}

export interface HallContent {
  readonly kind: 'hall';
  readonly inputName: string;
  /** How the output found its input. */
  readonly pairing?: string;
  readonly problem: Problem;
  /** The input has no output. `layout` is then the best known answer, once there is one. */
  readonly unsolved?: boolean;
  readonly layout?: Layout;
  /** What the layout is compared with. */
  readonly other?: Layout;
  /** Whether a comparison was asked for. If it cannot be shown, `notice` says why. */
  readonly comparing?: boolean;
  /** Absent when none will come. */
  readonly best?: Best | 'searching';
  /** Why a file that should be shown is not. */
  readonly notice?: string;
  readonly solve?: SolveProgress;
  readonly record?: RecordContent;
  /** Whether the layout is a file that may be changed now. */
  readonly editable: boolean;
}

/** Stands in for the hall, and says why. */
interface MessageContent {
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

/** What fills the page. Only a comparison has `other`, the hall of the other answer, and `why`. */
export type Tab = 'hall' | 'other' | 'timeline' | 'why' | 'rules';

/** What the editor wants the page to turn to. */
export type WantedView = Partial<HallSelection> & { readonly tab?: Tab };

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
  | 'startByHand'
  | 'showRules'
  | 'compare'
  | 'compareWithBest'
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
  readonly wanted?: WantedView;
}

/** An SVG file, to be drawn as a PNG file or, with `frame`, as a part of a GIF file. */
export interface PictureJob {
  readonly svg: string;
  readonly frame?: FramePlace;
}

export type ToView =
  | ContentMessage
  | { readonly kind: 'select'; readonly selection: HallSelection; readonly visit: number }
  | { readonly kind: 'progress'; readonly bars: readonly SolveBar[] }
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
  | { readonly kind: 'cancelSolve'; readonly id: number }
  /** In base 64; absent when it failed. */
  | { readonly kind: 'picture'; readonly id: number; readonly picture?: string };
