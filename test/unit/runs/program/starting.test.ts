import assert from 'node:assert/strict';
import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { CannotStartError, findProgram } from '../../../../src/runs/program/findProgram';
import { contestant, smallInputs, useWorkspaces } from '../../../support/runs';

const WINDOWS = process.platform === 'win32';

describe('A program that cannot start', () => {
  const workspaceWith = useWorkspaces();
  const withPrograms = (programs: Record<string, string | Buffer>) => {
    const workspace = workspaceWith({ ...smallInputs(3), 'main.py': 'print()\n', 'main.c': '', ...programs });
    for (const name of Object.keys(programs)) chmodSync(workspace.path(name), 0o755);
    return workspace;
  };

  it('is said once, and the run writes nothing', async () => {
    const workspace = workspaceWith({ ...smallInputs(3), 'out/0000.txt': 'mine' });
    const { status, stdout, stderr } = await workspace.cli('run', 'in', '--out', 'out', '--', './no such program');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^error: Could not start "\.\/no such program": it was not found\. Build it[^\n]*\n$/);
    assert.deepEqual([workspace.list('.'), workspace.read('out/0000.txt')], [['.keep', 'in', 'out'], 'mine']);
    const json = await workspace.run(['./typo']);
    assert.deepEqual([json.status, json.cases], [1, []]);
    assert.match(json.error, /not found/);
  });

  for (const [command, cause, everywhere] of [
    [['node main.js'], /whole command is in one pair of quotes/, true],
    [['TL=500', './main'], /sets a variable/, true],
    [['no-such-python', 'main.py'], /not found on the PATH/, true],
    [['~/bin/main'], /only a shell knows what ~ means/, true],
    [['./in'], /is a folder/, true],
    [['./lost.py'], /interpreter "\/no\/such\/pypy", which was not found/, true],
    [['./lostByEnv.py'], /interpreter "no-such-python", which was not found/, true],
    [['main.c'], /it is a source file\. Build it first/, true],
    [['./executable.cpp'], /it is a source file\. Build it first/, true],
    [['a.out'], /write \.\/a\.out$/],
    [['./main.py'], /not executable/],
    [['main.py'], /not executable/],
    [['./crlf.sh'], /first line ends in CRLF/],
    [['./crlfByEnv.sh'], /first line ends in CRLF/],
  ] as const) {
    it(`names the cause for ${JSON.stringify(command)}`, function () {
      if (WINDOWS && !everywhere) this.skip();
      const { folder } = withPrograms({
        'a.out': '#!/bin/sh\n',
        'executable.cpp': 'int main() {}\n',
        'lost.py': '#!/no/such/pypy\n',
        'lostByEnv.py': '#!/usr/bin/env no-such-python\n',
        'crlf.sh': '#!/bin/sh\r\n',
        'crlfByEnv.sh': '#!/usr/bin/env sh\r\n',
      });
      assert.throws(
        () => findProgram(command, folder),
        (error) => error instanceof CannotStartError && cause.test(error.message),
      );
    });
  }

  it('is not confused with one that can', async function () {
    if (WINDOWS) this.skip();
    const start = `exec "${contestant('thin').join('" "')}"\n`;
    const scripts = { 'my script': `#! /usr/bin/env sh\n${start}`, 'TL=1': `#!/bin/sh -e\n${start}`, bare: start };
    const workspace = withPrograms(scripts);
    for (const name of Object.keys(scripts)) {
      assert.equal((await workspace.run([`./${name}`], '--cases', '0')).status, 0, name);
    }
  });

  it('stops the run when it disappears half way, and the finished cases stay', async function () {
    if (WINDOWS) this.skip();
    const workspace = withPrograms({ once: `#!/bin/sh\nrm once\nexec "${contestant('thin').join('" "')}"\n` });
    const { status, error } = await workspace.run(['./once'], '--jobs', '1');
    assert.equal(status, 1);
    assert.match(error, /^once changed during the run/);
    const { state, cases } = await workspace.json('runs', 'last');
    assert.deepEqual([state, cases.map(({ verdict }) => verdict)], ['interrupted', ['scored']]);
  });

  it('leaves no run when only the system can tell', async function () {
    if (WINDOWS) this.skip();
    const workspace = withPrograms({ outer: '#!./inner\n', inner: '#!/no/such/loader\n' });
    assert.match((await workspace.run(['./outer'])).error, /this system cannot load it \(ENOENT\)/);
    assert.deepEqual(workspace.list('.event-hall/runs'), []);
  });

  describe("by Windows' rules", () => {
    const find = (workspace, ...command: string[]) =>
      findProgram(command, workspace.folder, { platform: 'win32', env: { PATH: workspace.path('apps') } });

    it('is not Python from the Store, whose alias cannot be followed and needs no cmd.exe', function () {
      if (WINDOWS) this.skip();
      const workspace = workspaceWith({ 'apps/.keep': '', 'main.py': '#!/usr/bin/env python\r\n' });
      const alias = workspace.path('apps', 'python.exe');
      symlinkSync('out of reach', alias);
      assert.ok(!existsSync(alias));
      const byName = find(workspace, 'python', 'main.py');
      assert.deepEqual([byName.command, byName.needsShell], [[alias, 'main.py'], false]);
      const byFirstLine = find(workspace, 'main.py');
      assert.deepEqual([byFirstLine.command, byFirstLine.needsShell], [[alias, workspace.path('main.py')], false]);
    });

    it('may lack its ending, and goes through cmd.exe only as a batch file', () => {
      const workspace = workspaceWith({ 'a.exe': '', 'apps/go.bat': '', 'apps/go': '' });
      const found = ['a', './a.exe', 'go'].map((name) => find(workspace, name));
      assert.deepEqual(
        found.map(({ path, needsShell }) => [path, needsShell]),
        [
          [workspace.path('a.exe'), false],
          [workspace.path('a.exe'), false],
          [workspace.path('apps', 'go.bat'), true],
        ],
      );
      assert.throws(() => find(workspace, './a.out'), /On Windows, write \.\/a\.exe/);
    });
  });
});
