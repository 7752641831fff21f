import assert from 'node:assert/strict';
import { findCases } from '../../../src/runs/cases';
import {
  checkBuildValues,
  environmentWith,
  findUnsetName,
  parseSweep,
  withParams,
} from '../../../src/runs/program/params';
import { watchSources } from '../../../src/runs/program/watchProgram';
import { Store } from '../../../src/runs/records/store';
import { performRun } from '../../../src/runs/run';
import { contestant, smallInputs, useWorkspaces } from '../../support/runs';

const VARIABLE = process.platform === 'win32' ? '%T%' : '$T';
/** A compiler: it makes a program whose strips are as thick as its argument says, and fails for 0. */
const FILES = {
  ...smallInputs(1),
  'build.cjs': `const thickness = process.argv[2];
    console.log('built ' + thickness);
    if (thickness === '0') process.exit(3);
    const args = ${JSON.stringify(contestant('tuned'))};
    require('fs').writeFileSync('made.cjs', 'process.argv = ' + JSON.stringify([...args, thickness]) + '; require(process.argv[1]);');`,
};
const build = (value: string) => `"${process.execPath}" build.cjs ${value}`;
const MADE = [process.execPath, 'made.cjs'];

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
    assert.ok(rows[4].endsWith(`,100,8,"${runs[3].id}",100,8`), rows[4]);
  });

  for (const value of ['{T}', VARIABLE]) {
    it(`builds for each value, which the build gets as ${value}`, async () => {
      const { runs } = await workspaceWith(FILES).run(MADE, '--build', build(value), '--param', 'T=7..8');
      assert.deepEqual(
        runs.map((run) => [run.build, run.cases[0].figures.thickness]),
        [7, 8].map((thickness) => [build(value), thickness]),
      );
    });
  }

  async function follow(values: string, stopAt?: string) {
    const workspace = workspaceWith(FILES);
    const controller = new AbortController();
    const request = {
      ...{ store: new Store(workspace.folder), list: await findCases(workspace.path('in')), signal: controller.signal },
      ...{ command: MADE, build: build('{T}'), timeLimit: 30, jobs: 1, sweep: parseSweep([values]) },
    };
    const seen = [];
    const result = await performRun(request, (event) => {
      seen.push(event.line ?? event.kind);
      if (event.kind === stopAt) controller.abort();
    });
    return { seen, ran: result.runs.map(({ params }) => params.T), notRun: result.notRun.map(({ T }) => T) };
  }
  const builds = (value: number) => ['buildStarted', `built ${value}`, 'buildEnded'];
  const RUNS = ['runStarted', 'caseStarted', 'caseEnded', 'runEnded'];

  it('reports its builds, its runs and a failure in one stream, and keeps what was done', async () => {
    assert.deepEqual(await follow('T=1,2,0,3'), {
      seen: [...builds(1), ...RUNS, ...builds(2), ...RUNS, ...builds(0), 'refused'],
      ran: ['1', '2'],
      notRun: ['0', '3'],
    });
  });

  it('builds no more once it is cancelled, and knows the values that never ran', async () => {
    assert.deepEqual(await follow('T=1..3', 'caseEnded'), {
      seen: [...builds(1), ...RUNS],
      ran: ['1'],
      notRun: ['2', '3'],
    });
  });

  it('prints the finished values when a later build fails, and names the others', async () => {
    const options = ['--time', '30', '--build', build('{T}'), '--param', 'T=1,0,3'];
    const { status, stdout, stderr } = await workspaceWith(FILES).cli('run', 'in', ...options, ...MADE);
    assert.match(stdout, /T=1[^]*T=0, T=3/);
    assert.match(stderr, /error: The build failed with exit code 3/);
    assert.equal(status, 1);
  });

  it('stops when a source of its builds is edited, but not for what a build writes or does not read', async () => {
    const files = { 'main.cpp': 'int main()', 'grid.hpp': '', 'value.h': '', 'other.cpp': 'int main()', 'plot.py': '' };
    const stoppedBy = async (command: string) => {
      const names = [];
      for (const name of Object.keys(files)) {
        const workspace = workspaceWith(files);
        const check = await watchSources(workspace.folder, command);
        workspace.write({ 'value.h': '#define T 1' });
        check();
        workspace.write({ [name]: `${files[name]} // edited` });
        try {
          check();
        } catch ({ message }) {
          names.push(message.split(' changed during the run')[0]);
        }
      }
      return names;
    };
    assert.deepEqual(await stoppedBy('g++ main.cpp'), ['main.cpp', 'grid.hpp']);
    assert.deepEqual(await stoppedBy('make'), ['main.cpp', 'grid.hpp', 'other.cpp']);
  });

  it('gives a program the value of a name that the system has set in other letters', async () => {
    const workspace = workspaceWith(smallInputs(1));
    workspace.env.HEAT = 'C:\\Temp';
    const { runs } = await workspace.run(contestant('tuned', '1', 'heat'), '--param', 'heat=10');
    assert.equal(runs[0].cases[0].figures.variable, 10);
  });

  it("follows Windows' rule that names ignore case, and only there", () => {
    const env = { TEMP: 'C:\\Temp', Path: 'bin' };
    assert.deepEqual(environmentWith({ temp: '10' }, { platform: 'win32', env }), { Path: 'bin', temp: '10' });
    assert.deepEqual(environmentWith({ temp: '10' }, { platform: 'linux', env }), { ...env, temp: '10' });
    assert.throws(() => parseSweep(['t=1', 'T=2'], 'win32'), /twice/);
    assert.deepEqual(parseSweep(['t=1', 'T=2'], 'linux'), [{ t: '1', T: '2' }]);
  });

  it('is read as people and PowerShell write it', () => {
    const valuesOf = (text: string) => parseSweep([text]).map(({ T }) => T);
    for (const text of ['T=1,2.5', ' T = 1, 2.5 ', 'Ｔ＝１、２．５', 'T=1 2.5']) {
      assert.deepEqual(valuesOf(text), ['1', '2.5'], text);
    }
    for (const text of ['T=-1..1,5', 'T= -1 .. 1, 5', 'Ｔ＝－１．．１、５', 'T=-1..1 5']) {
      assert.deepEqual(valuesOf(text), ['-1', '0', '1', '5'], text);
    }
    assert.deepEqual(valuesOf('T=two words,a=b,../x'), ['two words', 'a=b', '../x']);
    for (const [texts, reason] of [
      [['T'], /such as K=/],
      [['1T=2'], /such as K=/],
      [['T=1,'], /empty value/],
      [['T= '], /empty value/],
      [['T=1', 'T=2'], /twice/],
      [['T=5..1'], /not a range/],
      [['T=0.1..0.5'], /not a range/],
      [['T=1..9999999999'], /9,999,999,999 runs/],
      [['A=1..40', 'B=1..40'], /1,600 runs/],
    ] as const) {
      assert.throws(() => parseSweep(texts), reason);
    }
  });
});

describe('A {NAME} in a command', () => {
  const workspaceWith = useWorkspaces();

  it('that gets no value is passed on, with a warning before the run and after it', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const options = ['--build', `"${process.execPath}" -p 6*7`];
    const { status, stderr, cases } = await workspace.run(contestant('tuned', '1', '{K}'), ...options);
    assert.match(stderr, /^warning: \{K\} in your command gets no value.*\n42\n(.*\n)*warning: \{K\} .*\n$/);
    assert.deepEqual([status, cases[0].verdict], [0, 'scored']);
  });

  it('is found in the build, and in the line of a shell', () => {
    assert.equal(findUnsetName(['./a.out'], 'g++ -DK={K} main.cpp', [{ T: '1' }]), 'K');
    assert.equal(findUnsetName(['sh', '-c', './a.out {k}']), 'k');
    assert.equal(findUnsetName(['./a.out', '{T}'], 'g++ -DT={T}', [{ T: '1' }]), undefined);
  });

  it("is not the shell's own variable, or the braces of code", () => {
    assert.equal(withParams('-DA=${T} -DB={T}', { T: '1' }), '-DA=${T} -DB=1');
    assert.equal(findUnsetName(['python3', '-c', 'print(f"{k}")'], '${CXX} main.cpp && cp a.out{,.bak}'), undefined);
    assert.equal(findUnsetName(['sh', '-c', "./a.out | awk '{print}'"]), undefined);
  });

  it("never hands the build's shell a value that it would act on", () => {
    checkBuildValues('g++ {FLAGS} -DT=$T', [{ FLAGS: '-O2 -march=native', T: 'a;b' }]);
    assert.throws(() => checkBuildValues('g++ -DT={T}', [{ T: '1' }, { T: '1>x' }]), /would act on the value "1>x"/);
  });
});
