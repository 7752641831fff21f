const LONGEST_QUOTE = 24;

/** `1,234,567`. Loading `Intl` for this would add to the start-up of every solve. */
export function groupDigits(value: number): string {
  const digits = String(value);
  return digits.length <= 3 ? digits : digits.replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Spells out the characters that cannot be seen, or that a terminal would obey. */
export const visible = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

/** A piece of the user's file, fit for a message. */
export const quote = (text: string): string =>
  `"${visible(text.slice(0, LONGEST_QUOTE))}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
