import type { Span } from '../report/types';
import { BYTE_ORDER_MARK, FULL_WIDTH_ZERO, isSeparator, isSpace } from './characters';
import { TableLine, TokenTable, type Line } from './line';

export interface Scan {
  readonly lines: readonly Line[];
  readonly tokenCount: number;
  /** False when the scan stopped at its limit. */
  readonly complete: boolean;
  /** The first token with a full-width digit. */
  readonly fullWidth?: Span;
  /** The first byte-order mark left in the text, as when files are joined. */
  readonly byteOrderMark?: Span;
}

const LARGEST_PLAIN = 2 ** 31 - 1;
const [LINE_FEED, RETURN, PLUS, MINUS, ZERO] = [...'\n\r+-0'].map((character) => character.charCodeAt(0));

/** Splits text into lines as the editor counts them, and into tokens. It stops after `limit` tokens or lines. */
export function scan(text: string, limit: number): Scan {
  const lines: Line[] = [];
  const table = new TokenTable(Math.min(limit, Math.ceil(text.length / 2)));
  let fullWidth: Span | undefined;
  let byteOrderMark: Span | undefined;
  let at = 0;
  for (let line = 0; at < text.length; line++) {
    const lineStart = at;
    const firstToken = table.count;
    let plain = true;
    let separator: string | undefined;
    let firstColumn = -1;
    let endColumn = 0;
    while (at < text.length) {
      const first = text.charCodeAt(at);
      if (first === LINE_FEED || first === RETURN) break;
      const start = at++;
      const column = start - lineStart;
      if (isSpace(first)) continue;
      if (first === BYTE_ORDER_MARK) {
        byteOrderMark ??= { line, column, endLine: line, endColumn: column + 1 };
        continue;
      }
      if (table.count >= limit || lines.length >= limit) return { lines, tokenCount: table.count, complete: false };
      if (firstColumn < 0) firstColumn = column;
      if ((first < ZERO || first > ZERO + 9) && isSeparator(first)) {
        separator ??= text[start];
        endColumn = column + 1;
        continue;
      }

      const firstDigit = first === PLUS || first === MINUS ? start + 1 : start;
      let value = 0;
      let wide = false;
      for (at = firstDigit; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code >= ZERO && code <= ZERO + 9) value = value * 10 + (code - ZERO);
        else if (isSpace(code) || isSeparator(code)) break;
        else if (code >= FULL_WIDTH_ZERO && code <= FULL_WIDTH_ZERO + 9) {
          value = value * 10 + (code - FULL_WIDTH_ZERO);
          wide = true;
        } else value = NaN;
      }
      // The official scorer reads unsigned numbers, so "-0" is not one.
      if (at === firstDigit || (first === MINUS && value === 0)) value = NaN;
      endColumn = at - lineStart;
      const sign = first === MINUS ? -1 : 1;
      if (wide && !Number.isNaN(value)) fullWidth ??= { line, column, endLine: line, endColumn };
      if (value <= LARGEST_PLAIN) table.addPlain(column, endColumn, sign * value);
      else {
        value = sign * Math.min(value, Number.MAX_SAFE_INTEGER);
        table.addOdd({ line, column, endLine: line, endColumn, value, text: text.slice(start, at) });
        plain = false;
      }
    }
    const count = table.count - firstToken;
    if (firstColumn >= 0)
      lines.push(new TableLine(table, firstToken, count, line, firstColumn, endColumn, plain, separator));
    at += text.charCodeAt(at) === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 1;
  }
  return { lines, tokenCount: table.count, complete: true, fullWidth, byteOrderMark };
}
