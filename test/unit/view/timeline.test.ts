import assert from 'node:assert/strict';
import { generate } from '../../../src/core/generator/generate';
import { reportOutput } from '../../../src/core/report/output';
import { formatPlan } from '../../../src/core/text/format';
import { lengthOf } from '../../../src/core/timeline/bars';
import { timelineOf } from '../../../src/core/timeline/timeline';
import { svgFile } from '../../../src/view/draw/drawSheet';
import { layoutOf } from '../../../src/view/draw/layout';
import { arrange, pack } from '../../../src/view/timeline/arrange';
import { drawTimelineSheet } from '../../../src/view/timeline/drawTimelineSheet';
import { markAt, marksOn, targetOf } from '../../../src/view/timeline/marksAt';
import { SIMPLE_ANSWERS } from '../core/savings/simpleAnswers';
import { BANDS, STRIPS, TINY } from '../core/timeline/tinyAnswers';

const PANEL = { width: 500, height: 430 };
const arranged = (problem, plans, space = PANEL) =>
  arrange(
    plans.map((plan) => pack(timelineOf(problem, plan))),
    space,
  );
const barsIn = ({ lanes }) => lanes.flatMap(({ bars }) => bars);
const sheet = (plan, name = 'out.txt') =>
  svgFile(drawTimelineSheet(TINY, [layoutOf(name, reportOutput(TINY, formatPlan(plan)))], 'in.txt'));

describe('the picture of a timeline', () => {
  for (const name of ['rows', 'fixed strips', 'sample']) {
    it(`fits the panel at 50 × 50, with no bar over another or out of its lane: ${name}`, () => {
      const problem = generate(3n, { D: 50, N: 50 });
      const { charts, height } = arranged(problem, [SIMPLE_ANSWERS[name](problem)]);
      assert.ok(height <= PANEL.height, `${height}`);
      for (const lane of charts[0].lanes) {
        for (const bar of lane.bars) assert.ok(lane.y <= bar.y && bar.y + bar.height <= lane.y + lane.height);
      }
      for (let day = 0; day < 50; day++) {
        const marks = marksOn(charts, day).map(({ mark }) => mark);
        marks.slice(1).forEach((mark, at) => assert.ok(marks[at].y + marks[at].height <= mark.y));
      }
    });
  }

  it('puts two answers on one scale, above or beside each other', () => {
    const problem = generate(2n, {});
    const plans = [SIMPLE_ANSWERS.treemap(problem), SIMPLE_ANSWERS['new strips each day'](problem)];
    const [tall, wide] = [PANEL, { width: 1300, height: 500 }].map((space) => arranged(problem, plans, space).charts);
    assert.ok(tall[1].y >= tall[0].height && wide[1].x >= wide[0].width);
    for (const charts of [tall, wide]) {
      assert.equal(charts[0].dayWidth, charts[1].dayWidth);
      const byLength = charts.flatMap(barsIn).sort((a, b) => lengthOf(a.bar) - lengthOf(b.bar));
      byLength.slice(1).forEach(({ height }, at) => assert.ok(byLength[at].height <= height));
      assert.ok(byLength[0].height < byLength.at(-1).height);
    }
  });

  it('finds the partition or the short room under the pointer, and its day', () => {
    const { charts } = arranged(TINY, [BANDS, STRIPS]);
    const cut = barsIn(charts[1]).find(({ bar }) => bar.line === 7);
    assert.deepEqual(targetOf(markAt(charts, cut.x + cut.width - 1, cut.y + 1)), {
      side: 1,
      day: 1,
      segment: { top: 7, left: 4, bottom: 7, right: 10 },
    });
    assert.equal(markAt(charts, cut.x + cut.width + 20, cut.y + cut.height / 2), undefined);
    const [short] = charts[0].shortDays;
    assert.deepEqual(targetOf(markAt(charts, short.x + 1, short.y + 1)), { side: 0, day: 1, booking: 3 });
  });

  it('says what it shows, with the keys of only what is drawn', () => {
    const words = (svg) => [...svg.matchAll(/<text[^>]*>([^<]+)</g)].map((match) => match[1]).join(' | ');
    assert.equal(
      words(sheet(STRIPS)),
      'in.txt | out.txt · Score 11 | 2 strips · a cut stands for 2.1 of 3 days | 4 wide | 4 | 6 wide | 6 | ' +
        'Day | 0 | 1 | 2 | Cost | Wall | Partition, thicker if longer | Put up (paid) | Taken down (paid)',
    );
    assert.match(words(sheet(BANDS)), /No standing walls.* Short rooms \| 600 \| Across, top .* Cost \| Partition,/);
  });

  it('keeps a name as text', () => assert.match(sheet(STRIPS, '<b>&.txt'), />&lt;b&gt;&amp;\.txt/));
});
