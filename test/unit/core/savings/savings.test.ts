import fc from 'fast-check';
import assert from 'node:assert/strict';
import { editsFor } from '../../../../src/core/fixes/editText';
import { formatPlan } from '../../../../src/core/text/format';
import { generate } from '../../../../src/core/generator/generate';
import { withChanges } from '../../../../src/core/plan/planEdit';
import { billOf } from '../../../../src/core/report/bill';
import { reportOutput } from '../../../../src/core/report/output';
import { savingFor, wholeDaySaving } from '../../../../src/core/savings/billItems';
import { savingsOf, tidy } from '../../../../src/core/savings/savings';
import { describeSaved, describeWithAmount } from '../../../../src/core/savings/wording';
import { finish, inSlices } from '../../../../src/core/slices';
import { withEdits } from '../../../support/withEdits';
import { check } from '../report/helpers';
import { randomPlans, scoreOf } from './randomPlans';
import { SIMPLE_ANSWERS } from './simpleAnswers';

/** A hall of 10 whose rooms are full rows. Each day is `[the lines between its rooms, its bookings]`. */
function rows(...days) {
  const areas = days.map(([, requests]) => requests);
  const problem = { hallSize: 10, dayCount: days.length, bookingCount: areas[0].length, areas };
  const plan = days.map(([lines]) =>
    lines.slice(1).map((bottom, at) => ({ top: lines[at], left: 0, bottom, right: 10 })),
  );
  return { problem, plan };
}

const titlesOf = ({ problem, plan }, day) =>
  finish(savingsOf(problem, plan, day)).map((saving) => describeWithAmount(saving, day));

// oxfmt-ignore
const EXAMPLES = {
  'Save 4,000: Swap the rooms of bookings 1 and 0': [0, [[0, 7, 10], [30, 70]]],
  'Save 2,000: Widen room 0 to i 4': [0, [[0, 2, 10], [40, 50]]],
  'Save 1,000: Widen room 0 to i 3, pushing the next partitions': [0, [[0, 2, 5, 10], [30, 30, 40]]],
  'Save 1,000: Widen room 0 to i 3 on days 0–2': [1, [[0, 2, 10], [20, 50]], [[0, 2, 10], [30, 50]], [[0, 2, 10], [20, 50]]],
  'Save 40: Put the partition at i 4 back to 3': [1, [[0, 3, 10], [30, 70]], [[0, 4, 10], [20, 50]], [[0, 3, 10], [30, 70]]],
  'Save 20: Put the partition at i 4 back to 3 on days 1–2': [1, [[0, 3, 10], [30, 70]], [[0, 4, 10], [20, 50]], [[0, 4, 10], [20, 50]]],
  'Save 20: Move the partition at i 3 to 4 on day 0': [1, [[0, 3, 10], [30, 50]], [[0, 4, 10], [40, 60]]],
  'Save 20: Put the partition at i 7 back to 3, and hand out rooms by size': [1, [[0, 3, 10], [30, 70]], [[0, 7, 10], [70, 30]]],
  'Save 10: Stretch room 0 over free floor to i 10': [1, [[0, 8], [80]], [[0, 9], [90]]],
  'Save 40: Use the layout of day 0': [1, [[0, 2, 5, 10], [20, 30, 50]], [[0, 1, 4, 10], [10, 30, 40]]],
};

describe('savings', () => {
  for (const [title, [day, ...days]] of Object.entries(EXAMPLES)) {
    it(title, () => {
      const titles = titlesOf(rows(...days), day);
      assert.ok(titles.includes(title), titles.join('\n'));
    });
  }

  it('say where the rest comes from when they save more than their item costs', () => {
    const [tight, loose] = [
      [
        [0, 3, 10],
        [30, 70],
      ],
      [
        [0, 4, 10],
        [20, 50],
      ],
    ];
    const wordsFor = ({ problem, plan }, cost) => describeSaved(finish(savingsOf(problem, plan, 1))[0], cost);
    assert.equal(wordsFor(rows(tight, loose, tight), 20), 'saves 40 today and tomorrow');
    assert.equal(wordsFor(rows(tight, loose, loose, tight), 20), 'saves 40 today and on day 3');
    assert.equal(wordsFor(rows(tight, loose), 20), 'saves 20');
    assert.equal(wordsFor(rows(tight, loose), 10), 'saves 20 with other items');
  });

  it('are not offered for a move that both days need', () =>
    assert.deepEqual(
      titlesOf(
        rows(
          [
            [0, 3, 10],
            [30, 70],
          ],
          [
            [0, 4, 10],
            [40, 60],
          ],
        ),
        1,
      ),
      [],
    ));

  it('keep the output valid, and lower its score by exactly their amount', () => {
    const seen = new Set();
    const property = fc.property(randomPlans, ({ problem, plan }) => {
      const text = formatPlan(plan);
      const report = reportOutput(problem, text);
      for (const saving of plan.flatMap((_, day) => finish(savingsOf(problem, plan, day)))) {
        const changed = withChanges(plan, saving.changes);
        assert.ok(saving.saved > 0 && saving.saved < report.score);
        assert.equal(scoreOf(problem, changed), report.score - saving.saved);
        assert.equal(withEdits(text, editsFor({ problem, report }, saving)), formatPlan(changed));
        seen.add(saving.kind);
        for (const way of ['pushes', 'swaps']) if (saving[way]) seen.add(way);
        if (saving.lastDay > saving.firstDay) seen.add(`${saving.kind} run`);
      }
    });
    check(property, 150);
    const runs = ['keep-layout', 'put-back', 'stretch', 'widen'].flatMap((kind) => [kind, `${kind} run`]);
    assert.deepEqual(seen, new Set(['swap', 'pushes', 'swaps', ...runs]));
  });

  it('each belong to an item of their day’s bill, or to the whole day', () => {
    const property = fc.property(randomPlans, ({ problem, plan }) => {
      const { days } = reportOutput(problem, formatPlan(plan));
      for (const saving of plan.flatMap((_, day) => finish(savingsOf(problem, plan, day)))) {
        const items = billOf(problem, days, saving.day).filter((item) => savingFor(item, [saving]));
        assert.equal(items.length === 0, wholeDaySaving([saving]) !== undefined);
      }
    });
    check(property, 60);
  });

  it('mark the move that they undo, and not the one beside it', () => {
    const { problem, plan } = rows(
      [
        [0, 2, 6, 10],
        [20, 40, 40],
      ],
      [
        [0, 1, 7, 10],
        [10, 50, 30],
      ],
      [
        [0, 2, 7, 10],
        [20, 50, 30],
      ],
    );
    const savings = finish(savingsOf(problem, plan, 1)).filter(({ from, to }) => from?.line === 1 && to === 2);
    const bill = billOf(problem, reportOutput(problem, formatPlan(plan)).days, 1);
    const marks = bill.map((item) => [item.from.top, savingFor(item, savings)?.to]);
    assert.deepEqual(marks.sort(), [
      [2, 2],
      [6, undefined],
    ]);
  });

  it('are refused once a room, a neighbouring day or a booking has changed', () => {
    const [first, second] = [
      [
        [0, 3, 10],
        [30, 70],
      ],
      [
        [0, 4, 10],
        [20, 50],
      ],
    ];
    const { problem, plan } = rows(first, second);
    const saving = finish(savingsOf(problem, plan, 1)).find(({ kind }) => kind === 'put-back');
    const editsIn = ({ problem, plan }) =>
      editsFor({ problem, report: reportOutput(problem, formatPlan(plan)) }, saving);
    assert.equal(editsIn(rows(first, second)).length, 2);
    assert.equal(
      editsIn(
        rows(first, [
          [0, 5, 10],
          [20, 50],
        ]),
      ),
      undefined,
    );
    assert.equal(
      editsIn(
        rows(
          [
            [0, 2, 10],
            [30, 70],
          ],
          second,
        ),
      ),
      undefined,
    );
    assert.equal(
      editsIn(
        rows(first, [
          [0, 4, 10],
          [40, 50],
        ]),
      ),
      undefined,
    );
  });
});

describe('tidying', () => {
  function assertTidy(problem, plan, score) {
    const tidied = finish(tidy(problem, plan));
    const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
    assert.deepEqual([tidied.before, tidied.after], [score(plan), score(tidied.plan)]);
    assert.equal(sum(tidied.savings.map(({ saved }) => saved)), tidied.before - tidied.after);
    assert.equal(sum(tidied.avoidableByDay), tidied.before - tidied.after);
    assert.deepEqual(
      plan.flatMap((_, day) => finish(savingsOf(problem, tidied.plan, day))),
      [],
    );
    assert.deepEqual(finish(tidy(problem, plan)), tidied);
    return tidied;
  }

  it('states its gain exactly, leaves no saving, and repeats itself', () =>
    check(
      fc.property(randomPlans, ({ problem, plan }) => void assertTidy(problem, plan, (each) => scoreOf(problem, each))),
      100,
    ));

  for (const [name, answer] of Object.entries(SIMPLE_ANSWERS)) {
    it(`improves the answer "${name}"`, () => {
      const problem = generate(5n, { D: 6, N: 12 });
      const { before, after } = assertTidy(
        problem,
        answer(problem),
        (plan) => reportOutput(problem, formatPlan(plan)).score,
      );
      assert.ok(after < before);
    });
  }

  it('keeps the kind of layout: rows stay rows', () => {
    const problem = generate(5n, { D: 6, N: 20, E: 300_000 });
    const plan = SIMPLE_ANSWERS.rows(problem);
    assert.ok(
      finish(tidy(problem, plan))
        .plan.flat()
        .every(({ left, right }) => left === 0 && right === 1000),
    );
  });
});

describe('work in slices', () => {
  it('gives what it gives at once', async () => {
    const problem = generate(5n, { D: 6, N: 12 });
    const work = () => tidy(problem, SIMPLE_ANSWERS.treemap(problem));
    assert.deepEqual(await inSlices(work()), finish(work()));
  });

  it('lets a timer cancel work that never ends', async () => {
    let cancelled = false;
    function* endless() {
      setTimeout(() => (cancelled = true));
      for (;;) yield;
    }
    assert.equal(await inSlices(endless(), () => cancelled), undefined);
  });
});
