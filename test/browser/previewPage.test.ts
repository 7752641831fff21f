// What the preview's page does by itself. An exported page runs the same code, and needs no editor.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatPlan, formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { reportInput } from '../../src/core/report/input';
import { reportOutput } from '../../src/core/report/output';
import { layoutOf } from '../../src/view/draw/layout';
import { standalonePage } from '../../src/view/preview/standalonePage';
import { openBrowser } from '../support/browser';
import { eventually } from '../support/eventually';
import { root } from '../support/paths';
import { counts, PreviewPage, reads } from '../support/preview';
import { BETTER, INPUT, INVALID, OUTPUT } from '../support/smallCase';

const numberIn = (text) => Number(text.replace(/\D/g, ''));
const built = (name) => readFileSync(join(root, 'dist', name), 'utf8');

describe("the layout preview's page", () => {
  let browser, page, preview: PreviewPage;
  before(async () => {
    ({ browser, page } = await openBrowser());
    preview = new PreviewPage(page, page);
  });
  after(() => browser.close());

  async function show({ input = INPUT, output = OUTPUT, other, day = 0, width = 504 } = {}) {
    const { problem } = reportInput(input);
    const layout = (name, text) => text && layoutOf(name, reportOutput(problem, text));
    const content = { kind: 'hall', inputName: 'in/a.txt', problem, layout: layout('out/a.txt', output) };
    const data = { content: { ...content, other: layout('a_long_folder_name_for_outputs/a.txt', other) }, day };
    await page.setViewportSize({ width, height: 598 });
    await page.goto('about:blank');
    await page.setContent(standalonePage(data, { script: built('preview.js'), style: built('preview.css') }));
    await preview.showsDay(day);
  }

  it('explains a day with marks, a legend, the rules and a card for the hovered room', async () => {
    await show({ day: 1 });
    await reads(preview.find('.figure-score dt'), /lower is better/);
    await reads(preview.find('.reasons'), 'shortfall 0 + put up 400 + taken down 400');
    await counts(preview.hall().locator('.kept, .added, .removed, .floor'), 4);
    await reads(preview.find('.legend'), 'Put upTaken downMovedKeptFree floor');
    await reads(preview.find('.size'), 'hall 1000 × 1000 · 5 days · 5 bookings a day');
    await preview.press('ArrowRight');
    await reads(preview.find('.legend'), 'Short roomKeptFree floor');
    await counts(preview.find('.room.short[data-booking="2"]'), 1);
    await preview.pointAt(150, 600);
    await reads(
      preview.find('.card'),
      /Booking 2 .*\(0, 400\) – \(300, 800\).*120,000.*120,050.*Shortfall cost 50 × 100 = 5,000/,
    );
    await preview.tab('Rules');
    await page.getByText('costs 100 for each unit of area').waitFor();
  });

  it('changes day by buttons, keys, slider and bars, and says why a button is disabled', async () => {
    await show();
    const disabled = preview.find('[aria-disabled]');
    assert.equal(await disabled.getAttribute('title'), 'This is the first day.');
    assert.equal(await disabled.evaluate((button) => getComputedStyle(button).pointerEvents), 'auto');
    await preview.button('Next day').click();
    await preview.showsDay(1);
    await preview.press('ArrowRight', 'ArrowRight');
    await preview.showsDay(3);
    await preview.button('Previous day').click();
    await preview.showsDay(2);
    await page.getByRole('slider').fill('0');
    await preview.showsDay(0);
    const { width } = await preview.find('.bars').boundingBox();
    await preview.find('.bars').click({ position: { x: width - 10, y: 20 } });
    await preview.showsDay(4);
  });

  it('goes from a bar of the timeline to its day, and lights its partition', async () => {
    await show({ other: BETTER, day: 2 });
    await preview.tab('Timeline');
    await preview.find('.timeline-space').focus();
    // The last bar is of the other answer.
    await preview.press('ArrowUp');
    const { x, y, width, height } = await preview.find('.timeline-pointed').boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await reads(preview.find('.tabs [aria-pressed=true]'), /^a_long_folder/);
    await counts(preview.find('.hall:focus .lit-item rect'), 1);
    await preview.press('Escape');
    await counts(preview.find('.lit-item'), 0);
  });

  it('plays at the speed that is chosen in the menu, by keys alone', async () => {
    await show();
    await preview.find('.more > button').focus();
    await preview.press('Enter', 'End', 'ArrowUp', 'Enter', 'Enter');
    await reads(preview.find('.menu :focus'), 'Playing Speed: 4×');
    await preview.press('Escape');
    await counts(preview.find('.menu'), 0);
    await preview.showsDay(0);
    await page.evaluate(() => {
      const { setTimeout } = window;
      window.delays = [];
      window.setTimeout = (run, delay) => (delays.push(delay), setTimeout(run, delay));
    });
    await preview.button('Play').click();
    await preview.showsDay(4);
    await preview.button('Play').waitFor();
    assert.deepEqual(await page.evaluate(() => delays.filter((delay) => delay > 100)), [250, 250, 250, 250]);
  });

  it('slides the partitions while it plays, unless the user asks for reduced motion', async () => {
    await show();
    /** Plays day 4, and gives the number of partitions that slide on it. */
    const slides = async () => {
      await page.getByRole('slider').fill('3');
      return preview.button('Play').evaluate(async (button) => {
        button.click();
        while (!document.querySelector('.motion .sliding')) await new Promise((resolve) => setTimeout(resolve));
        return document.getAnimations().filter(({ animationName }) => animationName === 'slide').length;
      });
    };
    // The editor sets this class for `workbench.reduceMotion`.
    const toggleReducedMotion = () => page.evaluate(() => document.body.classList.toggle('vscode-reduce-motion'));
    await toggleReducedMotion();
    assert.equal(await slides(), 0);
    await toggleReducedMotion();
    assert.deepEqual([await slides(), await slides()], [2, 2]);

    // The numbers wait for the partitions on every day that is played, not only on the first.
    await page.getByRole('slider').fill('2');
    const labels = await preview.find('.labels').elementHandle();
    await preview.button('Play').click();
    for (const day of [3, 4]) {
      await page.waitForFunction(
        ([old, day]) => {
          const now = document.querySelector('.labels');
          const isNew = now !== (window.lastLabels ?? old) && now.getAnimations().length === 1;
          return isNew && document.querySelector('.day-name').textContent === `Day ${day}` && (window.lastLabels = now);
        },
        [labels, day],
      );
    }
  });

  it('reaches a room one unit wide by zooming and panning', async () => {
    await show();
    await preview.pointAt(500, 985);
    await page.keyboard.down('Control');
    for (let notch = 0; notch < 16; notch++) await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await counts(preview.room(0), 0);
    await eventually(async () => {
      await preview.drag([500, 950], [500, 50]);
      assert.equal(await preview.room(0).count(), 1);
    });
    await preview.drag([500, 950], [500, 50]);
    await preview.pointAt(500, 980);
    await reads(preview.find('.card'), /Booking 0 .*1000 × 1 /);
    await preview.button('Show the whole hall').click();
    await preview.showsRooms(5);
  });

  it('draws an invalid output, and marks and lists its mistakes', async () => {
    await show({ output: INVALID, day: 1 });
    await preview.showsScore('3 errors');
    await reads(preview.find('.day-cost'), 'Invalid day');
    await counts(preview.find('.problems li'), 3);
    await preview.find('.problems button').last().click();
    await preview.selects(3);
    await preview.showsRooms(4);
    await counts(preview.find('.hall .overlap'), 1);
    await counts(preview.find('.hall .bad-room[data-booking="3"]'), 1);
  });

  it('gives the reason of the chosen item, lights it, and gives the item of a hovered partition', async () => {
    await show({ day: 4 });
    const items = preview.find('.bill li:has(.item-cost) .item-title');
    await reads(items.nth(0), 'Moved from i 250 to 200 ');
    await counts(preview.find('.item-reason'), 0);
    await reads(preview.find('.bill-total'), 'Total 1,600');
    const lights = (j) =>
      eventually(async () => {
        const [hall, light] = await Promise.all(
          [preview.hall(), preview.find('.lit-item')].map((part) => part.boundingBox({ timeout: 500 })),
        );
        assert.ok(Math.abs((1000 * (light.x + light.width / 2 - hall.x)) / hall.width - j) < 15);
      });
    await items.nth(1).hover();
    await lights(600);
    await items.nth(0).click();
    await reads(
      preview.find('.chosen'),
      /800 400 taken down \+ 400 put up · beside #1, #4\. Booking 2 no longer fitted: it needs 130,000/,
    );
    await preview.press('ArrowDown');
    await reads(preview.find('.chosen'), /Booking 2 needs 130,000; .* would have had 120,000\./);
    await lights(600);
    await preview.press('ArrowUp');
    await lights(200);
    await preview.press('Escape');
    await counts(preview.find('.lit-item'), 0);

    await preview.pointAt(200, 200);
    await reads(preview.find('.card'), /^Moved from i 250 to 200 800 .*Stands here on days 0, 4 $/);
    await preview.pointAt(300, 600);
    await reads(preview.find('.card'), /^Moved from i 300 to 350 800 .*Stands here on days 0–3 $/);
    await reads(preview.find('.bill .hovered'), /^Moved from i 300/);
    await preview.pointAt(700, 400);
    await reads(preview.find('.card'), /^Partition at j 400 .*Stands here on days 0–4 $/);
    await preview.clickAt(350, 600);
    await reads(preview.find('.bill .chosen'), /^Moved from i 300/);
  });

  it("sums to the day's cost while a long list is scrolled, with the hall in sight", async () => {
    const problem = generate(0n, { D: 5, N: 40 });
    const plan = problem.areas.map((areas, day) =>
      areas.map((_, booking) => ({ top: 24 * booking + day, left: 0, bottom: 24 * booking + day + 24, right: 1000 })),
    );
    await show({ input: formatProblem(problem), output: formatPlan(plan), day: 2 });
    const cost = numberIn(await preview.find('.day-cost').textContent());
    const sum = async () =>
      (await preview.find('.bill li .item-cost').allTextContents()).map(numberIn).reduce((a, b) => a + b);
    await reads(preview.find('.bill li').last(), /^\d+ more items/);
    assert.equal(await sum(), cost);
    await eventually(async () => {
      await preview.find('.bill li').last().scrollIntoViewIfNeeded();
      assert.equal(await preview.find('.bill .rest').count(), 0);
    });
    assert.equal(await sum(), cost);
    assert.ok((await preview.hall().boundingBox()).y > 0);
  });

  it('puts yesterday beside today, with one zoom and one selection', async () => {
    await show({ day: 1 });
    for (let time = 0; time < 2; time++) {
      await preview.choose('Yesterday');
      await reads(preview.find('.halls'), /^Yesterday, day 0.*Today, day 1/);
      await counts(preview.find('.yesterday .removed'), 1);
      await counts(preview.find('.yesterday .added'), 0);
      await preview.clickAt(700, 600);
      await counts(preview.find('[data-selected="3"]'), 2);
      await preview.press('+');
      await counts(preview.find('[data-booking~="0"]'), 0);
      await preview.button('Show the whole hall').click();
      await counts(preview.find('[data-booking~="0"]'), 2);
      await preview.choose('Yesterday');
      await counts(preview.find('.hall'), 1);
    }
  });

  it('compares two answers one at a time, and side by side where there is space', async () => {
    await show({ other: BETTER, day: 2 });
    await reads(preview.find('.figure-difference dd'), '+3,400');
    await reads(preview.find('.today'), 'Day 2 +4,200Cost 5,000');
    await reads(preview.find('.bill'), /^Booking 2 is short /);
    await preview.tab('a_long_folder_name_for_outputs/a.txt');
    await reads(preview.find('.bill'), /^Moved from i 300 to 310 800 /);
    await counts(preview.find('.hall'), 1);
    await page.setViewportSize({ width: 1008, height: 598 });
    await reads(preview.find('.halls'), /Cost 5,000.*Cost 800/);
    await preview.tab('Why');
    await reads(preview.find('.stage > :first-child'), /too small|shortfall/i);
    await counts(preview.find('.hall, .bill, .day-bar'), 0);
  });

  it('cuts off no figure and gives the halls the room, from 400 pixels up', async () => {
    // Figures of nine digits.
    const input = INPUT.replaceAll(/^900 \d+ \d+/gm, '900000 900000 900000');
    const cutOff = () =>
      preview.find('main').evaluate((main) =>
        [main, ...main.querySelectorAll('dd, .day-name, .day-cost, .item-cost, .bars text, .hall, .actions')]
          .filter((part) => {
            const { left, right } = part.getBoundingClientRect();
            const overflows = part.matches('main, dd, .item-cost') && part.scrollWidth > part.clientWidth + 1;
            return overflows || left < 0 || right > innerWidth;
          })
          .map((part) => part.textContent),
      );
    for (const [other, sides] of [
      [undefined, { 400: 350, 504: 380, 660: 380, 1008: 460 }],
      [BETTER, { 400: 350, 504: 380, 660: 380, 1008: 360 }],
    ]) {
      await show({ input, other, day: 4 });
      for (const [width, side] of Object.entries(sides)) {
        await page.setViewportSize({ width: Number(width), height: 598 });
        await eventually(async () => {
          assert.deepEqual(await cutOff(), []);
          const hall = await preview.hall().boundingBox();
          assert.ok(hall.width >= side, `${hall.width} px of ${width}`);
        });
      }
    }
    // As above an open terminal.
    await page.setViewportSize({ width: 504, height: 370 });
    await eventually(async () => assert.ok((await preview.hall().boundingBox()).width >= 180));
  });
});
