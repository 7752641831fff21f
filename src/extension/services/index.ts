// What every feature is given, and what it gives back.
import type * as vscode from 'vscode';
import type { DocumentStore } from '../documents/documentStore';
import type { Yardstick } from '../yardstick/yardstick';
import type { SolveService } from './solveService';

export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly log: vscode.LogOutputChannel;
  readonly documents: DocumentStore;
  readonly solving: SolveService;
  readonly yardstick: Yardstick;
}

export interface Feature {
  /** By id. */
  readonly commands: Record<string, (...args: never[]) => unknown>;
  /** By view type: takes over a panel that a window reload has left. */
  readonly restorers?: Record<string, (panel: vscode.WebviewPanel, state: unknown) => void | Promise<void>>;
}

/** The services that exist from activation on. The solver is loaded later, with the features. */
export type StartupServices = Omit<Services, 'solving' | 'yardstick'>;
