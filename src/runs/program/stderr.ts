// Makes a program's standard error readable. On Windows, most programs write it in the system's code page.
import { spawnSync } from 'node:child_process';
import { isUtf8 } from 'node:buffer';
import { stripVTControlCharacters } from 'node:util';
import { unlessItFails } from '../../disk/ifThere';
import { windowsTool } from './killTree';

const LAST_LINES = 20;
const LAST_CHARACTERS = 1000;
const FAULT_CHARACTERS = 300;
const CODE_PAGE_KEY = 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage';
const ENCODINGS: Record<string, string> = { 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

let codePages: string | undefined;

/** Windows has one code page for programs and one for the console, in which `cmd.exe` and compilers write. */
function systemEncodings(writer: 'program' | 'console'): string[] {
  if (process.platform !== 'win32') return [];
  const options = { windowsHide: true, timeout: 5000, encoding: 'latin1' } as const;
  codePages ??= spawnSync(windowsTool('reg.exe'), ['query', CODE_PAGE_KEY], options).stdout ?? '';
  return encodingsIn(codePages, writer);
}

/** Node cannot decode the console's Western pages, such as 850. Such text is read by the programs' page. */
export const encodingsIn = (registry: string, writer: 'program' | 'console'): string[] =>
  (writer === 'console' ? ['OEMCP', 'ACP'] : ['ACP'])
    .flatMap((name) => new RegExp(`\\s${name}\\s+REG_SZ\\s+(\\d+)`).exec(registry)?.[1] ?? [])
    .map((page) => ENCODINGS[page] ?? `windows-${page}`);

/** A line that was cut in the middle of a character, or has a stray byte, is still UTF-8. */
function isMostlyUtf8(line: Buffer): boolean {
  const wide = line.toString().match(/[^\p{ASCII}]/gu) ?? [];
  return 2 * wide.filter((character) => character === '\ufffd').length < wide.length;
}

function lineToUtf8(line: Buffer, encodings: readonly string[]): Buffer {
  if (isUtf8(line) || isMostlyUtf8(line)) return line;
  for (const encoding of encodings) {
    const text = unlessItFails(() => new TextDecoder(encoding, { fatal: true }).decode(line));
    if (text !== undefined) return Buffer.from(text);
  }
  return line;
}

/** Line by line, because a program and the shell around it may use different encodings. */
export function toUtf8(bytes: Uint8Array, writer: 'program' | 'console', known = systemEncodings): Uint8Array {
  if (isUtf8(bytes)) return bytes;
  // Shift_JIS is tried on every system: a source file saved in it prints it anywhere.
  const encodings = [...known(writer), 'shift_jis'];
  const byteLines = Buffer.from(bytes)
    .toString('latin1')
    .split(/(?<=\n)/);
  return Buffer.concat(byteLines.map((line) => lineToUtf8(Buffer.from(line, 'latin1'), encodings)));
}

/** The end of standard error, without colours, for a record. */
export function lastLines(utf8: Uint8Array): string | undefined {
  const text = stripVTControlCharacters(new TextDecoder().decode(utf8.subarray(-8 * LAST_CHARACTERS)));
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
export function faultLine(utf8: Uint8Array): string | undefined {
  const text = stripVTControlCharacters(new TextDecoder().decode(utf8));
  const fault = FAULTS.map((pattern) => pattern.exec(text)?.[0]).find(Boolean);
  return fault && [...fault.replace(/\s+/g, ' ').trim()].slice(0, FAULT_CHARACTERS).join('');
}
