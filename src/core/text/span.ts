import type { Span } from '../report/types';

export const FILE_START: Span = { line: 0, column: 0, endLine: 0, endColumn: 0 };

/** From the start of one span to the end of another. */
export const spanOver = ({ line, column }: Span, { endLine, endColumn }: Span): Span => ({
  line,
  column,
  endLine,
  endColumn,
});

export const startOf = ({ line, column }: Span): Span => ({ line, column, endLine: line, endColumn: column });

export const endOf = ({ endLine, endColumn }: Span): Span => ({ line: endLine, column: endColumn, endLine, endColumn });

export const isEmptySpan = (span: Span): boolean => span.line === span.endLine && span.column === span.endColumn;

export const byPosition = (a: Span, b: Span): number => a.line - b.line || a.column - b.column;
