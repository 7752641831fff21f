import stringWidth from 'string-width';

/** The library splits a text into graphemes, which is slow for thousands of plain cells. */
const widthOf = (cell: string): number => (/^[ -~]*$/.test(cell) ? cell.length : stringWidth(cell));

/** Aligned columns: to the left for those whose index is in `textColumns`, and otherwise to the right. */
export function formatTable(rows: readonly (readonly string[])[], textColumns: readonly number[]): string {
  const cellWidths = rows.map((row) => row.map(widthOf));
  const widths = rows[0].map((_, column) => cellWidths.reduce((most, row) => Math.max(most, row[column] ?? 0), 0));
  const pad = (cell: string, row: number, column: number): string => {
    const space = ' '.repeat(widths[column] - cellWidths[row][column]);
    return textColumns.includes(column) ? cell + space : space + cell;
  };
  const lines = rows.map((cells, row) => cells.map((cell, column) => pad(cell, row, column)).join('  '));
  return lines.map((line) => line.trimEnd()).join('\n');
}
