import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findCases } from '../../../../src/runs/cases';
import { findProgram } from '../../../../src/runs/program/findProgram';
import { parseSweep } from '../../../../src/runs/program/params';
import { runBuild } from '../../../../src/runs/program/shellBuild';
import { watchProgram } from '../../../../src/runs/program/watchProgram';
import { Store } from '../../../../src/runs/records/store';
import { performRun } from '../../../../src/runs/run';
import { eventually } from '../../../support/eventually';
import { cliScript } from '../../../support/paths';
import { assertNoneLeft, contestant, contestantPids, smallInputs, useWorkspaces } from '../../../support/runs';

const WINDOWS = process.platform === 'win32';
const inShell = (command: string[]) => command.map((word) => `"${word}"`).join(' ');
const namesOf = ({ cases }) => cases.map(({ name }) => name);

describe('A sweep', () => {
  const workspaceWith = useWorkspaces();

  it('makes a run for each pair, with the values in the arguments and the environment', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const options = ['--param', 'T=1,100', '--param', 'V=7,8', '--csv', 'all.csv'];
    const { runs, status } = await workspace.run(contestant('tuned', '{T}', 'V'), ...options);
    assert.deepEqual(
      runs.map(({ params, cases }) => [params.T, params.V, cases[0].figures.thickness, cases[0].figures.variable]),
      [
        ['1', '7', 1, 7],
        ['1', '8', 1, 8],
        ['100', '7', 100, 7],
        ['100', '8', 100, 8],
      ],
    );
    assert.deepEqual([status, runs[0].cases[0].bestScore], [0, runs[3].cases[0].score]);
    const rows = workspace.read('all.csv').trim().split('\r\n');
    assert.match(rows[0], /"cpuSeconds","figures.thickness","figures.variable","run","params.T","params.V"$/);
    // An id's random part may look like a number, which the CSV marks as text.
    const mark = /^[\de-]+$/.test(runs[3].id) ? "'" : '';
    assert.ok(rows[4].endsWith(`,100,8,"${mark}${runs[3].id}",100,8`), rows[4]);
  });

  it('reports one stream of events, after one build', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const seen = [];
    const request = {
      ...{ store: new Store(workspace.folder), list: await findCases(workspace.path('in')) },
      ...{ command: contestant('thin'), timeLimit: 30, jobs: 1, sweep: parseSweep(['A=1,2']) },
      build: { command: 'make', run: async () => seen.push('build') > 0 },
    };
    const { runs } = await performRun(request, ({ kind, id }) => seen.push(`${kind} ${id}`));
    const kinds = ['runStarted', 'caseStarted', 'caseEnded', 'runEnded'];
    assert.deepEqual(seen, ['build', ...runs.flatMap(({ id }) => kinds.map((kind) => `${kind} ${id}`))]);
    assert.deepEqual(
      runs.map(({ build, params }) => [build, params.A]),
      [
        ['make', '1'],
        ['make', '2'],
      ],
    );
  });

  it('is read as people and PowerShell write it', () => {
    for (const text of ['T=1,2.5', ' T = 1, 2.5 ', 'Ｔ＝１、２．５', 'T=1 2.5']) {
      assert.deepEqual(parseSweep([text]), [{ T: '1' }, { T: '2.5' }], text);
    }
    assert.deepEqual(parseSweep(['MODE=two words,a=b']), [{ MODE: 'two words' }, { MODE: 'a=b' }]);
    const many = (name: string) => `${name}=${[...Array(40).keys()]}`;
    for (const [texts, reason] of [
      [['T'], /such as TEMP=/],
      [['1T=2'], /such as TEMP=/],
      [['T=1,'], /empty value/],
      [['T= '], /empty value/],
      [['T=1', 'T=2'], /twice/],
      [[many('A'), many('B')], /1,600 runs/],
    ] as const) {
      assert.throws(() => parseSweep(texts), reason);
    }
  });
});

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
    const failure = await runBuild("printf '\\227\\134\\226\\361\\r\\n区画'; exit 3", workspaceWith().folder, (line) =>
      lines.push(line),
    );
    assert.deepEqual([lines, failure.exitCode, failure.missing], [['予約', '区画'], 3, undefined]);
  });

  it('can be stopped, with all that it started', async function () {
    // Wine's taskkill cannot end a tree.
    if (WINDOWS) this.skip();
    const { folder } = workspaceWith();
    const controller = new AbortController();
    const building = runBuild(inShell(contestant('hangingParent')), folder, () => {}, controller.signal);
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
    const third = await workspace.run(contestant('thin'), '--failed');
    assert.deepEqual([third.status, third.cases, workspace.list('.event-hall/runs').length], [0, [], 2]);

    workspace.write({ [`.event-hall/runs/${second.id}/run.jsonl`]: '' });
    const { status, stderr } = await workspace.cli('run', 'in', '--failed', ...contestant('thin'));
    assert.deepEqual([status, /needs the last run/.test(stderr)], [2, true]);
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
        const check = watchProgram([program]);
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
