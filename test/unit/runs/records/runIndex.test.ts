import assert from 'node:assert/strict';
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { HistoryReader } from '../../../../src/runs/records/history';
import { sha256 } from '../../../../src/runs/records/inputs';
import { readRun } from '../../../../src/runs/records/readRun';
import { readIndexed, runInBrief } from '../../../../src/runs/records/runIndex';
import { Store } from '../../../../src/runs/records/store';
import { idAt, recordsOf, runOf } from '../../../support/madeUpRuns';
import { copyFolder } from '../../../support/paths';
import { useWorkspaces } from '../../../support/runs';

const readRunInBrief = (store: Store, id: string) => {
  const record = readIndexed(store, id);
  return { ...record, run: runInBrief(record.run) };
};

const ID = idAt(0);
/** The first case crashes, and the second scores 7001. */
const scores = (step = 1) => Array.from({ length: 100 }, (_, at) => at && 7000 + at * step);

describe("A long record's index", () => {
  const workspaceWith = useWorkspaces();
  const storeOf = (...runs) => new Store(workspaceWith(recordsOf(...runs)).folder);
  const secondScore = (store: Store) => readRunInBrief(store, ID).run.cases[1].score;
  const replaceIn = (path: string, old: string | RegExp, text: string) =>
    writeFileSync(path, readFileSync(path, 'utf8').replace(old, text));

  it('gives the runs that the records give, with their details only when they are asked for', async () => {
    const store = storeOf(runOf('a', scores()), runOf('b', scores(-1), { params: { K: '2' }, jobs: 3 }));
    const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
    const recorded = readRun(store, idAt(1)).run;
    const cases = recorded.cases.map((each, at) => ({
      ...each,
      ...{ bestScore: at ? each.score : undefined, relative: at ? 1 : 0, measuredAgainst: 'runs' },
    }));
    assert.equal(cases[0].message, 'Exited with code 1.');
    for (const isIndexed of [false, true]) {
      assert.equal(existsSync(store.indexPath(ID)), isIndexed);
      const reader = new HistoryReader(store);
      const { runs } = await reader.read();
      assert.deepEqual([runs[1].cases[1].relative, runs[0].cases[0].message], [6999 / 7001, undefined]);
      assert.deepEqual(asJson(reader.inFull(runs[0])), asJson({ ...recorded, cases }));
    }
  });

  it('is all that a list of the runs on some inputs reads', async () => {
    const store = storeOf(runOf('a', scores()));
    const cases = async (input: string) => (await new HistoryReader(store).list([input.padStart(16, '0')]))[0].cases;
    assert.deepEqual(await cases('123'), []);
    // An index that disagrees with its record, and is sealed anew, shows which of the two was read.
    const [seal, ...rest] = readFileSync(store.indexPath(ID), 'utf8').split('\n');
    const text = rest.join('\n').replace('[0,7001,', '[0,7,');
    writeFileSync(store.indexPath(ID), `${JSON.stringify({ ...JSON.parse(seal), checksum: sha256(text) })}\n${text}`);
    assert.deepEqual(
      (await cases('1')).map(({ score }) => score),
      [7],
    );
  });

  it('keeps apart runs on other inputs', () => {
    const store = storeOf(runOf('a', scores()), runOf('b', scores().slice(0, 90)));
    const counts = [0, 1, 0, 1].map((minute) => readRunInBrief(store, idAt(minute)).run.cases.length);
    assert.deepEqual(counts, [100, 90, 100, 90]);
  });

  it('is written once, and again when it or its record has changed', () => {
    const store = storeOf(runOf('a', scores()));
    const written = () => statSync(store.indexPath(ID), { bigint: true }).mtimeNs;
    secondScore(store);
    const first = written();
    assert.deepEqual([secondScore(store), written()], [7001, first]);

    const sound = readFileSync(store.indexPath(ID), 'utf8');
    for (const damaged of ['', sound.slice(0, -9), sound.replace('[0,7001,', '[0,7,'), sound.replace(':1,', ':2,')]) {
      assert.notEqual(damaged, sound);
      writeFileSync(store.indexPath(ID), damaged);
      assert.deepEqual([secondScore(store), readFileSync(store.indexPath(ID), 'utf8')], [7001, sound]);
    }
    replaceIn(store.recordPath(ID), /"partitionCost":7000,(.*)"score":7001/, '"partitionCost":4,$1"score":5');
    assert.equal(secondScore(store), 5);
  });

  it('is not believed in a copy of the store', () => {
    const [store, copy] = [storeOf(runOf('a', scores())), storeOf()];
    secondScore(store);
    copyFolder(store.root, copy.root);
    secondScore(copy);
    assert.notDeepEqual(readFileSync(copy.indexPath(ID)), readFileSync(store.indexPath(ID)));
  });

  it('is not kept for a damaged record, nor for a run without an end', () => {
    const store = storeOf(runOf('a', scores()), runOf('b', scores()));
    appendFileSync(store.recordPath(ID), 'torn\n');
    replaceIn(store.recordPath(idAt(1)), /.*"end".*\n/, '');
    for (let reading = 0; reading < 2; reading++) {
      assert.match(readRunInBrief(store, ID).damaged[0].message, /:103: this line is damaged/);
      assert.equal(readRunInBrief(store, idAt(1)).run.cases.length, 100);
    }
    assert.deepEqual([ID, idAt(1)].map(store.indexPath).filter(existsSync), []);
  });

  it('is done without where it cannot be written', () => {
    const store = storeOf(runOf('a', scores()));
    mkdirSync(store.indexPath(ID));
    assert.equal(secondScore(store), 7001);
  });

  it('is not written through a link', function () {
    if (process.platform === 'win32') this.skip();
    const workspace = workspaceWith({ ...recordsOf(runOf('a', scores())), 'main.cpp': 'mine' });
    const store = new Store(workspace.folder);
    symlinkSync(workspace.path('main.cpp'), store.indexPath(ID));
    assert.deepEqual([secondScore(store), workspace.read('main.cpp')], [7001, 'mine']);
  });
});
