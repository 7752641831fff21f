import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { sharedEditor } from '../support/sharedEditor';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../support/solveCases';

describe('an answer that reached no output', () => {
  let editor;
  before(async () => (editor = await sharedEditor()).configure({ 'eventHall.previewOnSolve': false }));
  after(() => editor.configure({ 'eventHall.previewOnSolve': null }));
  afterEach(async () => {
    await editor.configure({ 'eventHall.timeLimit': 0.3 });
    await editor.reset();
  });

  /** Other tests may have left replaced files in the list. */
  async function assertNoneLeft() {
    const listing = editor.command('eventHall.recoverAnswer');
    await editor.notification('There is no unsaved answer').or(editor.page.getByText('replaced files')).waitFor();
    assert.equal(await editor.page.locator('.quick-input-list:visible', { hasText: 'unsaved answers' }).count(), 0);
    await editor.page.keyboard.press('Escape');
    await listing;
  }

  it('is offered after a reload during a long solve, even with no file open', async () => {
    editor.write({ 'reload/in.txt': TIGHT_INPUT });
    await editor.configure({ 'eventHall.timeLimit': 600 });
    editor.command('eventHall.solve', { file: 'reload/in.txt' }).catch(() => undefined);
    await editor.notification(/: ([2-9]|\d\d+)\.\d of 600 s, best score/).waitFor();
    await editor.reload();

    const offer = editor.notification('An answer to reload/in.txt with score');
    const [, shown] = /score ([\d,]+)/.exec(await offer.innerText());
    assert.equal(existsSync(editor.path('reload/out.txt')), false);
    await offer.getByRole('button', { name: 'Recover' }).click();
    await editor.notification('The answer is in reload/out.txt').waitFor();
    assert.equal(scoreOf(TIGHT_INPUT, editor.read('reload/out.txt')).toLocaleString('en-US'), shown);
    await assertNoneLeft();
  });

  it('comes back with its own input when the file has changed since Esc', async () => {
    editor.write({ 'escape/in.txt': INPUT, 'escape/out.txt': poorAnswerTo(INPUT) });
    const running = editor.command('eventHall.solve', { file: 'escape/in.txt' });
    await editor.dialog().waitFor();
    await editor.page.keyboard.press('Escape');
    await running;
    editor.write({ 'escape/in.txt': TIGHT_INPUT });

    const recovering = editor.command('eventHall.recoverAnswer');
    await editor.pick('escape/in.txt');
    await recovering;
    const [input, output] = await editor.api(({ workspace }) =>
      workspace.textDocuments.filter(({ isUntitled }) => isUntitled).map((document) => document.getText()),
    );
    assert.equal(input, INPUT);
    assert.ok(scoreOf(INPUT, output) > 0);
    assert.equal(editor.read('escape/out.txt'), poorAnswerTo(INPUT));
    await editor.reset();
    await assertNoneLeft();
  });
});
