import * as l10n from '@vscode/l10n';
import { closeSync, openSync, readSync } from 'node:fs';
import { LIMITS } from '../core/limits';
import type { Problem } from '../core/problem';
import { describeHidden, formatFinding } from '../core/report/findings';
import { reportInput } from '../core/report/input';
import { reportOutputBytes } from '../core/report/output';
import { describeTooLarge } from '../core/report/textChecks';
import type { InputReport, Report } from '../core/report/types';
import { decodeText, type DecodedText } from '../core/text/decode';
import { visible } from '../core/text/display';
import { errorCode, isMissing, whenReady } from './fileErrors';

export const STANDARD_INPUT = '<stdin>';
const MOST_ERRORS_PRINTED = 10;
const CHUNK_BYTES = 1 << 16;

/** A file cannot be used. The message names the file, the place and the cause, and is ready to print. */
export class FileError extends Error {}

export const fileError = (path: string | undefined, cause: string): FileError =>
  new FileError(`${visible(path ?? STANDARD_INPUT)}: error: ${cause}`);

export interface InputFile {
  readonly problem: Problem;
  /** Holds warnings and notes only. */
  readonly report: InputReport;
  readonly text: string;
}

/** Reads an input from a file, or without a path from standard input. Throws a `FileError` unless it is well-formed. */
export async function readInput(path?: string): Promise<InputFile> {
  const { text, encoding } = await readText(path);
  const report = reportInput(text, { encoding });
  if (report.problem) return { problem: report.problem, report, text };
  const errors = report.findings.filter((finding) => finding.severity === 'error');
  const lines = errors
    .slice(0, MOST_ERRORS_PRINTED)
    .map((error) => formatFinding(visible(path ?? STANDARD_INPUT), error));
  const hidden = errors.length - lines.length + report.hiddenFindings;
  throw new FileError([...lines, ...(hidden > 0 ? [describeHidden(hidden)] : [])].join('\n'));
}

/** An invalid output still gives a report. Throws a `FileError` only when the file cannot be read. */
export const readOutput = async (problem: Problem, path?: string): Promise<Report> =>
  reportOutputBytes(problem, await readBytes(path));

export const readText = async (path?: string): Promise<DecodedText> => decodeText(await readBytes(path));

/** Without Node's streams, which take long to load: a solve's start-up counts against its time. */
function readBytes(path?: string): Promise<Uint8Array> {
  let file: number | undefined;
  try {
    const bytes = readAll(path === undefined ? 0 : (file = openSync(path, 'r')));
    return bytes.length > LIMITS.fileBytes
      ? Promise.reject(fileError(path, describeTooLarge()))
      : Promise.resolve(bytes);
  } catch (error) {
    return Promise.reject(fileError(path, describeFailure(error as Error)));
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Reads to the end, or until the size limit of a file is exceeded. A pipe has no size to ask for, and may never end. */
export function readAll(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  for (let size = 0; size <= LIMITS.fileBytes;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
  return Buffer.concat(chunks);
}

function describeFailure(error: Error): string {
  const code = errorCode(error);
  if (isMissing(error)) return l10n.t('There is no such file. Check the path.');
  if (code === 'EISDIR') return l10n.t('This is a folder, not a file. Name a file inside it.');
  if (code === 'EACCES' || code === 'EPERM') return l10n.t('You do not have permission to read this file.');
  return l10n.t('The file cannot be read: {0}', visible(error.message));
}
