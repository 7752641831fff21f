import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { caseOf } from '../support/pairingCases';
import { counts, openPreview, reads } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { BETTER, OUTPUT } from '../support/smallCase';

// These tests share one preview, which turns from file to file.
describe('Compare in the layout preview', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  after(() => editor.reset());

  it('offers the bundled solver first, writes no file for it, and drops it for an answer to another input', async () => {
    const [first, second] = [7004, 7005].map((seed) => caseOf(seed, { D: 6, N: 9 }));
    editor.write({ 'preview/two/in/first.txt': first.input, 'preview/two/in/second.txt': second.input });
    const output = 'preview/two/out.txt';
    editor.write({ [output]: first.output });
    const { preview } = await openPreview(editor, { file: output });
    await preview.button('Compare').click();
    await reads(editor.page.locator('.quick-input-list .monaco-list-row').first(), /Bundled solver/);
    await preview.press('Enter');
    await reads(preview.find('.figure-other dt'), 'Bundled solver');
    await preview.showsRooms(18);
    assert.equal(editor.read(output), first.output);

    editor.write({ [output]: second.output });
    await editor.open(output);
    await editor.command('workbench.action.files.revert');
    await reads(preview.find('.names .link'), /second\.txt$/);
    await reads(preview.find('.notice'), 'Not compared with Bundled solver: that answer is for another input.');
    await counts(preview.find('.figure-difference'), 0);
  });

  it('names no winner against an answer to another input of the same size', async () => {
    const [own, foreign] = [7006, 7007].map((seed) => caseOf(seed, { D: 25, N: 15 }));
    const { preview, folder, output } = await openPreview(editor, own);
    editor.write({ [`${folder}/foreign.txt`]: foreign.output });
    await editor.command('eventHall.compare', { file: output }, { file: `${folder}/foreign.txt` });
    await reads(preview.find('.notice'), /^Not compared\. .*foreign\.txt/);
    await counts(preview.find('.figure-other, .figure-difference'), 0);
  });

  it('offers a neighbouring output', async () => {
    const { preview, folder } = await openPreview(editor);
    editor.write({ [`${folder}/out_v2/a.txt`]: BETTER });
    await editor.palette('Event Hall: Compare With Another Output');
    await editor.pick('out_v2/a.txt');
    await reads(preview.find('.figure-difference dd'), '+3,400');
    await preview.button('Stop Comparing').click();
    await counts(preview.find('.hall'), 1);
  });

  it('follows the other output, and says when it is gone', async () => {
    const { preview, output } = await openPreview(editor, { watched: true });
    editor.write({ 'rival.txt': BETTER });
    await editor.command('eventHall.compare', { file: output }, { file: 'rival.txt' });
    await reads(preview.find('.figure-difference dd'), '+3,400');
    editor.write({ 'rival.txt': OUTPUT });
    await reads(preview.find('.figure-difference dd'), '±0');
    rmSync(editor.path('rival.txt'));
    await reads(preview.find('.notice'), /^rival\.txt: There is no such file/);
    await preview.button('Stop Comparing').click();
    await counts(preview.find('.notice'), 0);
  });
});
