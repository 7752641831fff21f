import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { eventually } from '../support/eventually';
import { PreviewPage } from '../support/preview';
import { contestant, contestantPids, easyInput } from '../support/runs';
import { sharedEditor } from '../support/sharedEditor';
import { INPUT, poorAnswerTo } from '../support/solveCases';

/** Bands of 3 and 7 rows hold both days, so the best score is 1. */
const EASY_INPUT = '10 2 2\n20 70\n30 60\n';
const MOVING_BANDS = '0 0 2 10\n2 0 10 10\n0 0 3 10\n3 0 10 10\n';

describe('the distance to the best known answer', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());
  const replaceLine = (line, text) =>
    editor.api(
      ({ window: { activeTextEditor: active } }, line, text) =>
        active.edit((edit) => edit.replace(active.document.lineAt(line).range, text)),
      line,
      text,
    );

  it('is in the status bar for a valid output, follows its edits, and writes no file', async () => {
    editor.write({ 'distance/in.txt': EASY_INPUT, 'distance/out.txt': MOVING_BANDS });
    await editor.open('distance/out.txt');
    await editor.statusItem(/^\s*21× the best known/).waitFor();
    await replaceLine(0, '0 0 3 10');
    await editor.statusItem(/best known/).waitFor({ state: 'hidden' });
    await replaceLine(1, '3 0 10 10');
    await editor.statusItem('The best known').waitFor();
    assert.deepEqual(readdirSync(editor.path('distance')), ['in.txt', 'out.txt']);
    assert.equal(await editor.notification(/./).count(), 0);
  });

  it('is refined, and a click compares the two answers', async () => {
    editor.write({ 'refined/in.txt': INPUT, 'refined/out.txt': poorAnswerTo(INPUT) });
    await editor.open('refined/out.txt');
    await editor.statusItem(/^\s*[\d,]+× the best known/).click();
    await new PreviewPage(editor.page, editor.webview()).tab('Why');
  });

  describe("while the user's program is being timed", () => {
    const removeRuns = () =>
      ['.event-hall', 'pids'].forEach((name) => rmSync(editor.path(name), { recursive: true, force: true }));
    before(async () => {
      removeRuns();
      // The program waits until the folder `pids` has a second file.
      await editor.configure({ 'eventHall.solverCommand': contestant('meeting', '2'), 'eventHall.timeLimit': 30 });
    });
    after(async () => {
      await editor.configure({ 'eventHall.solverCommand': null, 'eventHall.timeLimit': 0.3 });
      removeRuns();
    });

    it('is not searched for until the program has ended', async () => {
      const input = '10 2 2\n19 69\n29 59\n';
      editor.write({ 'timed/in.txt': easyInput(0), 'waiting/in.txt': input, 'waiting/out.txt': MOVING_BANDS });
      const running = editor.command('eventHall.runCase', { file: 'timed/in.txt' });
      await eventually(() => assert.equal(contestantPids(editor.folder).length, 1));
      await editor.open('waiting/out.txt');
      await editor.statusItem('Score 21').waitFor();
      // Several times what the quick search takes.
      await editor.page.waitForTimeout(1500);
      assert.equal(await editor.statusItem('best known').count(), 0);

      editor.write({ [`pids/${process.pid}`]: '' });
      await running;
      await eventually(async () => {
        await editor.open('waiting/out.txt');
        assert.equal(await editor.statusItem('21× the best known').count(), 1);
      });
    });
  });
});
