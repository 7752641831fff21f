import assert from 'node:assert/strict';
import { existsSync, linkSync, readFileSync } from 'node:fs';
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

  for (const [options, reason] of [
    [['--csv', 'in/0001.txt'], /--csv would overwrite the input/],
    [['--csv', 'in/0001.txt', '--cases', '0'], /--csv would overwrite the input/],
    [['--csv', 'in/0002.txt'], /--csv would overwrite the input/],
    [['--csv', './in/../main.js'], /which your command names/],
    [['--out', './in/../in'], /folder of inputs/],
    [['--out', 'in2'], /--out would overwrite the input/],
    [['--out', 'linked'], /which your command names/],
    [['--out', 'main.js'], /takes a folder/],
  ] as const) {
    it(`refuses "${options.join(' ')}"`, async () => {
      const files = { ...smallInputs(2), 'in/0002.txt': 'broken', 'in2/0001.txt': smallInput(2), 'main.js': '// mine' };
      const workspace = workspaceWith({ ...files, 'linked/.keep': '' });
      linkSync(workspace.path('main.js'), workspace.path('linked/0000.txt'));
      const { status, stderr } = await workspace.cli('run', 'in', ...options, process.execPath, 'main.js');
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
    outFolder: workspace.path('out'),
  });

  it('leaves nothing when the question is dismissed or the build fails', async () => {
    const workspace = workspaceWith(smallInputs(2));
    const request = await requestIn(workspace);
    assert.equal(await performRun({ ...request, reference: async () => undefined }), undefined);
    const build = { command: 'make', run: async () => false };
    assert.equal(await performRun({ ...request, reference: async () => false, build }), undefined);
    assert.deepEqual(workspace.list('.'), ['.keep', 'in']);
  });
});
