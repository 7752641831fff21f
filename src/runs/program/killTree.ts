import { execFile, type ChildProcess } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readIfThere, unlessItFails } from '../../disk/ifThere';

/** The environment variable through which a program's descendants inherit its ticket. */
export const TICKET_VARIABLE = 'EVENT_HALL_CASE';
const MOST_SWEEPS = 10;
const TASKKILL_MS = 5000;

/** It may have ended already. */
const kill = (pid: number): void => void unlessItFails(() => process.kill(pid, 'SIGKILL'));

const windowsTool = (name: string): string => join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);

/** Kills a program that leads a process group, with all that are still in the group. Windows has no such groups. */
export function killGroup(pid: number): void {
  if (process.platform !== 'win32') kill(-pid);
}

/** Kills a program and its descendants on Windows. If `taskkill` fails or hangs, at least the program is killed. */
export async function killWithTaskkill(
  child: ChildProcess,
  taskkill = [windowsTool('taskkill.exe')],
  timeout = TASKKILL_MS,
): Promise<void> {
  // Windows hands a dead process's id to another at once.
  if (child.exitCode !== null || child.signalCode !== null) return;
  const args = [...taskkill.slice(1), '/pid', String(child.pid), '/T', '/F'];
  // It must not block: this process is timing other cases meanwhile.
  await promisify(execFile)(taskkill[0], args, { windowsHide: true, timeout }).catch(() => undefined);
  child.kill('SIGKILL');
}

export async function killTree(child: ChildProcess): Promise<void> {
  if (process.platform === 'win32') await killWithTaskkill(child);
  else if (child.pid !== undefined) killGroup(child.pid);
}

/** The ids of all processes, on Linux; elsewhere none. */
export function processIds(): string[] {
  const names = process.platform === 'linux' ? unlessItFails(() => readdirSync('/proc')) : undefined;
  return names?.filter((name) => /^\d+$/.test(name)) ?? [];
}

const carriesTicket = (pid: string, ticket: string): boolean | undefined =>
  readIfThere(`/proc/${pid}/environ`)?.includes(`${TICKET_VARIABLE}=${ticket}\0`);

/** Kills the descendants that left the process group. Processes `older` than the program are not looked at. */
export function killStrays(ticket: string, older: ReadonlySet<string>): void {
  // A stray can start another while it is being found.
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const strays = processIds().filter((pid) => !older.has(pid) && carriesTicket(pid, ticket));
    if (!strays.length) return;
    for (const pid of strays) kill(Number(pid));
  }
}
