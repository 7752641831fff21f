import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitFactors, samplesOf, tryOnPeers } from '../../../bench/place/fit';
import referenceScores from '../../../bench/place/referenceScores.json';
import { REFERENCE } from '../../../src/runs/rating/place';
import { knownAnswers, keepReference } from '../../../src/runs/records/answers';
import { Store } from '../../../src/runs/records/store';
import { describeReferenceWork, missingReference } from '../../../src/runs/reference/reference';
import { copyFolder, root } from '../../support/paths';
import { nameOfSolver, solveAsReference } from '../../support/reference';
import { contestant, smallInputs, useWorkspaces } from '../../support/runs';

const KEY_WITH_OLD_REFERENCE = 'b7a828d33a217a52';

describe('The reference', function () {
  this.timeout(240_000);
  const workspaceWith = useWorkspaces();

  it("bears a name that changes with the solver's seeded answers", async () => {
    assert.equal(await nameOfSolver(), REFERENCE.solver, 'The solver has changed. Run: npm run bench -- place');
  });

  it('has factors that were fitted to it, and that place real entrants near their own places', () => {
    const samples = samplesOf(referenceScores.scores);
    assert.equal(referenceScores.solver, REFERENCE.solver);
    assert.deepEqual(REFERENCE.factors[REFERENCE.solver], fitFactors(samples));
    for (const { real, estimate } of tryOnPeers(samples))
      assert.ok(Math.abs(estimate - real) <= 5, `${estimate} for ${real}`);
  });

  it("renews an older release's with the fixed work, and keeps the old answer", async () => {
    const workspace = workspaceWith();
    const store = new Store(workspace.folder);
    copyFolder(join(root, 'test/fixtures/runs/version-1'), store.root);
    const input = readFileSync(store.inputPath(KEY_WITH_OLD_REFERENCE), 'utf8');
    workspace.write({ 'in/0000.txt': input });
    const old = knownAnswers(store, KEY_WITH_OLD_REFERENCE).reference;
    const work = () => missingReference(store, [{ name: '0000.txt', input: KEY_WITH_OLD_REFERENCE }], 1);
    assert.equal(describeReferenceWork(await work()), 'The reference for 1 of these inputs is from another release.');

    const [run, expected] = await Promise.all([
      workspace.run(contestant('thin'), '--reference', '--jobs', '24'),
      solveAsReference(input),
    ]);
    const { reference } = knownAnswers(store, KEY_WITH_OLD_REFERENCE);
    assert.equal(readFileSync(reference.path, 'utf8'), expected);
    const { referenceScore, referenceSolver, bestScore } = run.cases[0];
    assert.deepEqual(
      [referenceScore, referenceSolver, bestScore],
      [reference.score, REFERENCE.solver, Math.min(old.score, reference.score)],
    );
    assert.ok(existsSync(old.path));
    assert.deepEqual((await work()).cases, []);
  });

  it('turns a dash into a figure and a place, on the command line and in JSON', async () => {
    const workspace = workspaceWith(smallInputs(10));
    // A place needs the contest's limit in the record, and a loaded machine could make a case late by it.
    async function runForPlace(command: string[]) {
      const record = `.event-hall/runs/${(await workspace.run(command)).id}/run.jsonl`;
      workspace.write({ [record]: workspace.read(record).replace('"timeLimit":30', '"timeLimit":3') });
      return workspace.json('runs', 'last');
    }
    const { cases, summary } = await runForPlace(contestant('thick'));
    assert.deepEqual([summary.meanRelative > 0, 'estimatedPlace' in summary], [true, false]);
    const before = (await workspace.cli('runs', 'last')).stdout;
    assert.doesNotMatch(before, /100\.0%/);
    assert.match(
      before,
      /Mean relative score +– \(nothing to measure against yet\)\nEstimated place +– \(needs the reference/,
    );

    // The program's own answers stand in for the references, as ten real ones would take half a minute.
    for (const { input, output, score } of cases) {
      await keepReference(new Store(workspace.folder), input, { text: readFileSync(output, 'utf8'), score });
    }
    // Its strips are 200 thick, and these are 100.
    const weaker = await runForPlace(contestant('tuned', '100'));
    const { estimatedPlace, place, meanRelative } = weaker.summary;
    // With a factor of about 1.2 this counts as 48 to 72%. In the standings, the 3rd has about 78% and the 50th 38%.
    assert.ok(0.4 < meanRelative && meanRelative < 0.6, `${meanRelative}`);
    assert.ok(3 < estimatedPlace && estimatedPlace < 50, `${estimatedPlace}`);
    assert.ok(place.best < estimatedPlace && estimatedPlace < place.worst);
    assert.match(
      (await workspace.cli('runs', 'last')).stdout,
      new RegExp(
        `against the reference[^]*Estimated place +about ${estimatedPlace}\\w\\w of 997 \\(${place.best}.*\n\n.*estimate.*siman-man`,
      ),
    );
  });
});
