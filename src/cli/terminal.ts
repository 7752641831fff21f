import { closeSync } from 'node:fs';
import { FileError } from '../disk/readFiles';
import { writeFailure } from '../disk/writeFiles';
import { isTerminal, writeAll } from './standardStreams';
import { UsageError } from './usageError';

export const BAD_USAGE = 2;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** `npx` and shells pass a signal on, so one key press can arrive twice. */
const REPEATED_SIGNAL_MS = 1000;
const BAR_WIDTH = 24;
const USUAL_COLUMNS = 80;
const CLEAR_LINE = '\r\x1b[K';

export const canAsk = (): boolean => isTerminal(0) && isTerminal(2);

const canRedraw = (): boolean => isTerminal(2) && process.env.TERM !== 'dumb';

/** Writes to standard output, and ends the last line. Throws a `FileError` if any of it is lost. */
export function print(text: string): void {
  try {
    writeAll(1, text.endsWith('\n') ? text : `${text}\n`);
  } catch (error) {
    throw writeFailure('<stdout>', error);
  }
}

/** A line on standard error, in place of the progress bar. */
export function note(text: string): void {
  try {
    writeAll(2, `${canRedraw() ? CLEAR_LINE : ''}${text}\n`);
  } catch {
    failAtExit();
  }
}

/** Runners look for exactly this line, so it is never translated. */
export const noteScore = (score: number): void => note(`Score = ${score}`);

/** Prints why a command failed, and sets the exit code. */
export function fail(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  note(error instanceof FileError ? message : `error: ${message}`);
  process.exitCode = error instanceof FileError || error instanceof UsageError ? BAD_USAGE : 1;
}

const setFailedCode = (): void => void (process.exitCode = BAD_USAGE);

/** For a lost message: there is nowhere to report it, and it is no reason to give up the work. */
export const failAtExit = (): void => void process.off('exit', setFailedCode).on('exit', setFailedCode);

/** Draws a progress bar on standard error. Without a fraction there is only the text. */
export function showProgress(fraction: number | undefined, text: string): void {
  if (!canRedraw()) return;
  const filled = Math.round(Math.min(1, fraction ?? 0) * BAR_WIDTH);
  const bar = fraction === undefined ? '' : `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} `;
  // A line that wrapped could not be redrawn.
  writeAll(2, CLEAR_LINE + (bar + text).slice(0, (process.stderr.columns || USUAL_COLUMNS) - 1));
}

export function clearProgress(): void {
  if (canRedraw()) writeAll(2, CLEAR_LINE);
}

/** Enter means yes. Ctrl+C and Ctrl+D give nothing. */
export async function confirm(question: string): Promise<boolean | undefined> {
  // It is loaded only here, because start-up counts against a solve's time.
  const { createInterface } = await import('node:readline/promises');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    terminal.on('close', () => resolve(undefined));
    terminal.question(`${question} [Y/n] `).then(
      (answer) => {
        resolve(/^(y(es)?)?$/i.test(answer.normalize('NFKC').trim()));
        terminal.close();
      },
      () => resolve(undefined),
    );
  });
}

/** The first Ctrl+C cancels; a later one ends the process as usual. */
export function cancelOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    controller.abort();
    setTimeout(() => STOP_SIGNALS.forEach((name) => process.off(name, stop)), REPEATED_SIGNAL_MS).unref();
  };
  for (const name of STOP_SIGNALS) process.on(name, stop);
  // Node aborts at its exit if it cannot restore a terminal that has gone. It leaves closed streams alone.
  process.once('SIGHUP', () => process.once('exit', () => [0, 1, 2].forEach((stream) => closeSync(stream))));
  return controller.signal;
}
