import { spawn, spawnSync, type StdioOptions } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  copyFileSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installEditor } from '../../scripts/installEditor.mjs';
import { installWindowsNode, windowsPath } from '../../scripts/installWine.mjs';
import { installJapanese } from './languagePack';
import { copyFolder, root, writeFiles } from './paths';

const START_LIMIT_MS = 120_000;

// A signal would skip the `exit` handlers that end the servers.
for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

export interface ServerOptions {
  /** Where the server keeps its data. */
  home: string;
  driverPort: number;
  /** User settings. */
  settings: Record<string, unknown>;
  /** A package to install. Without one, the build in `dist/` is linked in. */
  vsix?: string;
  /** Leaves workspace trust on, so that the folder opens in Restricted Mode. */
  untrusted?: boolean;
  japanese?: boolean;
  web?: boolean;
  windows?: boolean;
  /** Lets the page run a suite inside the extension host. It also hides every notification. */
  hostTests?: boolean;
}

/** Without `main`, only the web worker host can run the extension. */
function leaveOnlyWebEntry(extension: string) {
  const path = join(extension, 'package.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  if (!manifest.browser) throw new Error('The manifest has no "browser" entry.');
  writeFileSync(path, JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined }));
}

/** Links the checkout in as an extension, with a manifest of its own. */
function linkBuild(extension: string) {
  mkdirSync(extension);
  for (const name of readdirSync(root)) {
    (name === 'package.json' ? copyFileSync : symlinkSync)(join(root, name), join(extension, name));
  }
}

function installExtensions({ home, vsix, web, japanese }: ServerOptions, install: (vsix: string) => void) {
  const extensions = join(home, 'extensions');
  copyFolder(join(root, 'test/support/driver'), join(extensions, 'driver'));
  if (vsix) install(vsix);
  else if (web) linkBuild(join(extensions, 'event-hall'));
  else symlinkSync(root, join(extensions, 'event-hall'));
  if (web) {
    const name = readdirSync(extensions).find((name) => name.startsWith('event-hall'));
    leaveOnlyWebEntry(join(extensions, name));
  }
  if (japanese) installJapanese(home);
}

/** Starts VS Code's server build on loopback, with the extension and the test driver installed. */
export async function startServer(options: ServerOptions) {
  const { home, driverPort, settings, untrusted, japanese, hostTests, windows } = options;
  const { node, main } = installEditor(windows ? 'windows' : undefined);
  const { command, env: systemEnv } = windows ? installWindowsNode() : { command: [node], env: {} };
  const pathOf = windows ? windowsPath : (path: string) => path;
  const [program, ...common] = [
    ...command,
    pathOf(main),
    '--accept-server-license-terms',
    '--server-data-dir',
    pathOf(home),
  ];
  // Without VSCODE_CLI it starts a login shell, only to read its environment.
  const env = {
    ...process.env,
    ...systemEnv,
    VSCODE_CLI: '1',
    EXTENSIONS_GALLERY: '{}',
    EVENT_HALL_DRIVER: String(driverPort),
  };
  // A file, because Node under Wine cannot write to a pipe.
  const logPath = join(home, 'server.log');
  const log = openSync(logPath, 'a');
  const stdio: StdioOptions = ['ignore', log, log];
  const failure = (what: string) => new Error(`${what}:\n${readFileSync(logPath, 'utf8').slice(-4000)}`);

  installExtensions(options, (vsix) => {
    const { status } = spawnSync(program, [...common, '--install-extension', pathOf(vsix)], { env, stdio });
    if (status !== 0) throw failure(`${vsix} could not be installed`);
  });
  writeFiles(home, { 'data/User/settings.json': JSON.stringify(settings) });

  const token = randomUUID();
  const flags = ['--host', '127.0.0.1', '--port', '0', '--connection-token', token, '--telemetry-level', 'off'];
  // On loopback it only costs time.
  flags.push('--disable-websocket-compression');
  if (!untrusted) flags.push('--disable-workspace-trust');
  if (hostTests) flags.push('--enable-smoke-test-driver');
  if (japanese) flags.push('--locale', 'ja');
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(program, [...common, ...flags], { env, stdio, detached: true });
  closeSync(log);
  const exited = once(server, 'exit');
  const running = () => server.exitCode === null && server.signalCode === null;
  const kill = () => {
    process.off('exit', kill);
    if (running()) process.kill(-server.pid, 'SIGKILL');
  };
  process.on('exit', kill);
  const stop = async () => {
    kill();
    await exited;
  };

  const deadline = Date.now() + START_LIMIT_MS;
  while (running() && Date.now() < deadline) {
    const authority = /bound to (127\.0\.0\.1:\d+)\D/.exec(readFileSync(logPath, 'utf8'))?.[1];
    if (authority) return { authority, token, stop };
    await sleep(50);
  }
  await stop();
  throw failure("The editor's server did not start");
}
