// What a record keeps of a program's standard error.
import { stripVTControlCharacters } from 'node:util';
import { decodeText } from '../../core/text/decode';

const LAST_LINES = 20;
const LAST_CHARACTERS = 1000;
const FAULT_CHARACTERS = 300;

const plainText = (stderr: Uint8Array): string => stripVTControlCharacters(decodeText(stderr).text);

/** The end of standard error, without colours, for a record. */
export function lastLines(stderr: Uint8Array): string | undefined {
  const text = plainText(stderr);
  const lines = text.trimEnd().split(/\r\n?|\n/);
  // Cut by code points, which also makes a copy: a slice would hold the whole text in memory.
  return [...lines.slice(-LAST_LINES).join('\n')].slice(-LAST_CHARACTERS).join('') || undefined;
}

/** In the order of trust: a sanitizer's summary, which names the place too, its first line, and then runtimes' own. */
const FAULTS = [
  /^SUMMARY: (?!Undefined)\w+Sanitizer: .*/m,
  /(?:ERROR|WARNING): \w+Sanitizer: .*/,
  /^.*: runtime error: .*/m,
  /^(?:Error: attempt to |Exception in thread ).*/m,
  /^panic: .*(?=\s+(?:goroutine |\[signal))/m,
  /^thread .* panicked at .*(?:\r?\n(?!note:|stack ).*)?/m,
];

/** A sanitizer or a stack trace names the fault long before its last line. */
export function faultLine(stderr: Uint8Array): string | undefined {
  const text = plainText(stderr);
  const fault = FAULTS.map((pattern) => pattern.exec(text)?.[0]).find(Boolean);
  return fault && [...fault.replace(/\s+/g, ' ').trim()].slice(0, FAULT_CHARACTERS).join('');
}
