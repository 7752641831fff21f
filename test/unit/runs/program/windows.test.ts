import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { describeCause } from '../../../../src/runs/rating/failures';
import { causeOfExit } from '../../../../src/runs/attempt';
import { findProgram } from '../../../../src/runs/program/findProgram';
import { killWithTaskkill } from '../../../../src/runs/program/killTree';
import { describeBuildFailure, missingProgram, shellLineOf } from '../../../../src/runs/program/shellBuild';
import { supervise } from '../../../../src/runs/program/supervise';
import { eventually } from '../../../support/eventually';
import { assertNoneLeft, contestant, contestantPids, smallInputs, useWorkspaces } from '../../../support/runs';

const WINDOWS = process.platform === 'win32';

describe('What goes wrong with a program on Windows', () => {
  const workspaceWith = useWorkspaces();

  /** Supervises the contestant with a stand-in for taskkill. */
  function start(workspace, command: string[], killAfterSeconds: number, taskkill: string[], timeout = 60_000) {
    const inputPath = workspace.path('in/0000.txt');
    const program = findProgram(command, workspace.folder);
    const launch = { program, inputPath, stdinPath: inputPath, env: process.env, killAfterSeconds };
    return supervise(launch, randomUUID(), (child) => killWithTaskkill(child, taskkill, timeout));
  }

  for (const [fault, taskkill, timeout] of [
    ['fails', [process.execPath, '-e', 'process.exit(1)', '--']],
    ['is missing', ['no-such-taskkill']],
    ['hangs', [process.execPath, '-e', 'setTimeout(() => {}, 200_000)', '--'], 200],
  ] as [string, string[], number?][]) {
    it(`ends the program when taskkill ${fault}`, async () => {
      const workspace = workspaceWith(smallInputs(1));
      const program = start(workspace, contestant('stubborn'), 30, taskkill, timeout);
      await eventually(() => assert.equal(contestantPids(workspace.folder).length, 1));
      await program.kill();
      await assertNoneLeft(workspace.folder);
      await program.outcome;
    });
  }

  it('goes on timing other cases while taskkill is at work', async () => {
    const workspace = workspaceWith({ ...smallInputs(1), 'slow.cjs': waitForFile('release') });
    const slowTaskkill = [process.execPath, workspace.path('slow.cjs')];
    const late = start(workspace, contestant('stubborn'), 0.01, slowTaskkill);
    let lateHasEnded = false;
    void late.outcome.then(() => (lateHasEnded = true));
    await eventually(() => workspace.read('waiting'));

    const other = await start(workspace, [process.execPath, '-e', ''], 30, slowTaskkill).outcome;
    assert.deepEqual([other.exitCode, lateHasEnded], [0, false]);
    workspace.write({ release: '' });
    assert.equal((await late.outcome).stoppedFor, 'time');
  });

  it('names the code of a crash', () => {
    for (const [code, name] of [
      [3221225477, /0xC0000005.*access violation/],
      [-1073741819, /0xC0000005.*access violation/],
      [3221225725, /stack overflow.*--stack/],
      [3221225781, /DLL is missing/],
      [3221225785, /DLL does not fit/],
      [3221225620, /divided by zero/],
      [3221226505, /aborted/],
      [3221226356, /heap/],
      [0xc0001234, /^Crashed with the code 0xC0001234\.$/],
      [9009, /Microsoft Store/],
      [4294967295, /^Exited with code -1\.$/],
      [3, /^Exited with code 3\.$/],
    ] as const) {
      assert.match(describeCause(causeOfExit(code)), name);
    }
  });

  it('shows standard error that is not UTF-8 with marks, and stores its bytes', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const bytes = Buffer.concat([Buffer.from('予約 '), Buffer.from('f6', 'hex')]);
    const { id, cases } = await workspace.run(contestant('failingWith', bytes.toString('hex')));
    assert.equal(cases[0].stderr, '予約 \ufffd');
    assert.deepEqual(readFileSync(workspace.path(`.event-hall/runs/${id}/err/0000.txt`)), bytes);
  });

  it('asks a build for UTF-8, and lends cmd.exe a drive for a network folder', () => {
    const lineIn = (cwd: string) => shellLineOf('g++ main.cpp', { cwd, env: {} }, 'win32');
    assert.deepEqual(lineIn('C:\\a'), { line: 'chcp 65001 >nul 2>nul & g++ main.cpp', cwd: 'C:\\a', env: {} });
    const folder = '\\\\wsl.localhost\\Ubuntu\\100% & more';
    const { line, cwd, env } = lineIn(folder);
    assert.match(line, / & pushd "%EVENT_HALL_FOLDER%" && g\+\+ main\.cpp && popd \|\| \(popd & exit 1\)$/);
    assert.deepEqual([cwd, env], [tmpdir(), { EVENT_HALL_FOLDER: folder }]);
  });

  it('knows a program that cmd.exe did not find from one that failed, although both exit with 1', () => {
    const workspace = workspaceWith({ 'apps/cargo.exe': '' });
    const system = { platform: 'win32', env: { PATH: workspace.path('apps') } };
    const missing = (command: string, output: string, exitCode = 1) =>
      missingProgram(command, workspace.folder, { exitCode, output }, system);
    assert.equal(missing('g++ main.cpp', "'g++' は、内部コマンドまたは外部コマンド、"), 'g++');
    assert.equal(missing('cd src && g++ main.cpp', 'Der Befehl "g++" ist entweder falsch geschrieben'), 'g++');
    assert.equal(missing('g++ main.cpp', '', 9009), 'g++');
    assert.equal(missing('cargo build', "error: see 'cargo' for help"), undefined);
    assert.equal(missing('echo start && cargo build', 'error[E0425]'), undefined);
  });

  it("names macOS's g++ as Clang", () => {
    const output = "main.cpp:1:10: fatal error: 'bits/stdc++.h' file not found";
    assert.match(describeBuildFailure({ exitCode: 1, output }), /exit code 1.*is Clang.*brew install gcc/);
    assert.doesNotMatch(describeBuildFailure({ exitCode: 1, output: 'main.cpp:3:1: error' }), /Clang/);
  });

  it('hints at @echo off', async () => {
    const line = `"${contestant('thin').join('" "')}"\r\n`;
    const workspace = workspaceWith({ ...smallInputs(1), 'loud.bat': line, 'quiet.bat': `@echo off\r\n${line}` });
    const { cases } = await workspace.run(WINDOWS ? ['loud.bat'] : contestant('echoing'));
    assert.deepEqual([cases[0].verdict, cases[0].cause.code], ['invalid', 'batch-echo']);
    assert.match(cases[0].message, /@echo off/);
    if (WINDOWS) assert.equal((await workspace.run(['quiet'])).status, 0);
  });

  it('goes on when a best answer cannot be kept, and exits with 2', async () => {
    const workspace = workspaceWith(smallInputs(2));
    const { cases, state, status, stderr } = await workspace.run(contestant('blocking,thin'), '--jobs', '1');
    assert.deepEqual([state, status, cases.map(({ verdict }) => verdict)], ['finished', 2, ['scored', 'scored']]);
    assert.match(stderr, /0000\.txt: the answer was not kept as the best known/);
  });
});

function waitForFile(name: string) {
  return `const fs = require('fs');
    fs.writeFileSync(__dirname + '/waiting', '');
    setInterval(() => fs.existsSync(__dirname + '/${name}') && process.exit(), 20);`;
}
