import type { Span } from '../report/types';
import { BYTE_ORDER_MARK, FULL_WIDTH_ZERO, isSeparator, isSpace } from './characters';

export interface Token extends Span {
  /** NaN unless the token is an integer. */
  readonly value: number;
  /** Empty when the value says it all. */
  readonly text: string;
}

/** A line that is not blank, from its first visible character to its last. */
export interface Line extends Span {
  readonly tokens: readonly Token[];
  /** The first comma, bracket or the like. Tokens end at these, so that the numbers between them can be read. */
  readonly separator: string | undefined;
}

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

const [LINE_FEED, RETURN, PLUS, MINUS, ZERO] = [...'\n\r+-0'].map((character) => character.charCodeAt(0));

/** Splits text into lines as the editor counts them, and into tokens. It stops after `limit` tokens or lines. */
export function scan(text: string, limit: number): Scan {
  const lines: Line[] = [];
  let tokenCount = 0;
  let fullWidth: Span | undefined;
  let byteOrderMark: Span | undefined;
  // Reused, because an array grown by push keeps room for 17, and collecting that is much of a large report's time.
  const pending: Token[] = [];
  let at = 0;
  for (let line = 0; at < text.length; line++) {
    const lineStart = at;
    const countBefore = tokenCount;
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
      if (tokenCount >= limit || lines.length >= limit) return { lines, tokenCount, complete: false };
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
      const written = value < Number.MAX_SAFE_INTEGER ? '' : text.slice(start, at);
      if (value > Number.MAX_SAFE_INTEGER) value = Number.MAX_SAFE_INTEGER;
      endColumn = at - lineStart;
      const token = { line, column, endLine: line, endColumn, value: first === MINUS ? -value : value, text: written };
      if (wide && !Number.isNaN(value)) fullWidth ??= token;
      pending[tokenCount++ - countBefore] = token;
    }
    const tokens = pending.slice(0, tokenCount - countBefore);
    if (firstColumn >= 0) lines.push({ line, column: firstColumn, endLine: line, endColumn, tokens, separator });
    at += text.charCodeAt(at) === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 1;
  }
  return { lines, tokenCount, complete: true, fullWidth, byteOrderMark };
}
