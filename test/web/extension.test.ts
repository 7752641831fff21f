import assert from 'node:assert/strict';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { eventually } from '../support/eventually';
import { openPreview, PreviewPage, reads } from '../support/preview';
import { poorAnswerTo, scoreOf, TIGHT_INPUT } from '../support/solveCases';
import { startEditor } from '../support/startEditor';

describe('the extension in the web worker host', () => {
  let editor;
  before(async () => (editor = await startEditor({ web: true, settings: { 'eventHall.timeLimit': 1 } })));
  after(() => editor?.close());
  afterEach(() => editor.reset());

  const titleButton = (name) => editor.page.locator(`.editor-actions [aria-label^="${name}"]`);
  const POOR = poorAnswerTo(TIGHT_INPUT);
  /** Waits until a file holds a valid answer that is far better than one row a room. */
  const holdsGoodAnswer = (name) =>
    eventually(() => {
      const score = scoreOf(TIGHT_INPUT, editor.read(name));
      assert.ok(score > 0 && score < scoreOf(TIGHT_INPUT, POOR) / 100, `Score ${score}`);
      return score;
    });

  it('solves from the Explorer on two threads, and shows the score', async () => {
    await editor.configure({ 'eventHall.threads': 2 });
    editor.write({ 'solve/in/0000.txt': TIGHT_INPUT });
    await editor.rightClick(await editor.explorerItem('solve/in/0000.txt'), 'Solve Event Hall');
    const score = await holdsGoodAnswer('solve/out/0000.txt');
    await new PreviewPage(editor.page, editor.webview()).showsScore(score.toLocaleString('en-US'));
    await editor.statusItem(score.toLocaleString('en-US')).waitFor();
  });

  it('keeps the best so far on Cancel', async () => {
    editor.write({ 'cancel/in.txt': TIGHT_INPUT });
    await editor.open('cancel/in.txt');
    await titleButton('Solve Event Hall').waitFor();
    await editor.rightClick(editor.text(), 'Solve Event Hall For…');
    await editor.answer('10m');
    await reads(editor.webview().locator('.solve-bar'), /([2-9]|\d\d)\.\d of 600 s/);
    const shown = Number((await editor.webview().locator('.figure-score dd').innerText()).replaceAll(',', ''));
    await editor.webview().getByRole('button', { name: 'Cancel' }).click();
    assert.ok((await holdsGoodAnswer('cancel/out.txt')) <= shown);
    await reads(editor.webview().locator('.solve-curve'), /^Solved/);
  });

  it('improves an output', async () => {
    editor.write({ 'improve/in.txt': TIGHT_INPUT, 'improve/out.txt': POOR });
    await editor.open('improve/out.txt');
    await editor.statusItem(scoreOf(TIGHT_INPUT, POOR).toLocaleString('en-US')).waitFor();
    await editor.statusItem(/× the best known/).waitFor();
    await titleButton('Improve This Output').click();
    await editor.dialog().getByRole('button', { name: 'Replace', exact: true }).click();
    await holdsGoodAnswer('improve/out.txt');
    await reads(editor.webview().locator('.solve-curve'), /^Solved.*→/);
  });

  it('underlines an overlap', async () => {
    editor.write({ 'check/in.txt': TIGHT_INPUT, 'check/out.txt': POOR.replace('0 0 1 1000', '0 0 2 1000') });
    await editor.open('check/out.txt');
    await editor.page.locator('.squiggly-error').first().waitFor();
  });

  it('shows the savings and the distance to the best known, and tidies', async () => {
    const { preview } = await openPreview(editor, { day: 2 });
    await editor.page.getByText('Tidy saves 5,000').waitFor();
    await reads(preview.find('.figure-best dd'), '7,401× the best known');
    await preview.find('li:has(.item-shortfall) .saving').waitFor();
    await preview.choose('Tidy');
    await preview.showsScore('1');
  });

  for (const [format, extension, mark] of [
    ['PNG', 'png', /^.PNG/],
    ['GIF', 'gif', /^GIF89a/],
    ['HTML', 'html', /script-src 'sha256-/],
  ] as const) {
    it(`draws the preview and exports it as ${format}`, async () => {
      const { preview } = await openPreview(editor);
      await preview.room(0).waitFor();
      await preview.choose('Export…');
      await editor.pick(format);
      const box = editor.page.locator('.quick-input-box input');
      await eventually(async () => assert.match(await box.inputValue(), RegExp(`\\.${extension}$`)));
      const file = (await box.inputValue()).slice(editor.folder.length + 1);
      // The dialog drops an Enter while it is listing its folder.
      await eventually(async () => {
        if (await box.isVisible()) await box.press('Enter', { timeout: 1000 });
        assert.match(editor.read(file), mark);
      });
    });
  }

  it('generates inputs, and offers no command that starts a program', async () => {
    editor.write({ 'generate/.keep': '' });
    const labels = await (await editor.contextMenu(await editor.explorerItem('generate'))).allInnerTexts();
    await editor.page.keyboard.press('Escape');
    assert.deepEqual(
      labels.filter((label) => /Generate Inputs|Run All/.test(label)),
      ['Generate Inputs…'],
    );
    await editor.rightClick(await editor.explorerItem('generate'), 'Generate Inputs…');
    await editor.pick('Generate 100 inputs');
    await editor.notification('Inputs written to generate/: 100.').waitFor();
    assert.equal(editor.read('generate/0099.txt'), formatProblem(generate(99n)));

    await editor.command('workbench.action.quickOpen', '>Event Hall: ');
    const rows = editor.page.locator('.quick-input-list .monaco-list-row');
    await rows.getByText('Generate Inputs').waitFor();
    assert.deepEqual(
      (await rows.allInnerTexts()).filter((row) => /Event Hall: .*\bRuns?\b/.test(row)),
      [],
    );
  });
});
