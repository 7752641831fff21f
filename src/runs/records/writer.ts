// Whether the process that writes a record is still at work. WSL, Windows and containers share folders, but not process ids.
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { errorCode } from '../../disk/fileErrors';
import { unlessItFails } from '../../disk/ifThere';
import { sha256 } from './inputs';

/** The longest that a live run is silent, beyond the time of a case. The clock of another system may differ from ours. */
const SILENCE_MS = { here: 60_000, elsewhere: 15 * 60_000 };

export interface Writer {
  readonly pid: number;
  /** Names the system in which `pid` has its meaning. A record without it is taken to be from this one. */
  readonly system?: string;
}

let ownSystem: string | undefined;

/** WSL has the host name of its Windows, and its distributions differ only in their namespace of process ids. */
function thisSystem(): string {
  const namespace = (): string | undefined => unlessItFails(() => readlinkSync('/proc/self/ns/pid'));
  return (ownSystem ??= sha256(JSON.stringify([process.platform, hostname(), namespace()])).slice(0, 16));
}

export const thisWriter = (): Writer => ({ pid: process.pid, system: thisSystem() });

const isElsewhere = ({ system }: Writer): boolean => system !== undefined && system !== thisSystem();

/** False only when the process is known to have ended. */
export function mayBeAlive(writer: Writer): boolean {
  try {
    return isElsewhere(writer) || process.kill(writer.pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Process ids are reused, and those of another system tell nothing. So a long silence counts as the end too. */
export function seemsAlive(writer: Writer, timeLimit: number, modifiedMs: number): boolean {
  const longestSilence = 2000 * timeLimit + SILENCE_MS[isElsewhere(writer) ? 'elsewhere' : 'here'];
  return Date.now() - modifiedMs <= longestSilence && mayBeAlive(writer);
}
