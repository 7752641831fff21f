import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { eventually } from '../support/eventually';
import { PreviewPage, reads } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../support/solveCases';

describe('solving with the mouse', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  beforeEach(() => editor.configure({ 'eventHall.previewOnSolve': false }));
  afterEach(async () => {
    await editor.configure({ 'eventHall.timeLimit': 0.3, 'eventHall.previewOnSolve': null });
    await editor.reset();
  });
  const shownScore = (input, name) => scoreOf(input, editor.read(name)).toLocaleString('en-US');
  const menuOf = async (target) => {
    const labels = await (await editor.contextMenu(target)).allInnerTexts();
    await editor.page.keyboard.press('Escape');
    return labels.filter((label) => /Event Hall|Layout|This Output|Input File/.test(label));
  };

  it('solves from the Explorer under a progress bar, with the layout on screen during the search and after it', async () => {
    await editor.configure({ 'eventHall.timeLimit': 600, 'eventHall.previewOnSolve': null });
    editor.write({ 'solve 解く/in/0000.txt': TIGHT_INPUT });
    await editor.rightClick(await editor.explorerItem('solve 解く/in/0000.txt'), 'Solve Event Hall');
    const preview = new PreviewPage(editor.page, editor.webview());
    await reads(preview.find('.solve-bar'), /Solving in\/0000\.txt.*of 600 s/);
    await preview.showsRooms(36);
    assert.equal(await editor.notification(/./).count(), 0);

    // A notification has the bar for as long as the preview is out of sight.
    await editor.open('solve 解く/in/0000.txt', 2);
    await editor.notification(/Solving in\/0000\.txt.*of 600 s, best score/).waitFor();
    await editor.tab('Layout').click();
    await editor.notification('Solving').waitFor({ state: 'hidden' });
    await preview.button('Cancel').click();
    await editor.text(0).getByText('#0').first().waitFor();
    await preview.showsScore(shownScore(TIGHT_INPUT, 'solve 解く/out/0000.txt'));
    await preview.find('.bill li').first().waitFor();
    assert.equal(await editor.page.locator('.editor-group-container').count(), 2);
    assert.equal(await editor.notification(/./).count(), 0);
  });

  it('solves for a typed time, and Cancel keeps the best so far', async () => {
    editor.write({ 'solve-for/in.txt': TIGHT_INPUT });
    await editor.open('solve-for/in.txt');
    await editor.page.locator('.editor-actions [aria-label^="Solve Event Hall"]').waitFor();
    await editor.rightClick(editor.text(), 'Solve Event Hall For…');
    await editor.answer('soon');
    await editor.page.getByText('Give a time from').waitFor();
    await editor.answer('9m60s');
    const progress = editor.notification(/of 600 s, best score/);
    await progress.waitFor();

    await editor.command('eventHall.solve', { file: 'solve-for/in.txt' });
    await editor.notification('already being solved').waitFor();
    await progress.getByRole('button', { name: 'Cancel' }).click();
    const message = await editor.notification('Stopped early').innerText();
    assert.ok(message.includes(`score ${shownScore(TIGHT_INPUT, 'solve-for/out.txt')}.`), message);

    const asking = editor.command('eventHall.solveFor', { file: 'solve-for/out.txt' });
    await editor.page.getByText('Solve solve-for/in.txt For…').waitFor();
    await editor.page.keyboard.press('Escape');
    await asking;
  });

  it('solves selected files in turn under one bar, skips the rest on Cancel, and lists the scores', async () => {
    await editor.configure({ 'eventHall.timeLimit': 600 });
    editor.write({
      'solve-many/in/0.txt': '10 1 1\n50\n',
      'solve-many/in/1.txt': TIGHT_INPUT,
      'solve-many/in/2.txt': INPUT,
    });
    await (await editor.explorerItem('solve-many/in/0.txt')).waitFor();
    for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown']) await editor.page.keyboard.press(key);
    await editor.rightClick(editor.page.locator('.explorer-folders-view .selected').first(), 'Solve Event Hall');
    await editor
      .notification(/Solving 3 inputs.*\(2\/3\).*best score/)
      .getByRole('button', { name: 'Cancel' })
      .click();
    await editor.page.getByText('1 of 3 inputs solved').waitFor();
    assert.ok(scoreOf(TIGHT_INPUT, editor.read('solve-many/out/1.txt')) > 0);
    assert.equal(existsSync(editor.path('solve-many/out/2.txt')), false);

    const score = shownScore(TIGHT_INPUT, 'solve-many/out/1.txt');
    const rows = editor.page.locator('.customview-tree .monaco-list-row');
    await editor.configure({ 'eventHall.previewOnSolve': true });
    await rows.filter({ hasText: 'in/2.txtskipped' }).waitFor();
    await rows.filter({ hasText: `in/1.txtstopped early at ${score}` }).click();
    await new PreviewPage(editor.page, editor.webview()).showsScore(score);
    await editor.api(({ window }) =>
      window.visibleTextEditors[0].edit((edit) => edit.insert(window.visibleTextEditors[0].selection.start, 'x')),
    );
    await rows.filter({ hasText: 'no valid answer now' }).waitFor();
    await editor.command('eventHall.closeScores');
    await rows.first().waitFor({ state: 'detached' });
  });

  it('keeps the list of scores true to outputs that are closed', async () => {
    const names = ['0', '1', '2'].map((name) => `listed/${name}.in`);
    for (const name of names) editor.write({ [name]: INPUT });
    await editor.api(
      ({ commands, Uri }, paths) =>
        commands.executeCommand(
          'eventHall.solve',
          null,
          paths.map((path) => Uri.file(path)),
        ),
      names.map(editor.path),
    );
    const rows = editor.page.locator('.customview-tree .monaco-list-row');
    await rows.filter({ hasText: `2.inScore ${shownScore(INPUT, 'listed/2.out')}` }).waitFor();
    editor.write({ 'listed/1.out': poorAnswerTo(INPUT) });
    rmSync(editor.path('listed/2.out'));
    await rows.filter({ hasText: '1.inScore 95,001' }).waitFor();
    await rows.filter({ hasText: '2.inanswer deleted' }).waitFor();
    await editor.command('eventHall.closeScores');
  });

  it('offers its items in the editor only where they apply', async () => {
    const output = poorAnswerTo(INPUT);
    editor.write({
      'menus/in.txt': INPUT,
      'menus/out.txt': output,
      'menus/lonely.txt': poorAnswerTo(`1000 7 7\n${'1 2 3 4 5 6 7\n'.repeat(7)}`),
      'menus/notes.txt': '1 2 3\n',
      'menus/main.rs': '',
    });
    for (const [name, items] of Object.entries({
      'in.txt': ['Solve Event Hall', 'Open Layout Preview', 'Solve Event Hall For…'],
      'out.txt': ['Open Layout Preview', 'Improve This Output', 'Tidy This Output'],
      'lonely.txt': ['Select Input File…'],
      'notes.txt': [],
    })) {
      await editor.open(`menus/${name}`);
      await eventually(async () => assert.deepEqual(await menuOf(editor.text()), items, name));
    }
    assert.deepEqual(await menuOf(await editor.explorerItem('menus/main.rs')), []);
  });

  it('says why and where a file is no input, with its name as plain text', async () => {
    const name = 'refused/[a](command:workbench.action.closeWindow).txt';
    editor.write({ [name]: '\n\nDear diary\n' });
    await editor.command('eventHall.solve', { file: name });
    const message = editor.notification(/is not an Event Hall input\. Line 3: .*three integers/);
    await message.getByRole('button', { name: 'Go to Line 3' }).waitFor();
    assert.equal(await message.locator('.notification-list-item-message a').count(), 0);
  });

  it('shows a message when a worker crashes, and can solve again', async () => {
    editor.write({ 'crash/in.txt': INPUT });
    await editor.api(async ({ commands, Uri }, path) => {
      const threads = process.getBuiltinModule('node:worker_threads');
      const { Worker } = threads;
      threads.Worker = new Proxy(Worker, { construct: () => new Worker('throw new Error("boom")', { eval: true }) });
      await commands.executeCommand('eventHall.solve', Uri.file(path));
      threads.Worker = Worker;
    }, editor.path('crash/in.txt'));
    await editor
      .notification(/crash\/in\.txt: The solver stopped unexpectedly: boom/)
      .getByRole('button', { name: 'Show Log' })
      .waitFor();
    assert.equal(existsSync(editor.path('crash/out.txt')), false);
    await editor.command('eventHall.solve', { file: 'crash/in.txt' });
    assert.ok(scoreOf(INPUT, editor.read('crash/out.txt')) > 0);
  });

  it('keeps the answer that a worker found before it crashed, and says so', async () => {
    editor.write({ 'late-crash/in.txt': TIGHT_INPUT });
    await editor.configure({ 'eventHall.timeLimit': 600 });
    await editor.api(async ({ commands, Uri }, path) => {
      const threads = process.getBuiltinModule('node:worker_threads');
      const { Worker } = threads;
      threads.Worker = new Proxy(Worker, {
        construct(_, [script, options]) {
          const worker = new Worker(script, options);
          return worker.once('message', () => setImmediate(() => worker.emit('error', new Error('boom'))));
        },
      });
      await commands.executeCommand('eventHall.solve', Uri.file(path));
      threads.Worker = Worker;
    }, editor.path('late-crash/in.txt'));
    await editor.notification(/is kept\. late-crash\/in\.txt: The solver stopped unexpectedly: boom/).waitFor();
    assert.ok(scoreOf(TIGHT_INPUT, editor.read('late-crash/out.txt')) > 0);
  });

  it('pairs an output with the input that is picked, the fitting one first', async () => {
    editor.write({ 'select/in/a.txt': TIGHT_INPUT, 'select/in/b.txt': '30 2 3\n100 200 300\n150 250 350\n' });
    editor.write({ 'select/mine.txt': poorAnswerTo(editor.read('select/in/b.txt')) });
    await editor.open('select/mine.txt');
    await editor.palette('Event Hall: Select Input File…');
    await editor.page
      .locator('.quick-input-list .monaco-list-row.focused', { hasText: /in\/b\.txt.*fits with score 117,001/ })
      .click();
    await editor.page.locator('.editor-actions [aria-label^="Improve This Output"]').waitFor();
  });

  it('solves and improves what the focused preview shows, and does not repeat it in a message', async () => {
    editor.write({ 'focus/in.txt': TIGHT_INPUT });
    await editor.command('eventHall.showPreview', { file: 'focus/in.txt' });
    await editor.webview().getByRole('button', { name: /Solve/ }).first().waitFor();
    await editor.command('eventHall.solve');
    const first = scoreOf(TIGHT_INPUT, editor.read('focus/out.txt'));
    assert.ok(first > 0);

    await editor.focusPanel('Layout');
    await editor.command('eventHall.improve');
    const shown = first.toLocaleString('en-US');
    const isBetter = scoreOf(TIGHT_INPUT, editor.read('focus/out.txt')) < first;
    await (isBetter ? editor.webview().getByText(`${shown} →`) : editor.notification(`stays ${shown}`)).waitFor();
    assert.equal(await editor.notification('The answer is in').count(), 0);
  });
});
