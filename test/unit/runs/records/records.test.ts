import fc from 'fast-check';
import assert from 'node:assert/strict';
import { appendFileSync, existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describeFailure, describeWarning } from '../../../../src/runs/rating/failures';
import { givesPlace } from '../../../../src/runs/rating/place';
import { useStrings } from '../../../../src/core/text/language';
import { readInput, readOutput } from '../../../../src/disk/readFiles';
import { keepAnswer, keepReference, knownAnswers } from '../../../../src/runs/records/answers';
import { HistoryReader } from '../../../../src/runs/records/history';
import { keepInput, wasReferenceDeclined } from '../../../../src/runs/records/inputs';
import { readRun } from '../../../../src/runs/records/readRun';
import { Store } from '../../../../src/runs/records/store';
import { answerScoring, tunableProblem } from '../../../support/madeUpRuns';
import { copyFolder, root } from '../../../support/paths';
import { useWorkspaces } from '../../../support/runs';
import { JAPANESE } from '../../../support/strings';

// What the first release wrote. Users have such folders, so this one is never edited: a new version adds its own.
const VERSION_1 = join(root, 'test/fixtures/runs/version-1');
const BUNDLED_RUN = '20261221-093005-03bf68';
const PROGRAM_RUN = '20261221-093006-61ae07';
const KILLED_RUN = '20261221-093009-71dd6a';

async function readInFull(store: Store) {
  const reader = new HistoryReader(store);
  const { runs, damaged } = await reader.read();
  return { runs: runs.map((run) => reader.inFull(run)), damaged };
}

describe('Run records', () => {
  const workspaceWith = useWorkspaces();
  function version1() {
    const store = new Store(workspaceWith().folder);
    copyFolder(VERSION_1, store.root);
    return store;
  }

  it('opens what version 1 wrote', async () => {
    const store = version1();
    const { runs, damaged } = await readInFull(store);
    assert.deepEqual(damaged, []);
    assert.deepEqual(
      runs.map(({ id, state, command, cases }) => [id, state, command.length, cases.length]),
      [
        [KILLED_RUN, 'interrupted', 2, 1],
        [PROGRAM_RUN, 'finished', 2, 4],
        [BUNDLED_RUN, 'finished', 0, 1],
      ],
    );
    const { cases, timeLimit, folder } = runs[1];
    assert.deepEqual([timeLimit, folder], [1, 'in']);
    assert.deepEqual(
      cases.map(({ verdict, score, bestScore, referenceScore }) => [verdict, score, bestScore, referenceScore]),
      [
        ['scored', 37209701, 2679, 2679],
        ['invalid', 0, 75874101, undefined],
        ['crashed', 0, undefined, undefined],
        ['late', 0, undefined, undefined],
      ],
    );
    assert.deepEqual([cases[2].exitCode, cases[2].stderr], [3, 'no room']);
    assert.deepEqual(
      cases.map(({ input }) => wasReferenceDeclined(store, input)),
      [false, false, false, true],
    );

    const { problem } = await readInput(store.inputPath(cases[0].input));
    assert.equal(await keepInput(store, problem), cases[0].input);
    assert.equal((await readOutput(problem, store.outputPath(PROGRAM_RUN, cases[0].name))).score, cases[0].score);
    assert.equal((await readOutput(problem, knownAnswers(store, cases[0].input).best.path)).score, cases[0].bestScore);
  });

  it('opens what release 0.2.0 wrote, with its place and all its reasons', async () => {
    const store = new Store(workspaceWith().folder);
    copyFolder(join(root, 'test/fixtures/runs/release-0.2.0'), store.root);
    const { runs, damaged } = await readInFull(store);
    const cases = runs.flatMap((run) => run.cases);
    const {
      note,
      source,
      cases: [first],
    } = runs[2];
    assert.deepEqual([damaged, note, source.files], [[], 'first try', 1]);
    assert.deepEqual([first.score, first.referenceScore, givesPlace(first.referenceSolver)], [100001, 1, true]);
    useStrings(JAPANESE);
    const reasons = cases.map((each) => describeFailure(each) || describeWarning(each)).filter(Boolean);
    const warnings = cases.map(describeWarning).filter(Boolean);
    useStrings();
    assert.equal(reasons.length, 6);
    // It stored no code for a warning.
    assert.notEqual(warnings.length, 0);
    assert.deepEqual(
      warnings,
      cases.flatMap(({ warning }) => warning ?? []),
    );
  });

  it('shows the stored English of a failure that has no code', async () => {
    const failed = (await readInFull(version1())).runs[1].cases.slice(1);
    assert.equal(failed[1].message, 'Exited with code 3.');
    assert.deepEqual(
      failed.map(describeFailure),
      failed.map(({ message }) => message),
    );
  });

  it('keeps every whole line of a record that is cut off at any byte', async () => {
    const store = version1();
    const whole = readFileSync(store.recordPath(PROGRAM_RUN));
    for (let length = whole.indexOf('\n'); length < whole.length; length += 7) {
      writeFileSync(store.recordPath(PROGRAM_RUN), whole.subarray(0, length));
      const wholeLines =
        whole
          .subarray(0, length + 1)
          .toString()
          .match(/"type":"case".*\n/g) ?? [];
      assert.equal(readRun(store, PROGRAM_RUN).run.cases.length, wholeLines.length);
    }
  });

  it('reports a damaged line or record, and reads the rest', async () => {
    const store = version1();
    const record = readFileSync(store.recordPath(PROGRAM_RUN), 'utf8');
    writeFileSync(
      store.recordPath(PROGRAM_RUN),
      record.replace('"0001.txt"', '"../../elsewhere.txt"').replace('"late"', '7'),
    );
    writeFileSync(store.recordPath(BUNDLED_RUN), Buffer.alloc(100));
    writeFileSync(store.recordPath(KILLED_RUN), record.replace('"version":1', '"version":2'));
    const { runs, damaged, unreadable } = await new HistoryReader(store).read();
    assert.deepEqual(
      runs.map(({ cases }) => cases.map(({ name }) => name)),
      [['0000.txt', '0002.txt']],
    );
    assert.deepEqual(unreadable, [BUNDLED_RUN, KILLED_RUN]);
    assert.match(
      damaged.map(({ message }) => message).join('\n'),
      /jsonl:1: .*damaged.*\n.*jsonl:3: this line and 1 more .*\n.*newer Event Hall/,
    );
  });

  it('does not believe a score that disagrees with its own costs', async () => {
    const store = version1();
    const record = readFileSync(store.recordPath(PROGRAM_RUN), 'utf8');
    writeFileSync(store.recordPath(PROGRAM_RUN), record.replace('"score":37209701', '"score":2'));
    assert.equal((await new HistoryReader(store).read()).runs.at(-1).cases[0].bestScore, 2679);
    assert.match((await new HistoryReader(store).read()).damaged[0].message, /jsonl:2: this line is damaged/);
  });

  it('does not believe the name of a kept answer, whatever a list of checked names says', async () => {
    const store = version1();
    for (const key of ['cd11caf34a4e0e2f', 'b7a828d33a217a52']) {
      const { best } = knownAnswers(store, key);
      const renamed = best.path.replace(`-${best.score}-`, '-2-');
      renameSync(best.path, renamed);
      writeFileSync(join(store.inputFolder(key), 'checked'), `${basename(renamed)}\n`);
      const known = knownAnswers(store, key);
      assert.deepEqual([known.best, known.damaged.map(({ path }) => path)], [undefined, [renamed]]);
    }
  });

  it('gives the same cases of one input, whether it reads only those or all', async () => {
    const store = version1();
    const runs = await new HistoryReader(store).list();
    const facts = (some, input: string) =>
      some.map(({ id, state, cases }) => [id, state, cases.filter((each) => each.input === input)]);
    for (const { input } of runs[1].cases) {
      const few = await new HistoryReader(store).list([input]);
      assert.deepEqual(facts(few, input), facts(runs, input));
      assert.equal(few[1].cases.length, 1);
    }
  });

  it('passes over fields and lines that a later release adds, and Windows line ends', async () => {
    const store = version1();
    const before = readRun(store, PROGRAM_RUN);
    const record = readFileSync(store.recordPath(PROGRAM_RUN), 'utf8').replaceAll('"type"', '"added":1,"type"');
    writeFileSync(store.recordPath(PROGRAM_RUN), `\ufeff${record}{"type":"note"}\n`.replaceAll('\n', '\r\n'));
    assert.deepEqual(readRun(store, PROGRAM_RUN), before);
  });

  it('ends with the best answers, in whatever order rival runs offer them', async () => {
    const store = version1();
    let round = 0;
    const offers = fc.array(fc.record({ score: fc.integer({ min: 3, max: 12 }), bundled: fc.boolean() }), {
      minLength: 1,
    });
    const property = fc.asyncProperty(offers, async (answers) => {
      const problem = tunableProblem(round++);
      const key = await keepInput(store, problem);
      await Promise.all(
        answers.map(({ score, bundled }) =>
          (bundled ? keepReference : keepAnswer)(store, key, answerScoring(score, problem)),
        ),
      );
      await keepReference(store, key, answerScoring(13, problem));
      const { best, reference, damaged } = knownAnswers(store, key);
      const lowest = (some: typeof answers) => Math.min(13, ...some.map(({ score }) => score));
      assert.deepEqual(
        [best.score, reference.score, damaged],
        [lowest(answers), lowest(answers.filter(({ bundled }) => bundled)), []],
      );
    });
    await fc.assert(property, { seed: 31, numRuns: 10 });
  });

  it('believes only a valid answer with the score that it claims', async () => {
    const store = version1();
    const key = await keepInput(store, tunableProblem());
    const { text } = answerScoring(5);
    const outside = text.replace('1000 1000', '1000 1001');
    for (const wrong of ['stand-in', '', outside, text + text, text.slice(0, -3), answerScoring(6).text]) {
      await keepReference(store, key, { score: 5, text: wrong });
      assert.equal(knownAnswers(store, key).best, undefined, wrong);
    }
    await keepReference(store, key, { score: 5, text });
    assert.equal(knownAnswers(store, key).best.score, 5);
  });

  it('reports a kept answer that was changed, leaves it there, and lets sound ones take its place', async () => {
    const store = version1();
    const key = await keepInput(store, tunableProblem());
    await keepAnswer(store, key, answerScoring(5));
    const changed = knownAnswers(store, key).best.path;
    appendFileSync(changed, ' no more');
    await keepAnswer(store, key, answerScoring(9));
    const { best, damaged } = knownAnswers(store, key);
    assert.equal(best.score, 9);
    assert.match(damaged[0].message, /best-5-.*changed or damaged/);
    await keepAnswer(store, key, answerScoring(4));
    assert.deepEqual([existsSync(changed), readdirSync(store.inputFolder(key)).length], [true, 3]);
  });
});
