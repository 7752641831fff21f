import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { newestFailures } from '../../../../src/runs/cli/run/failedCases';
import { findProgram } from '../../../../src/runs/program/findProgram';
import { runBuild } from '../../../../src/runs/program/shellBuild';
import { watchProgram } from '../../../../src/runs/program/watchProgram';
import { eventually } from '../../../support/eventually';
import { cliScript } from '../../../support/paths';
import { assertNoneLeft, contestant, contestantPids, smallInputs, useWorkspaces } from '../../../support/runs';

const WINDOWS = process.platform === 'win32';
const inShell = (command: string[]) => command.map((word) => `"${word}"`).join(' ');
const namesOf = ({ cases }) => cases.map(({ name }) => name);

describe('A build before a run', () => {
  const workspaceWith = useWorkspaces();

  it('may make the program, and keeps standard output for the CSV alone', async () => {
    const workspace = workspaceWith({
      ...smallInputs(1),
      'build.cjs': `console.log('built'); require('fs').writeFileSync(process.argv[2], process.getuid ? '#!/bin/sh\\n' : '@', { mode: 0o755 });
        require('fs').appendFileSync(process.argv[2], ${JSON.stringify(inShell(contestant('thin')))});`,
    });
    const program = WINDOWS ? 'made.bat' : './made';
    const build = `${inShell([process.execPath])} build.cjs ${program}`;
    const { status, stdout, stderr } = await workspace.cli(
      'run',
      'in',
      '--time',
      '30',
      '--build',
      build,
      '--csv',
      '-',
      program,
    );
    assert.deepEqual([status, stderr.split('\n')[0]], [0, 'built']);
    assert.match(stdout, /^"name",.*\r\n"0000\.txt",5,5,\d+,"scored".*\r\n$/);
    assert.ok(!existsSync(workspace.path('-')));
  });

  it('runs nothing when it fails, and names a program that is missing', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const { status, error } = await workspace.run(contestant('thin'), '--build', 'no-such-compiler main.cpp');
    assert.match(error, /^The build failed .* not found: no-such-compiler$/);
    assert.deepEqual([status, workspace.list('.')], [1, ['.keep', 'in']]);
  });

  it('gives its output as lines of text, the unfinished last one too', async function () {
    if (WINDOWS) this.skip();
    const lines = [];
    const failure = await runBuild("printf '予約\\377\\r\\n区画'; exit 3", { cwd: workspaceWith().folder }, (line) =>
      lines.push(line),
    );
    assert.deepEqual([lines, failure.exitCode, failure.missing], [['予約\ufffd', '区画'], 3, undefined]);
  });

  it('can be stopped, with all that it started', async function () {
    // Wine's taskkill cannot end a tree.
    if (WINDOWS) this.skip();
    const { folder } = workspaceWith();
    const controller = new AbortController();
    const building = runBuild(
      inShell(contestant('hangingParent')),
      { cwd: folder, signal: controller.signal },
      () => {},
    );
    await eventually(() => assert.equal(contestantPids(folder).length, 2));
    controller.abort();
    assert.ok(await building);
    await assertNoneLeft(folder);
  });
});

describe('The failures of a run', () => {
  const workspaceWith = useWorkspaces();

  it('end it with --fail-fast, and are all that --failed runs', async () => {
    const workspace = workspaceWith(smallInputs(3));
    const first = await workspace.run(contestant('thin,failing,failing'), '--fail-fast', '--jobs', '1');
    assert.deepEqual([first.status, first.state, namesOf(first)], [1, 'cancelled', ['0000.txt', '0001.txt']]);
    const second = await workspace.run(contestant('thin'), '--failed');
    assert.deepEqual([second.status, namesOf(second)], [0, ['0001.txt']]);
    assert.match(second.stderr, /leaves out the inputs that have no result yet \(1\)/);
    const third = await workspace.run(contestant('thin'), '--failed');
    assert.deepEqual([third.status, third.cases, workspace.list('.event-hall/runs').length], [0, [], 2]);

    workspace.write({ [`.event-hall/runs/${second.id}/run.jsonl`]: '' });
    const { status, stderr } = await workspace.cli('run', 'in', '--failed', ...contestant('thin'));
    assert.deepEqual([status, /needs the last run/.test(stderr)], [2, true]);
  });

  it('stay failures for --failed while later runs are on other inputs', async () => {
    const workspace = workspaceWith(smallInputs(3));
    await workspace.run(contestant('thin,failing,failing'));
    await workspace.run(contestant('thin'), '--cases', '2');
    assert.deepEqual(namesOf(await workspace.run(contestant('thin'), '--failed')), ['0001.txt']);
  });

  it('are not among the inputs that have never run', async () => {
    const workspace = workspaceWith(smallInputs(2));
    await workspace.run(contestant('failing'), '--cases', '0');
    const { status, cases, stderr } = await workspace.run(contestant('thin'), '--failed', '--cases', '1');
    assert.deepEqual([status, cases], [0, []]);
    assert.match(stderr, /have no result yet \(1\)/);
  });

  it('count for --failed with any value of a sweep, until that value or another program has run', () => {
    const run = (verdicts: string, K?: string, hash = 'old') => ({
      ...{ command: ['./a.out'], params: K && { K }, source: { hash } },
      cases: verdicts.split(',').map((verdict) => ({ input: 'a', verdict })),
    });
    const failed = (...oldestFirst) => newestFailures(oldestFirst.reverse()).get('a');
    const sweep = [run('crashed', '1'), run('scored', '2')];
    assert.equal(failed(...sweep), true);
    assert.equal(failed(...sweep, run('scored', '1')), false);
    assert.equal(failed(...sweep, run('scored')), false);
    assert.equal(failed(...sweep, run('scored'), run('scored', '2')), false);
    assert.equal(failed(...sweep, run('scored', '2', 'new')), false);
    assert.equal(failed(run('scored,late')), true);
  });

  for (const [what, script, file] of [
    ['an output', 'yes 0 0 1 1 | head -n 2000', /out.0\.txt: error: The file cannot be written/],
    ['a record', 'exit 1', /run\.jsonl: error: The file cannot be written/],
  ] as const) {
    it(`include ${what} that is cut short, as on a full disk`, function () {
      if (WINDOWS) this.skip();
      const { folder } = workspaceWith(
        Object.fromEntries([...Array(12).keys()].map((at) => [`in/${at}.txt`, '1000 1 1\n5\n'])),
      );
      const cli = [process.execPath, cliScript, 'run', 'in', '--jobs', '1', '--time', '30', 'sh', '-c', script];
      const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', ...cli], { cwd: folder });
      assert.match(String(stderr), file);
      assert.equal(status, 2);
    });
  }
});

describe('A program that changes during a run', () => {
  const workspaceWith = useWorkspaces();

  it('stops the sweep, and the finished cases stay', async () => {
    const workspace = workspaceWith({ ...smallInputs(1), 'main.js': 'old' });
    const { status, error } = await workspace.run(contestant('rewriting', 'main.js', 'newer'), '--param', 'A=1,2,3');
    assert.deepEqual([status, /^main\.js changed during the run/.test(error)], [1, true]);
    assert.equal(workspace.list('.event-hall/runs').length, 1);
  });

  const files = {
    'a.out': '\x7fELF 1',
    'go.sh': '# Not like old.py\n./a.out 2>log.txt',
    'main.py': 'from hall import rooms  # see plot',
    ...{ 'hall.py': '', 'plot.py': '', 'old.py': '', 'log.txt': '', 'Main.class': Buffer.from('cafebabe', 'hex') },
  };
  for (const [words, counted] of [
    [['-c', './a.out | tee log.txt'], ['a.out']],
    [['go.sh'], ['a.out', 'go.sh']],
    [
      ['main.py', 'log.txt'],
      ['main.py', 'hall.py'],
    ],
    [['Main'], ['Main.class']],
  ]) {
    it(`is ${counted.join(' or ')} for "${words.join(' ')}", and no other file`, () => {
      const workspace = workspaceWith(files);
      const program = findProgram([process.execPath, ...words], workspace.folder);
      const stopsTheRun = (name: string) => {
        const check = watchProgram(program);
        workspace.write({ [name]: files[name] });
        check();
        workspace.write({ [name]: 'something else' });
        try {
          check();
          return false;
        } catch {
          return true;
        } finally {
          workspace.write({ [name]: files[name] });
        }
      };
      assert.deepEqual(Object.keys(files).filter(stopsTheRun), counted);
    });
  }
});
