export const BYTE_ORDER_MARK = 0xfeff;
export const FULL_WIDTH_ZERO = 0xff10;

/** What people and languages put between or around the numbers of a list. */
export const SEPARATORS = ',;|()[]{}"，、；';

/** Unicode's White_Space, on which the official scorer splits. JavaScript's `\s` differs from it in two characters. */
export function isSpace(code: number): boolean {
  if (code < 0x85) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return (
    (code >= 0x2000 && code <= 0x200a) || [0x85, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000].includes(code)
  );
}

export const isSeparator = (code: number): boolean => SEPARATORS.includes(String.fromCharCode(code));

/** The text with its full-width digits made plain and its byte-order marks dropped. */
export const plainDigits = (text: string): string =>
  text.replace(/[０-９]/g, (digit) => String(digit.charCodeAt(0) - FULL_WIDTH_ZERO)).replaceAll('\ufeff', '');
