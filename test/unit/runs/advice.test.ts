import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../../src/core/generator/generate';
import { formatProblem } from '../../../src/core/text/format';
import { describeEstimate, rankHabits, sampleCases } from '../../../src/runs/rating/runHabits';
import { rated, runOf } from '../../support/madeUpRuns';
import { cliScript, root } from '../../support/paths';
import { useWorkspaces, Workspace } from '../../support/runs';

const SOLVER = [process.execPath, cliScript, 'solve', '--threads', '1', '--seed', '1', '--iterations', '300000'];
const program = (name: string) => [process.execPath, join(root, `test/fixtures/habits/${name}.cjs`)];
const INPUTS = Object.fromEntries(
  [0, 1, 2].map((seed) => [`in/000${seed}.txt`, formatProblem(generate(BigInt(seed), { D: 15, N: 20, E: 120_000 }))]),
);
const meanRelative = ({ cases }) => cases.reduce((sum, { relative }) => sum + relative, 0) / cases.length;

describe('the first advice to a program with one fault', () => {
  let workspace: Workspace;
  let mended;
  before(async () => {
    workspace = new Workspace(INPUTS);
    await workspace.run(SOLVER);
    mended = await workspace.run(program('lastingCuts'));
  });
  after(() => workspace.remove());

  const FAULTS = {
    shortRooms: 'shortfall',
    bands: 'noWalls',
    movingWalls: 'movingWalls',
    twoStrips: 'fewStrips',
    freshCuts: 'shortLives',
  };
  for (const [name, habit] of Object.entries(FAULTS)) {
    it(`names it, and following it gains: ${name}`, async () => {
      const run = await workspace.run(program(name));
      const { habits, compared } = await workspace.json('runs', run.id, '--habits');
      assert.deepEqual([habits[0].habit, habits[0].cases, compared], [habit, 3, 3]);
      assert.ok(meanRelative(mended) > meanRelative(run) + 0.05);
    });
  }
});

describe("a run's habits", () => {
  const workspaceWith = useWorkspaces();

  it('need something to be compared with, and say what to do and where to look', async () => {
    const workspace = workspaceWith(INPUTS);
    const bands = await workspace.run(program('bands'));
    const habitsOf = async (...args) => (await workspace.cli('runs', ...args, '--habits')).stdout;
    assert.match(await habitsOf('last'), /^No better answers are known/);
    const strips = await workspace.run(program('freshCuts'));
    assert.match(
      await habitsOf(bands.id),
      /^1\. No walls stand: up to about \+\d+ points, on 3 of 3 cases\n +Divide the hall .*\n +000\d\.txt: .* See day \d+\.\n/,
    );
    assert.match(
      await habitsOf(strips.id, '--against', bands.id),
      /^No habit of this run is clearly worse than in the other/,
    );
    rmSync(strips.cases[1].output);
    assert.match(await habitsOf(bands.id, '--against', strips.id), /other run in that habit alone\. 2 of the 3 scored/);
  });

  it('are ranked by relative score, so one huge shortfall does not outweigh a fault of every case', () => {
    const profile = (shortfall, cuts, strips) => ({
      score: 1 + shortfall + cuts,
      costs: { shortfall: [0, shortfall], walls: [0, 0], cuts: [0, cuts] },
      strips,
      cutsPerStrip: 10 / strips - 1,
      cutLength: cuts / 2,
      cutLife: 1,
      costToGrow: 0,
    });
    const cases = [0, 0, 0, 9_000_000].map((shortfall, at) => ({
      name: `${at}.txt`,
      own: profile(shortfall, 9999 * (at + 1), 1),
      other: profile(0, 999, 5),
      bestScore: 1000,
    }));
    assert.deepEqual(
      rankHabits(cases).map(({ habit, gain, cases, worst }) => [habit, gain.toFixed(3), cases, worst.name, worst.day]),
      [
        ['noWalls', '0.704', 4, '2.txt', 1],
        ['shortfall', '0.006', 1, '3.txt', 1],
      ],
    );
  });

  it('rest on a sample of a long run, spread over the free area of the cases that both runs scored', () => {
    const cases = Array.from({ length: 206 }, (_, at) => rated({ name: `${at}`, input: `${at}`, freeArea: 205 - at }));
    const other = runOf('b', [...Array(6).fill(0), ...Array(200).fill(5)]);
    const { sample, outOf } = sampleCases(runOf('a', [], { cases }), other);
    assert.deepEqual(
      sample.map(({ freeArea }) => freeArea),
      Array.from({ length: 100 }, (_, at) => 2 * at + 1),
    );
    const note = describeEstimate({ habits: [], against: 'other', compared: sample.length, outOf });
    assert.match(note, /100 of the 200 scored cases were compared/);
  });
});
