import assert from 'node:assert/strict';
import { existsSync, linkSync, readFileSync, rmSync } from 'node:fs';
import { guardFolder } from '../../../../src/disk/guard';
import { findCases } from '../../../../src/runs/cases';
import { Store } from '../../../../src/runs/records/store';
import { performRun } from '../../../../src/runs/run';
import { contestant, smallInput, smallInputs, useWorkspaces } from '../../../support/runs';

describe("A run loses nothing of the user's", () => {
  const workspaceWith = useWorkspaces();

  it('replaces an old output only by an answer, and says which were left', async () => {
    const names = [0, 1, 2, 3, 4].map((index) => `000${index}.txt`);
    const old = Object.fromEntries(names.map((name) => [`答え 2/${name}`, 'mine']));
    const workspace = workspaceWith({ ...smallInputs(5), ...old });
    const command = contestant('thin,halfWay,silent,overlapping,floodOut');
    const { stdout } = await workspace.cli('run', 'in', '--time', '30', '--out', '答え 2', ...command);
    const { cases } = await workspace.json('runs', 'last');
    assert.deepEqual(
      names.map((name) => workspace.read(`答え 2/${name}`)),
      cases.map(({ output }, index) => ([0, 3].includes(index) ? readFileSync(output, 'utf8') : 'mine')),
    );
    assert.match(stdout, /Old files left in 答え 2.*: 0001\.txt, 0002\.txt, 0004\.txt\n$/);
  });

  it('keeps an old output that beats the best known, and then replaces it', async () => {
    const workspace = workspaceWith(smallInputs(2));
    const good = await workspace.run(contestant('thick,thin'), '--out', 'out');
    rmSync(workspace.path('.event-hall'), { recursive: true });
    const old = workspace.read('out/0000.txt');
    const { cases, stderr } = await workspace.run(contestant('thin,thick'), '--out', 'out');
    assert.equal(workspace.read('out/0000.txt'), readFileSync(cases[0].output, 'utf8'));
    assert.deepEqual([cases[0].bestScore, cases[1].bestScore], [good.cases[0].score, cases[1].score]);
    const [kept] = /\.event-hall\S+/.exec(stderr);
    assert.equal(workspace.read(kept), old);
    assert.match(stderr, /^out.0000\.txt was better than the best known answer/m);
    assert.doesNotMatch(stderr, /0001\.txt was better/);
  });

  for (const [options, reason] of [
    [['--csv', 'in/0001.txt', '--cases', '0'], /0001\.txt: error: This looks like an input/],
    [['--csv', 'in/0002.txt'], /looks like an input/],
    [['--csv', './in/../main.js'], /looks like a source file/],
    [['--csv', 'weights.dat'], /The command itself uses this file/],
    [['--out', './in/../in'], /looks like an input/],
    [['--out', 'in2'], /looks like an input/],
    [['--out', 'linked'], /linked.0000\.txt: error: .* Name another file/],
    [['--out', 'main.js'], /not a folder/],
  ] as const) {
    it(`refuses "${options.join(' ')}"`, async () => {
      const files = {
        ...smallInputs(2),
        'in/0002.txt': 'broken',
        'in2/0001.txt': smallInput(2),
        'main.js': '// mine',
        'weights.dat': '0.5',
      };
      const workspace = workspaceWith({ ...files, 'linked/.keep': '' });
      linkSync(workspace.path('main.js'), workspace.path('linked/0000.txt'));
      const { status, stderr } = await workspace.cli(
        'run',
        'in',
        ...options,
        process.execPath,
        'main.js',
        'weights.dat',
      );
      assert.match(stderr, reason);
      assert.deepEqual(Object.keys(files).map(workspace.read), Object.values(files));
      assert.deepEqual([status, existsSync(workspace.path('.event-hall'))], [2, false]);
    });
  }

  const requestIn = async (workspace) => ({
    store: new Store(workspace.folder),
    list: await findCases(workspace.path('in')),
    command: contestant('thin'),
    timeLimit: 30,
    jobs: 1,
    outFolder: guardFolder(workspace.path('out'), [], { writes: 'answer' }),
  });

  it('leaves nothing when the question is dismissed or the build fails', async () => {
    const workspace = workspaceWith(smallInputs(2));
    const request = await requestIn(workspace);
    assert.equal(await performRun({ ...request, reference: async () => undefined }), undefined);
    const build = 'exit 1';
    assert.equal(await performRun({ ...request, reference: async () => false, build }), undefined);
    assert.deepEqual(workspace.list('.'), ['.keep', 'in']);
  });
});
