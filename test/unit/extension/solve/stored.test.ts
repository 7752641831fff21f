import { closeWorkspace, workspaceWith } from '../documents/fakeEditor';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatPlan, formatProblem } from '../../../../src/core/text/format';
import { listReplacedFiles } from '../../../../src/extension/services/replacedFiles';
import { Backups } from '../../../../src/extension/solve/backups';
import { SolveToFiles } from '../../../../src/extension/solve/solveToFiles';
import { eventually } from '../../../support/eventually';
import { root } from '../../../support/paths';

describe('what Recover an Answer… stores', () => {
  afterEach(closeWorkspace);

  it('cannot be passed by: only replace.ts writes outside our own storage', () => {
    const writers = ['src/extension', 'src/runs/editor']
      .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)))
      .filter((path) => path.endsWith('.ts') && /\b(fs\.writeFile|applyEdit)\(/.test(readFileSync(path, 'utf8')));
    const ownStorage = ['backups.ts', 'exampleFiles.ts', 'examples.ts', 'replacedFiles.ts'];
    assert.deepEqual(
      writers.map((path) => basename(path)).filter((name) => !ownStorage.includes(name)),
      ['replace.ts'],
    );
  });

  it('opens an unsaved answer of version 1', async () => {
    const uri = workspaceWith({
      'unsaved-answers/5f1c0a9e7b3d2c48-1.json': String.raw`{"version":1,"inputUri":"file:///contest/in.txt","placeUri":"file:///contest/mine.txt","input":"10 1 2\n30 60\n","output":"0 0 3 10\n3 0 10 10\n"}`,
    });
    const [{ inputUri, place, problem, answer }] = await new Backups(uri('unsaved-answers'), console).list();
    assert.deepEqual(
      [inputUri.path, place.path, formatProblem(problem), formatPlan(answer.plan), answer.score],
      ['/contest/in.txt', '/contest/mine.txt', '10 1 2\n30 60\n', '0 0 3 10\n3 0 10 10\n', 1],
    );
  });

  it('opens a replaced file of version 1 that names no input', async () => {
    const uri = workspaceWith({
      'replaced/1798000000000-0a1b2c3d/about.json': '{"version":1,"uri":"file:///contest/out.txt"}',
      'replaced/1798000000000-0a1b2c3d/content': '0 0 3 10\n',
    });
    const [file] = await listReplacedFiles({ storageUri: uri('') });
    assert.deepEqual(
      [file.uri.path, file.time, file.inputUri, readFileSync(file.copy.fsPath, 'utf8')],
      ['/contest/out.txt', 1798000000000, undefined, '0 0 3 10\n'],
    );
  });

  it('backs up the newest answer after a slow save, and queues none meanwhile', async () => {
    const saves = [];
    const backups = { save: ({ answer }) => new Promise((end) => saves.push({ score: answer.score, end })) };
    let endSolve;
    const solving = { claim: () => true, end: () => undefined, run: () => new Promise((end) => (endSolve = end)) };
    const job = { inputUri: workspaceWith({})('in.txt'), answer: { score: 900 } };
    const running = new SolveToFiles(solving, {}, backups, () => false).run([job], {});
    try {
      await eventually(() => assert.equal(saves.length, 1));
      job.answer = { score: 800 };
      // Longer than the pause between two backups.
      await sleep(1200);
      job.answer = { score: 700 };
      saves[0].end(true);
      await eventually(() => assert.ok(saves.length > 1));
      assert.deepEqual(
        saves.map(({ score }) => score),
        [900, 700],
      );
    } finally {
      endSolve();
      await running;
    }
  });
});
