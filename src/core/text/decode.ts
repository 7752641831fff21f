import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

/** Only `UTF-8` is read by the official scorer, and `other` not even by us. */
export type Encoding = 'UTF-8' | 'UTF-8 with BOM' | 'UTF-16' | 'other';

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** What a decoder puts in the place of bytes that it cannot read. */
export const UNDECODABLE = '\ufffd';

/** A single one is left for the parser to point at, as when a C program prints the end of its string. */
export const hasZeroBytes = (text: string): boolean => text.includes('\0', text.indexOf('\0') + 1);

/** By the WHATWG rule: a byte-order mark decides, or else the bytes are UTF-8. It never fails. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const [text, mark] = [legacyHookDecode(bytes), getBOMEncoding(bytes)];
  const marked = mark === null ? 'UTF-8' : mark === 'utf-8' ? 'UTF-8 with BOM' : 'UTF-16';
  return { text, encoding: text.includes(UNDECODABLE) || hasZeroBytes(text) ? 'other' : marked };
}
