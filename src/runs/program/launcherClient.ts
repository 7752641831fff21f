import { execFile, fork, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { killGroup, killStrays, processIds } from './killTree';
import type { LauncherReply, LauncherRequest } from './launcher';
import type { Launch, Outcome } from './supervise';

/** What AtCoder's judge is reported to allow. */
const CONTEST_STACK_KB = 1024 * 1024;
const RAISED_START_MS = 10_000;

/**
 * Node cannot raise a limit, but a shell can. The launcher inherits it, and so does every program that it starts. Each
 * thread reserves the whole limit, so it is left alone where the address space is limited too.
 */
const raiseStackScript = (kilobytes: number): string => `
  wanted=${kilobytes} now=$(ulimit -s) most=$(ulimit -H -s)
  if [ "$(ulimit -v)$(ulimit -d)" != unlimitedunlimited ]; then wanted=0; fi
  if [ "$most" != unlimited ] && [ "$most" -lt "$wanted" ]; then wanted=$most; fi
  if [ "$now" != unlimited ] && [ "$now" -lt "$wanted" ]; then ulimit -S -s "$wanted"; fi
  export EVENT_HALL_STACK="$(ulimit -s)"
  exec "$@"`;

/** The stacks to try, in order: a raised one, the present one, and a start without a shell. */
function stacksToTry(): (number | undefined)[] {
  if (process.platform === 'win32') return [undefined];
  // Linux refuses a thread a stack that is larger than the machine's memory.
  return [Math.min(CONTEST_STACK_KB, Math.floor(totalmem() / 1024 / 2)), 0, undefined];
}

/** The stack that a program gets on Linux or macOS, in KB. */
export async function programStack(): Promise<number> {
  const args = ['-c', raiseStackScript(stacksToTry()[0] ?? 0), 'sh', '/bin/sh', '-c', 'ulimit -s'];
  const { stdout } = await promisify(execFile)('/bin/sh', args);
  // It is not a number if it is unlimited.
  return Math.min(CONTEST_STACK_KB, Number(stdout) || Infinity);
}

function forkLauncher(stackKilobytes: number | undefined): ChildProcess {
  const throughShell = stackKilobytes !== undefined && {
    execPath: '/bin/sh',
    execArgv: ['-c', raiseStackScript(stackKilobytes), 'sh', process.execPath],
  };
  // In desktop VS Code, `execPath` is the editor. It acts as Node with this variable, and up to 1.85 with this flag.
  return fork(join(__dirname, 'launcher.js'), ['--ms-enable-electron-run-as-node'], {
    execArgv: [],
    ...throughShell,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    // Out of our process group, so that a kill of the whole group leaves it to clean up.
    detached: true,
  });
}

interface Pending {
  readonly resolve: (outcome: Outcome | undefined) => void;
  pid?: number;
}

/** Starts users' programs through the launcher process, and starts that again should it die. */
export class LauncherClient {
  /** The programs' stack, if it is known to be smaller than the contest's, and otherwise 0. */
  smallStackMegabytes = 0;
  private launcher?: Promise<ChildProcess | undefined>;
  private exited = Promise.resolve();
  private closed = false;
  private readonly pending = new Map<string, Pending>();

  /** Gives nothing when the launcher ended first. */
  async run(launch: Launch): Promise<Outcome | undefined> {
    const launcher = this.closed ? undefined : await (this.launcher ??= this.start());
    if (!launcher?.connected) return undefined;
    const ticket = randomUUID();
    return new Promise((resolve) => {
      this.pending.set(ticket, { resolve });
      launcher.send({ ticket, launch } satisfies LauncherRequest, () => {});
    });
  }

  /** Resolves once the launcher and every program have been ended. */
  async close(): Promise<void> {
    this.closed = true;
    const launcher = await this.launcher;
    if (launcher?.connected) launcher.disconnect();
    await this.exited;
  }

  private async start(): Promise<ChildProcess | undefined> {
    for (const stack of stacksToTry()) {
      const older = new Set(processIds());
      const launcher = forkLauncher(stack);
      const ended = new Promise<unknown>((resolve) => launcher.on('error', resolve).on('exit', resolve));
      const ready = new Promise<boolean>((resolve) => launcher.once('message', () => resolve(true)));
      launcher.on('message', (reply: LauncherReply) => this.receive(reply));
      // If Node cannot get the stacks of its own threads after all, it hangs rather than fails.
      const timer = stack ? setTimeout(() => launcher.kill('SIGKILL'), RAISED_START_MS) : undefined;
      const isReady = await Promise.race([ready, ended.then(() => false)]);
      clearTimeout(timer);
      if (!isReady) continue;
      this.exited = ended.then((exitCode) => this.abandonPrograms(exitCode === 0, older));
      return launcher;
    }
    return undefined;
  }

  private receive(reply: LauncherReply): void {
    if (reply.kind === 'ready') {
      const kilobytes = Number(reply.stack);
      this.smallStackMegabytes = kilobytes < CONTEST_STACK_KB ? Math.ceil(kilobytes / 1024) : 0;
      return;
    }
    const pending = this.pending.get(reply.ticket);
    if (!pending) return;
    if (reply.kind === 'started') pending.pid = reply.pid;
    else if (this.pending.delete(reply.ticket)) pending.resolve(reply.outcome);
  }

  /** Only a launcher that was itself killed leaves its programs running. On Windows, even then they end with it. */
  private abandonPrograms(endedCleanly: boolean, older: ReadonlySet<string>): void {
    this.launcher = undefined;
    for (const [ticket, { pid, resolve }] of this.pending) {
      if (!endedCleanly && pid !== undefined) killGroup(pid);
      if (!endedCleanly) killStrays(ticket, older);
      resolve(undefined);
    }
    this.pending.clear();
  }
}
