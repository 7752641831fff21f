import type { Line, Token } from './line';

export const isInteger = (token: Token): boolean => !Number.isNaN(token.value);

/** An integer, or something that was meant as a number, such as `1.5` or `0x10`. */
export const isNumeric = (token: Token): boolean => isInteger(token) || /^[-+−.]?[\d０-９]/.test(token.text);

export const textOf = (token: Token): string => token.text || String(token.value);

export function countNumeric(tokens: readonly Token[]): number {
  let count = 0;
  for (const token of tokens) if (isNumeric(token)) count++;
  return count;
}

/** A title, a comment or a debug line, as against numbers with a remark after them. */
export function isProse(line: Line): boolean {
  if (line.plain) return line.tokenCount === 0;
  const tokens = line.tokens();
  const numbers = countNumeric(tokens);
  return 2 * numbers <= tokens.length && countNumeric(tokens.slice(0, 3)) < 3;
}

export function tokensOf(lines: readonly Line[]): Token[] {
  const tokens: Token[] = [];
  for (const line of lines) for (const token of line.tokens()) tokens.push(token);
  return tokens;
}
