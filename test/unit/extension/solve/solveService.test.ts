import { closeWorkspace, workspaceWith } from '../documents/fakeEditor';
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { plainBands } from '../../../../src/core/solving/bands';
import { SolveService } from '../../../../src/extension/services/solveService';
import { EFFORT, REFINED, Yardstick } from '../../../../src/extension/yardstick/yardstick';
import { eventually } from '../../../support/eventually';

const problem = { hallSize: 10, dayCount: 1, bookingCount: 2, areas: [[10, 50]] };
const answerWith = (score) => ({ plan: plainBands(problem), score });
const log = { info: () => undefined, warn: () => undefined };

describe('a solve in the editor', () => {
  let workers, yardstick, solving, solve;

  beforeEach(() => {
    vscode.workspace.getConfiguration = () => new Map([['threads', 1]]);
    workers = [];
    const host = {
      sharesMemory: false,
      cores: () => 1,
      now: () => performance.now(),
      readKernel: async () => new Uint8Array(),
      startWorker: (job, listener) => (workers.push({ job, ...listener }), () => undefined),
    };
    yardstick = new Yardstick(host, log);
    solving = new SolveService(host, log, yardstick);
    solving.bars.areInSight = () => true;
    solve = { inputUri: workspaceWith({})('in.txt'), problem };
  });
  afterEach(() => {
    for (const each of [yardstick, solving]) each.dispose();
    delete vscode.workspace.getConfiguration;
    closeWorkspace();
  });

  /** Solves for half a second, in which the worker does this much work once `meanwhile` holds. */
  async function run(work, score, meanwhile = () => undefined) {
    const running = solving.run([solve], { seconds: 0.5 });
    await eventually(() => (assert.equal(workers.length, 1), meanwhile()));
    const messages = [
      { kind: 'searched', share: 1, work },
      { kind: 'better', answer: answerWith(score) },
      { kind: 'done' },
    ];
    messages.forEach(workers[0].onMessage);
    await running;
  }

  it('goes on past its time on a busy machine, says so, and warns of a weak answer', async () => {
    await run(1000, 900, () =>
      assert.match(solving.bars.all[0].message, /busy, so the search goes on past its 0\.5 s/),
    );
    assert.equal(workers[0].job.deadline, 'soft');
    assert.deepEqual([solve.cutShortBy, solving.bars.all], ['machine', []]);
    assert.match(solve.warning, /may be weak/);
    assert.equal(yardstick.solversAnswerTo(solve), undefined);
  });

  it("ends with the solver's earlier answer if that is better", async () => {
    yardstick.offer(solve, { answer: answerWith(300), effort: EFFORT.refined });
    await run(1000, 900);
    assert.deepEqual([solve.answer.score, solve.warning], [300, undefined]);
  });

  it("has the cores to itself, and gives the yardstick an answer of the reference's strength", async () => {
    const viewer = yardstick.viewer(() => undefined);
    viewer.look(solve);
    await run(REFINED.iterations, 300);
    assert.deepEqual(viewer.look(solve), { ...answerWith(300), isRefined: true });
    assert.deepEqual([workers.length, workers[0].job.iterations], [1, undefined]);
  });
});
