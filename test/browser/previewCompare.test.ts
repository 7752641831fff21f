import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { caseOf } from '../support/pairingCases';
import { counts, openPreview, reads } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { BETTER, OUTPUT } from '../support/smallCase';

// These tests share one preview, which turns from file to file.
describe('Compare in the layout preview', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  after(() => editor.reset());

  it('says how far the answer is from the best known, compares the two at a click, and writes no file', async () => {
    const { preview, folder, output } = await openPreview(editor, { day: 2 });
    await reads(preview.find('.figure-best'), 'Solver’s answer: 17,401× the best known');
    await preview.find('.figure-best .link').click();
    await reads(preview.find('.figure-difference dd'), '+7,400');
    await reads(preview.find('.tabs [aria-pressed=true]'), 'Solver’s answer');
    await reads(preview.find('.day-cost'), 'Cost 0');
    await preview.showsDay(2);
    assert.deepEqual(readdirSync(editor.path(folder), { recursive: true }).sort(), [
      'in',
      'in/a.txt',
      'out',
      'out/a.txt',
    ]);
    assert.equal(editor.read(output), OUTPUT);

    await preview.button('Stop Comparing').click();
    await counts(preview.find('.figure-other'), 0);
    await editor.command('eventHall.compare', { file: output }, 'best', { view: 'timeline' });
    await reads(preview.find('.timeline-view'), /out\/a\.txt.*Solver’s answer/);
  });

  it('keeps to the best known answer when the output comes to answer another input', async () => {
    const [first, second] = [caseOf(7004, { D: 6, N: 9 }), caseOf(7005, { D: 6, N: 8 })];
    editor.write({ 'preview/two/in/first.txt': first.input, 'preview/two/in/second.txt': second.input });
    const output = 'preview/two/out.txt';
    editor.write({ [output]: first.output });
    const { preview } = await openPreview(editor, { file: output });
    await preview.choose('Compare');
    await editor.pick('Best known');
    await reads(preview.find('.figure-other dt'), /^Solver’s/);
    await preview.showsRooms(9);

    editor.write({ [output]: second.output });
    await editor.open(output);
    await editor.command('workbench.action.files.revert');
    await reads(preview.find('.names .link'), /second\.txt$/);
    await reads(preview.find('.figure-other dd'), /^[\d,]+$/);
    await preview.showsRooms(8);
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
    await counts(preview.find('.figure-other'), 0);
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
