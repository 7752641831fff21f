import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, promises, statSync, symlinkSync, utimesSync } from 'node:fs';
import { generate } from '../../../../src/core/generator/generate';
import { HistoryReader } from '../../../../src/runs/records/history';
import { keepInput } from '../../../../src/runs/records/inputs';
import { readRun } from '../../../../src/runs/records/readRun';
import { readSource, copySource, SOURCE_LIMITS } from '../../../../src/runs/records/sourceCopy';
import { findStore, Store } from '../../../../src/runs/records/store';
import { findUnused, removeUnused } from '../../../../src/runs/records/unused';
import { appendLine, beginRun, deleteRun } from '../../../../src/runs/records/writeRun';
import { contestant, smallInputs, useWorkspaces } from '../../../support/runs';

const NO_SOURCE = { files: new Map() };
const header = (command = ['./a.out']) => ({
  started: new Date().toISOString(),
  folder: 'in',
  command,
  timeLimit: 3,
  jobs: 1,
  caseCount: 0,
});

describe('What tells runs apart', () => {
  const workspaceWith = useWorkspaces();

  it('has a note that can be changed and removed later', async () => {
    const workspace = workspaceWith(smallInputs(1));
    assert.equal((await workspace.run(contestant('thin'), '--note', '焼きなまし v1')).note, '焼きなまし v1');
    assert.equal((await workspace.json('runs', 'last', '--note', 'two\nlines')).note, 'two\nlines');
    assert.match((await workspace.cli('runs')).stdout, /two\\u\{a\}lines\n$/);
    assert.equal((await workspace.json('runs', 'last', '--note', '')).note, undefined);
  });

  it('keeps the bytes of the source files, and nothing else', async () => {
    const shiftJis = Buffer.from('2f2f20975c96f1', 'hex');
    const others = { 'a.out': 'x', 'in/0000.txt': 'x', '.env': 'x', 'node_modules/a/b.js': 'x', 'target/c.rs': 'x' };
    const workspace = workspaceWith({ 'main.cpp': shiftJis, 'lib/部屋.hpp': 'room', '../shared.py': 'up', ...others });
    const store = new Store(workspace.folder);
    const command = ['sh', '-c', 'python ../shared.py | ./a.out'];
    const id = await beginRun(store, header(command), await copySource(workspace.folder, command));
    const expected = { '_/shared.py': Buffer.from('up'), 'lib/部屋.hpp': Buffer.from('room'), 'main.cpp': shiftJis };
    assert.deepEqual(Object.fromEntries(await readSource(store, id)), expected);

    const { source } = (await new HistoryReader(store).readRuns([id])).runs[0];
    const hashNow = async () => (await copySource(workspace.folder, ['python', '../shared.py'])).source.hash;
    assert.equal(await hashNow(), source.hash);
    workspace.write({ 'lib/部屋.hpp': 'hall' });
    assert.notEqual(await hashNow(), source.hash);
  });

  it('keeps the copy of a private file private', async function () {
    if (process.platform === 'win32') this.skip();
    const workspace = workspaceWith({ 'secret.py': 'mine' });
    chmodSync(workspace.path('secret.py'), 0o700);
    const store = new Store(workspace.folder);
    const id = await beginRun(store, header(), await copySource(workspace.folder, ['./secret.py']));
    assert.equal(statSync(`${store.sourceFolder(id)}/secret.py.txt`).mode & 0o777, 0o600);
  });

  it('finds the files of a command that starts in a subfolder, and names them from the workspace', async () => {
    const workspace = workspaceWith({ 'build/main.py': 'one' });
    const { files } = await copySource(workspace.folder, ['python', 'main.py'], '', workspace.path('build'));
    assert.deepEqual([...files.keys()], ['build/main.py']);
  });

  it('prefers the named and the newest files when not all fit, and counts the rest', async () => {
    const large = 'x'.repeat(0.4 * SOURCE_LIMITS.bytes);
    const workspace = workspaceWith({ 'named.cpp': large, 'old.cpp': large, 'new.cpp': large });
    utimesSync(workspace.path('named.cpp'), 1, 1);
    utimesSync(workspace.path('old.cpp'), 2, 2);
    const { files, source } = await copySource(workspace.folder, ['./a.out'], 'g++ -O2 named.cpp');
    assert.deepEqual([[...files.keys()], source.omitted], [['named.cpp', 'new.cpp'], 1]);
  });

  it('names the commit, and whether the code had changed since', async function () {
    const workspace = workspaceWith({ 'main.py': 'one' });
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    const git = (...args: string[]) =>
      execFileSync('git', [...identity, ...args], { cwd: workspace.folder, encoding: 'utf8' });
    const state = async () => (await copySource(workspace.folder, ['python', 'main.py'])).git;
    assert.equal(await state(), undefined);
    try {
      git('init', '-q');
    } catch (error) {
      if (error.code === 'ENOENT') return this.skip();
      throw error;
    }
    assert.equal(await state(), undefined);
    git('add', '.');
    git('commit', '-qm', 'First');
    const commit = git('rev-parse', 'HEAD').trim();
    workspace.write({ 'out/0000.txt': 'no code' });
    assert.deepEqual(await state(), { commit, dirty: false });
    workspace.write({ 'main.py': 'changed' });
    assert.deepEqual(await state(), { commit, dirty: true });
    workspace.write({ 'main.py': 'one', 'helper.py': 'new' });
    assert.deepEqual(await state(), { commit, dirty: true });
  });
});

describe('The store', () => {
  const workspaceWith = useWorkspaces();
  const { rename } = promises;
  afterEach(() => (promises.rename = rename));

  it('is found from a subfolder, but not from another repository within', () => {
    const workspace = workspaceWith({
      '.event-hall/runs/.keep': '',
      'src/bin/.keep': '',
      'other/.git/HEAD': '',
      'other/src/.keep': '',
    });
    assert.equal(findStore(workspace.path('src', 'bin')).workspace, workspace.folder);
    assert.equal(findStore(workspace.path('other', 'src')).workspace, workspace.path('other', 'src'));
  });

  it('outlasts a file that is held for a moment, and renames no folder', async () => {
    const store = new Store(workspaceWith().folder);
    const refused = new Set();
    promises.rename = async (from, to) => {
      assert.ok((await promises.stat(from)).isFile());
      if (refused.has(to)) return rename(from, to);
      refused.add(to);
      throw Object.assign(new Error('held'), { code: 'EPERM' });
    };
    const id = await beginRun(store, { ...header(), note: 'kept' }, NO_SOURCE);
    appendLine(store, id, { type: 'end', state: 'finished' });
    assert.equal((await new HistoryReader(store).readRuns([id])).runs[0].note, 'kept');
    assert.equal(refused.size, 2);
    await deleteRun(store, id);
    assert.ok(!existsSync(store.runFolder(id)));
  });

  it("deletes a run that is a link, and not the user's files behind it", async function () {
    const workspace = workspaceWith({ 'mine/out/a.txt': 'mine', '.event-hall/runs/.keep': '' });
    const store = new Store(workspace.folder);
    try {
      symlinkSync(workspace.path('mine'), store.runFolder('linked'), 'junction');
    } catch (error) {
      // Wine cannot make links.
      if (error.code === 'ENOTSUP') return this.skip();
      throw error;
    }
    await deleteRun(store, 'linked');
    assert.equal(workspace.read('mine/out/a.txt'), 'mine');
  });

  describe('with a run that has no end', () => {
    const deadPid = () => spawnSync(process.execPath, ['-e', '']).pid;
    /** The run's state, and whether its input would be removed. */
    async function judged(writer: object, silentMinutes = 0) {
      const workspace = workspaceWith();
      const store = new Store(workspace.folder);
      const id = await beginRun(store, header(), NO_SOURCE);
      await keepInput(store, generate(1n));
      const record = `.event-hall/runs/${id}/run.jsonl`;
      workspace.write({ [record]: `${JSON.stringify({ ...JSON.parse(workspace.read(record)), ...writer })}\n` });
      const written = new Date(Date.now() - 60_000 * silentMinutes);
      utimesSync(store.recordPath(id), written, written);
      const { keys, refusal } = await findUnused(store);
      assert.equal(refusal === undefined, keys.length === 1);
      return [readRun(store, id).run.state, keys.length ? 'pruned' : 'spared'];
    }

    it('asks the process id only on the system that wrote it', async () => {
      const pid = deadPid();
      assert.deepEqual(await judged({ pid }), ['interrupted', 'pruned']);
      assert.deepEqual(await judged({ pid, system: undefined }), ['interrupted', 'pruned']);
      assert.deepEqual(await judged({ pid, system: 'another' }, 5), ['running', 'spared']);
    });

    it('spares its inputs however long it is silent, while its process may live', async () => {
      assert.deepEqual(await judged({}, 5), ['interrupted', 'spared']);
      assert.deepEqual(await judged({ system: 'another' }, 600), ['interrupted', 'spared']);
    });
  });

  it('removes the inputs that no run uses, when asked', async () => {
    const workspace = workspaceWith({ ...smallInputs(3), ...smallInputs(1, 'one') });
    const all = await workspace.run(contestant('thick'));
    await workspace.json('run', 'one', '--time', '30', '--', ...contestant('thin'));
    assert.match((await workspace.cli('runs', all.id, '--delete')).stderr, /No run uses 2 of .*runs --prune/);
    assert.equal(workspace.list('.event-hall/inputs').length, 3);
    assert.equal((await workspace.json('runs', '--prune')).removedInputs, 2);
    assert.deepEqual(workspace.list('.event-hall/inputs'), [all.cases[0].input]);
    assert.equal((await workspace.json('runs', 'last')).cases[0].bestScore, all.cases[0].score);
  });

  it('spares the inputs of a record that it cannot read, and all inputs while a run is under way', async () => {
    const workspace = workspaceWith();
    const store = new Store(workspace.folder);
    const [used, unused] = [await keepInput(store, generate(1n)), await keepInput(store, generate(2n))];
    workspace.write({ '.event-hall/runs/later/run.jsonl': `{"type":"run","version":2}\n{"on": "${used}"}\n` });
    const found = await findUnused(store);
    assert.deepEqual(found.keys, [unused]);
    const id = await beginRun(store, header(), NO_SOURCE);
    assert.deepEqual(
      [(await findUnused(store)).refusal, await removeUnused(store, found)],
      ['A run is under way. Try again when it has ended.', 0],
    );
    appendLine(store, id, { type: 'end', state: 'finished' });
    assert.equal(await removeUnused(store, found), 1);
    assert.deepEqual(workspace.list('.event-hall/inputs'), [used]);
  });
});
