import { equalBytes, utf8ToBytes } from '@noble/ciphers/utils';
import { formatProblem } from '../text/format';
import { decodeText } from '../text/decode';
import { sniff } from '../text/sniff';
import { generate, type GenerateOptions } from './generate';
import type { SeededFile } from './seeds';

/** The folder that inputs go to: on disk for the CLI, and any file system for the editor. */
export interface Destination {
  /** Gives nothing when there is no such file. */
  read(name: string): Promise<Uint8Array | undefined>;
  write(name: string, content: Uint8Array): Promise<void>;
}

export interface Survey {
  readonly missing: readonly SeededFile[];
  /** They exist with other content. */
  readonly differing: readonly SeededFile[];
  /** Those of `differing` that hold an answer. */
  readonly answers: readonly SeededFile[];
  readonly identical: number;
}

const contentOf = ({ seed }: SeededFile, options: GenerateOptions): Uint8Array =>
  utf8ToBytes(formatProblem(generate(seed, options)));

const isAnswer = (bytes: Uint8Array): boolean => sniff(decodeText(bytes).text) === 'output';

/** What writing would do. It writes nothing, and throws a RangeError if the options are impossible for any seed. */
export async function surveyFiles(
  destination: Destination,
  files: readonly SeededFile[],
  options: GenerateOptions,
  onFile?: () => void,
  signal?: { readonly aborted: boolean },
): Promise<Survey> {
  const survey = {
    missing: [] as SeededFile[],
    differing: [] as SeededFile[],
    answers: [] as SeededFile[],
    identical: 0,
  };
  for (const file of files) {
    if (signal?.aborted) break;
    const content = contentOf(file, options);
    const existing = await destination.read(file.name);
    if (!existing) survey.missing.push(file);
    else if (equalBytes(content, existing)) survey.identical++;
    else survey.differing.push(file);
    if (existing && isAnswer(existing)) survey.answers.push(file);
    onFile?.();
  }
  return survey;
}

/** Returns how many were written. */
export async function writeFiles(
  destination: Destination,
  files: readonly SeededFile[],
  options: GenerateOptions,
  onFile?: () => void,
  signal?: { readonly aborted: boolean },
): Promise<number> {
  let written = 0;
  for (const file of files) {
    if (signal?.aborted) break;
    await destination.write(file.name, contentOf(file, options));
    written++;
    onFile?.();
  }
  return written;
}
