import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { reportOutput } from '../../src/core/report/output';
import { formatPlan, formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { eventually } from '../support/eventually';
import { caseOf, WEAK_PLANS } from '../support/pairingCases';
import { counts, openPreview, openText, reads, selectedText, showsLine } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { BETTER, INPUT, OUTPUT, withLines } from '../support/smallCase';

// These tests share one preview, which turns from file to file.
describe('the layout preview and the text', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  after(async () => {
    await editor.reset();
    await editor.configure({ 'eventHall.timeLimit': 0.3 });
  });
  const holds = (file, text) => eventually(async () => assert.equal(await openText(editor, file), text));

  it('follows the cursor and what is typed', async () => {
    const { preview } = await openPreview(editor);
    // The lines move down when the CodeLenses come, and those come only while the text has the focus.
    await editor.command('workbench.action.focusFirstEditorGroup');
    await editor.page.locator('.codelens-decoration a', { hasText: 'Day 3' }).waitFor();
    await editor.text().getByText('0 400 300 800').nth(2).click();
    await preview.showsDay(2);
    await preview.selects(2);
    await preview.press('End', 'Backspace', '1');
    await reads(preview.find('.figure-shortfall dd'), '0');
    await preview.press('x');
    await preview.showsScore('1 error');
  });

  it('shows the day that is being typed, and what comes next', async () => {
    const { preview, output } = await openPreview(editor, { input: '10 2 2\n30 70\n40 60\n', output: '0 0 3 10\n' });
    await preview.showsScore('1 of 4 rooms');
    await editor.open(output);
    await editor.command('cursorBottom');
    await editor.command('type', { text: '3 0 10 10\n0 0 4 10' });
    await preview.showsDay(1);
    await preview.showsRooms(1);
    await reads(preview.find('.next-room'), 'The next line is for day 1, booking 1, which needs 60.');
  });

  it("shows a clicked room's line, and a clicked CodeLens's day", async () => {
    const { preview } = await openPreview(editor, { day: 4 });
    await preview.clickAt(600, 600);
    await eventually(async () => assert.deepEqual(await selectedText(editor), ['350 400 1000 800']));
    await preview.selects(3);
    // The editor asks for CodeLenses only while it has the focus.
    await editor.command('workbench.action.focusFirstEditorGroup');
    await editor.page.locator('.codelens-decoration a', { hasText: 'Day 3' }).click();
    await preview.showsDay(3);
  });

  it('edits the text as one undoable step when a partition is dragged, and shows the change in cost', async () => {
    const { preview, output } = await openPreview(editor, { day: 4 });
    await preview.pointAt(200, 200);
    await editor.page.mouse.down();
    // Near enough to yesterday's 250 to snap to it.
    await preview.pointAt(247, 200);
    await reads(preview.find('.card'), /^Cost −800 i 200 → 250/);
    assert.equal(await openText(editor, output), OUTPUT);
    await editor.page.mouse.up();
    await holds(output, withLines(OUTPUT, { 21: '0 0 250 400', 24: '250 0 1000 400' }));
    await preview.showsScore('6,601');
    await preview.showsDay(4);
  });

  it('undoes, redoes and saves from anywhere in the panel, again and again', async () => {
    const { preview, output } = await openPreview(editor, { day: 4 });
    const once = withLines(OUTPUT, { 21: '0 0 250 400', 24: '250 0 1000 400' });
    const twice = withLines(once, { 22: '0 400 300 800', 23: '300 400 1000 800' });
    await preview.drag([200, 200], [247, 200]);
    await preview.showsScore('6,601');
    await preview.drag([350, 600], [303, 600]);
    await preview.showsScore('1,005,801');
    const press = async (key, text, focused) => {
      await preview.press(`ControlOrMeta+${key}`);
      await holds(output, text);
      await counts(preview.find(`${focused}:focus`), 1);
    };
    await press('z', once, '.hall');
    await press('z', OUTPUT, '.hall');
    await press('y', once, '.hall');
    await preview.press('ControlOrMeta+s');
    await eventually(() => assert.equal(editor.read(output), once));

    await preview.tab('Rules');
    await press('Shift+z', twice, '.tabs button');
    await preview.press('ControlOrMeta+s');
    await eventually(() => assert.equal(editor.read(output), twice));
    await press('z', once, '.tabs button');
    await preview.showsScore('6,601');
    await preview.tab('Hall');
    await preview.showsDay(4);
  });

  it('types no key into the text that is pressed just after an undo', async () => {
    const { preview, output } = await openPreview(editor, { day: 4 });
    await preview.drag([200, 200], [247, 200]);
    await preview.showsScore('6,601');
    await preview.press('ControlOrMeta+z');
    while ((await preview.find('.figure-score dd').textContent()) === '6,601') await preview.press('x', 'x', 'x');
    assert.equal(await openText(editor, output), OUTPUT);
  });

  it('takes the focus back after an undo, also when the editor leaves it outside the page', async () => {
    const { preview, output } = await openPreview(editor, { day: 4 });
    await preview.drag([200, 200], [247, 200]);
    await preview.showsScore('6,601');
    // The editor leaves out this message whenever a late report of the blur reaches it first.
    const restore = await editor.page.evaluateHandle(() => {
      const { postMessage } = MessagePort.prototype;
      MessagePort.prototype.postMessage = function (message, transfer) {
        if (message?.channel !== 'focus') postMessage.call(this, message, transfer);
      };
      return () => void (MessagePort.prototype.postMessage = postMessage);
    });
    try {
      await preview.press('ControlOrMeta+z');
      await holds(output, OUTPUT);
      await counts(preview.find('.hall:focus'), 1);
    } finally {
      await restore.evaluate((run) => run());
    }
  });

  it('moves a wall on all its days, and swaps two rooms', async () => {
    const { preview, output } = await openPreview(editor, { day: 2 });
    await editor.page.keyboard.down('Shift');
    await preview.drag([300, 600], [348, 600]);
    await editor.page.keyboard.up('Shift');
    const moved = OUTPUT.replaceAll('400 300 800', '400 350 800').replaceAll('300 400 1000', '350 400 1000');
    await holds(output, moved);
    await preview.showsScore('1,601');
    await preview.drag([700, 200], [700, 600]);
    await holds(output, withLines(moved, { 13: '250 0 1000 400', 14: '350 400 1000 800' }));
  });

  it('marks a saving on the bill, shows it in the hall, and applies it with one click', async () => {
    const { preview, output } = await openPreview(editor, { day: 2 });
    const saving = preview.find('li:has(.item-shortfall) .saving');
    const saved = Number(/[\d,]+/.exec(await saving.textContent())[0].replaceAll(',', ''));
    await reads(preview.find('.tidy-saves'), 'Tidy saves 7,400');
    await saving.hover();
    await preview.find('.lit-saving rect').first().waitFor();
    assert.equal(await openText(editor, output), OUTPUT);
    await saving.click();
    await preview.showsScore((7401 - saved).toLocaleString('en-US'));
    await counts(saving, 0);
    await preview.press('ControlOrMeta+z');
    await holds(output, OUTPUT);
    await preview.showsScore('7,401');
    await preview.choose('Tidy');
    await preview.showsScore('1');
    await counts(preview.find('.tidy-saves, .saving'), 0);
  });

  it('applies one saving for a slow double click, and keeps the day through an undo past a Tidy', async () => {
    const { problem, input } = caseOf(7003, { D: 20, N: 20 });
    const start = formatPlan(WEAK_PLANS.halving(problem));
    const { preview, output } = await openPreview(editor, { input, output: start, day: 12 });
    const saving = preview.find('.saving').first();
    await saving.click();
    await eventually(async () => assert.notEqual(await openText(editor, output), start));
    const once = await openText(editor, output);
    await counts(preview.find('.lit-saving'), 1);
    await editor.page.mouse.move(0, 0);
    await counts(preview.find('.lit-saving'), 0);
    await saving.dispatchEvent('click', { detail: 2 });
    await preview.choose('Tidy');
    await editor.notification('Tidied from').waitFor();
    for (const text of [once, start]) {
      await preview.press('ControlOrMeta+z');
      await holds(output, text);
      await counts(preview.find(':focus'), 1);
    }
    await preview.showsScore(reportOutput(problem, start).score.toLocaleString('en-US'));
    await showsLine(editor, 240);
    await preview.showsDay(12);
    await editor.command('notifications.clearAll');
  });

  it('works by keyboard alone, and tells a screen reader what happens', async () => {
    const { preview, output } = await openPreview(editor);
    await preview.button('Rules').focus();
    await preview.press('Tab', 'Tab');
    await counts(preview.find('.hall:focus'), 1);
    await preview.press('End', 'ArrowDown', 'z');
    await reads(preview.find('.day-bar [aria-live]'), 'Day 4: cost 1,600 (shortfall 0, partitions 1,600)');
    await reads(preview.find('.hall [aria-live]'), /^Booking 0 Corners \(0, 999\)/);
    await reads(preview.find('.hall .booking'), '0');

    await preview.press('0', 'ArrowDown', 'm', 'm', ...Array(5).fill('Shift+ArrowDown'));
    await reads(preview.find('.hall [aria-live]'), /^Cost −800/);
    await preview.press('Enter');
    await holds(output, withLines(OUTPUT, { 21: '0 0 250 400', 24: '250 0 1000 400' }));

    const outline = await preview.find('main').ariaSnapshot();
    assert.doesNotMatch(outline, /- (button|slider|img|application|table)(:|$)/m);
    assert.match(outline, /application "The hall on day 4 in out\/a\.txt"/);
  });

  it('leaves the text alone when a drag is cancelled', async () => {
    const { preview, output } = await openPreview(editor);
    await preview.pointAt(200, 200);
    await editor.page.mouse.down();
    await preview.pointAt(400, 200);
    await reads(preview.find('.card'), /^Cost \+/);
    await preview.press('Escape');
    await preview.pointAt(500, 200);
    await editor.page.mouse.up();
    await preview.clickAt(100, 200);
    await eventually(async () => assert.deepEqual(await selectedText(editor), ['0 0 200 400']));
    assert.equal(await openText(editor, output), OUTPUT);
  });

  it("shows the solver's layout for an input with no output, plans it anew at an edit, and starts an answer", async () => {
    const { preview, input, output } = await openPreview(editor, { input: '10 1 2\n30 70\n', output: null });
    await reads(preview.find('.no-output'), /hall 10 × 10 · 1 day · 2 bookings a day.*This is the solver’s layout/);
    await reads(preview.find('.hall .labels'), /needs 30/);
    await editor.open(input);
    await editor.command('cursorDown');
    await editor.command('deleteRight');
    await editor.command('type', { text: '2' });
    await reads(preview.find('.hall .labels'), /needs 20/);
    assert.equal(existsSync(editor.path(output)), false);
    await preview.button('Start an Answer by Hand').click();
    await reads(preview.find('h1'), 'out/a.txt');
    await counts(preview.find('.no-output'), 0);
  });

  it('shows a solve as it goes, with its progress and Cancel, and then the answer', async () => {
    await editor.configure({ 'eventHall.timeLimit': 120 });
    const problem = generate(1n, { D: 20, N: 30, E: 20_000 });
    const { preview, output } = await openPreview(editor, { input: formatProblem(problem), output: null });
    await preview.button('Solve').click();
    await reads(preview.find('.solve-curve.running'), /Solving… .+ → .+/);
    await preview.showsRooms(30);
    await reads(preview.find('.solve-bar'), /^Solving in\/a\.txt: [\d.]+ of 120 s/);
    await counts(editor.notification('of 120 s'), 0);
    await preview.button('Cancel').click();
    await reads(preview.find('h1'), 'out/a.txt');
    await reads(preview.find('.solve-curve'), /^Solved/);
    assert.equal(editor.read(output).trim().split('\n').length, 600);
    assert.ok(await preview.hall().isVisible());
  });

  it('improves the output from its button, and compares it with an answer that is kept beside it', async () => {
    // This case has an answer of score 1, which ends the search early.
    await editor.configure({ 'eventHall.timeLimit': 15 });
    const { preview } = await openPreview(editor);
    await preview.button('Improve').click();
    await editor.dialog().getByRole('button', { name: 'Keep Both' }).click();
    await reads(preview.find('.figure-other dt'), 'out-event-hall/a.txt');
    await reads(preview.find('.figure-difference dd'), /^\+/);
    await preview.showsScore('7,401');
  });

  it('undoes Improve and Replace without a click, with the text open and with none', async () => {
    for (const closesText of [false, true]) {
      const { preview, output } = await openPreview(editor);
      if (closesText) {
        await editor.reset();
        await editor.command('eventHall.showPreview', { file: output });
      }
      await preview.button('Improve').click();
      await editor.dialog().getByRole('button', { name: 'Replace' }).click();
      await reads(preview.find('.solve-curve'), 'Solved 7,401 → 1');
      await eventually(() => assert.notEqual(editor.read(output), OUTPUT));
      await preview.button('Improve').waitFor();
      await preview.press('ControlOrMeta+z');
      await preview.showsScore('7,401');
      await holds(output, OUTPUT);
      const groups = await editor.api(({ window }) =>
        window.tabGroups.all.map(({ viewColumn, activeTab }) => `${viewColumn} ${activeTab.label}`),
      );
      assert.deepEqual(groups.sort(), ['1 a.txt', '2 Layout out/a.txt']);
    }
  });

  it('follows both files when a program rewrites them, with neither open', async () => {
    await editor.reset();
    const { preview, input, output } = await openPreview(editor, { watched: true });
    await editor.command('workbench.action.closeEditorsInOtherGroups');
    editor.write({ [output]: BETTER });
    await preview.showsScore('4,001');
    editor.write({ [input]: INPUT.replace('900', '1001') });
    await preview.showsScore('4,101');
    editor.write({ [input]: INPUT.replace('900', 'x') });
    await reads(preview.find('.message'), /preview\d+\.in, line 2: /);
  });
});
