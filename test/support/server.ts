import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { installEditor } from '../../scripts/installEditor.mjs';
import { installJapanese } from './languagePack';
import { root } from './paths';

export interface ServerOptions {
  /** Where the server keeps its data. */
  home: string;
  driverSocket: string;
  /** A package to install. Without one, the build in `dist/` is linked in. */
  vsix?: string;
  /** Leaves workspace trust on, so that the folder opens in Restricted Mode. */
  untrusted?: boolean;
  japanese?: boolean;
}

/** Starts VS Code's server build on loopback, with the extension and the test driver installed. */
export async function startServer({ home, driverSocket, vsix, untrusted, japanese }: ServerOptions) {
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', EVENT_HALL_DRIVER: driverSocket };
  const common = [installEditor(), '--accept-server-license-terms', '--server-data-dir', home];
  const extensions = join(home, 'extensions');
  mkdirSync(extensions, { recursive: true });
  cpSync(join(root, 'test/support/driver'), join(extensions, 'driver'), { recursive: true });
  if (vsix) await promisify(execFile)(process.execPath, [...common, '--install-extension', vsix], { env });
  else symlinkSync(root, join(extensions, 'event-hall'));
  if (japanese) installJapanese(home);

  const token = randomUUID();
  const flags = ['--host', '127.0.0.1', '--port', '0', '--connection-token', token, '--telemetry-level', 'off'];
  if (!untrusted) flags.push('--disable-workspace-trust');
  if (japanese) flags.push('--locale', 'ja');
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(process.execPath, [...common, ...flags], { env, detached: true });
  const exited = once(server, 'exit');
  const kill = () => {
    process.off('exit', kill);
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.on('exit', kill);

  let log = '';
  const authority = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-4000);
        const address = /bound to (127\.0\.0\.1:\d+)\D/.exec(log)?.[1];
        if (address) resolve(address);
      });
    }
    exited.then(([code]) => reject(new Error(`The editor's server ended with code ${code}:\n${log}`)), reject);
  });
  const stop = async () => {
    kill();
    await exited;
  };
  return { authority, token, stop };
}
