import type { Problem } from '../problem';
import type { Report, Span } from '../report/types';

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface FixSource {
  readonly lineCount: number;
  /** Without its line end. */
  lineAt(line: number): string;
  /** Absent for an input. */
  readonly output?: CheckedOutput;
}

export interface CheckedOutput {
  readonly problem: Problem;
  readonly report: Report;
}
