import type { Edit } from '../../src/core/fixes/types';
import { byPosition } from '../../src/core/text/span';

/** The edits must not overlap. */
export function withEdits(text: string, edits: readonly Edit[]): string {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  let [edited, copied] = ['', 0];
  for (const edit of [...edits].sort((a, b) => byPosition(a.span, b.span))) {
    const { line, column, endLine, endColumn } = edit.span;
    edited += text.slice(copied, lineStarts[line] + column) + edit.text;
    copied = lineStarts[endLine] + endColumn;
  }
  return edited + text.slice(copied);
}
