import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../src/core/generator/generate';
import { formatProblem } from '../../src/core/text/format';
import { eventually } from '../support/eventually';
import { copyFolder, root } from '../support/paths';
import { counts, openPreview, PreviewPage, reads } from '../support/preview';
import { Workspace } from '../support/runs';
import { sharedEditor } from '../support/sharedEditor';
import { BETTER, INVALID, OUTPUT } from '../support/smallCase';

describe('the timeline and the advice', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  const showsCosts = (preview, costs: string[]) =>
    eventually(async () => assert.deepEqual(await preview.find('.lane-cost').allTextContents(), costs));
  const replaceText = (text: string) =>
    editor.api(async ({ window, Range }, text) => {
      await window.visibleTextEditors[0].edit((edit) => edit.replace(new Range(0, 0, 99, 0), text));
    }, text);

  it('follows the text as it is edited', async () => {
    const { preview } = await openPreview(editor);
    await preview.tab('Timeline');
    await showsCosts(preview, ['5,000', '1,600', '800']);
    await replaceText(INVALID);
    await reads(preview.find('.timeline-missing'), /has errors/);
    await replaceText(BETTER);
    await showsCosts(preview, ['1,600', '2,400']);
  });

  it('goes from a short room to its booking by the mouse, and from a bar to its partition by keys', async () => {
    const { preview } = await openPreview(editor);
    await preview.tab('Timeline');
    await preview.find('.short-bars').hover();
    await reads(preview.find('.card'), /^Short rooms on day 2 Bookings 2 Shortfall cost 5,000/);
    await preview.find('.short-bars').click();
    await preview.showsDay(2);
    await preview.selects(2);

    await preview.tab('Timeline');
    await preview.find('.timeline-space').focus();
    await preview.press('ArrowRight');
    await preview.showsDay(3);
    await preview.press('ArrowDown');
    await reads(
      preview.find('.card'),
      'Partition at i 250 Length 400 Put up on day 1 400 Taken down on day 4 400 Cost 800 ',
    );
    await preview.press('Enter');
    await counts(preview.find('.hall .lit-item rect'), 1);
    await preview.showsDay(3);
  });

  it('says why the worse of two answers loses, and opens its worst day', async () => {
    const { preview, folder, output } = await openPreview(editor, { output: BETTER });
    editor.write({ [`${folder}/worse.txt`]: OUTPUT });
    await editor.command('eventHall.compare', { file: output }, { file: `${folder}/worse.txt` });
    await preview.tab('Why');
    await reads(preview.find('.advice'), /^Why \S*worse\.txt costs more than \S*a\.txt:Rooms are too small/);
    await preview.find('.advice .link').first().click();
    await preview.showsDay(2);
    await reads(preview.find('.tabs [aria-pressed=true]'), /worse\.txt$/);
  });

  it("opens the worst case and day of a run's habit", async () => {
    const inputs = [0n, 1n].map((seed) => [
      `in/${seed}.txt`,
      formatProblem(generate(seed, { D: 15, N: 20, E: 120_000 })),
    ]);
    const source = new Workspace(Object.fromEntries(inputs));
    try {
      for (const name of ['lastingCuts', 'movingWalls']) {
        await source.run([process.execPath, join(root, `test/fixtures/habits/${name}.cjs`)]);
      }
      const [{ worst }] = (await source.json('runs', 'last', '--habits')).habits;
      rmSync(editor.path('.event-hall'), { recursive: true, force: true });
      copyFolder(source.path('.event-hall'), editor.path('.event-hall'));
      await editor.command('eventHall.showRuns');
      const panel = new PreviewPage(editor.page, editor.webview());
      await panel.tab('Habits');
      await reads(panel.find('.advice b').first(), 'Whole walls come and go');
      await panel.find('.advice .link').first().click();
      await editor.tab(`Layout ${worst.name}`).waitFor();
      await new PreviewPage(editor.page, editor.webview(1)).showsDay(worst.day);
    } finally {
      await editor.reset();
      rmSync(editor.path('.event-hall'), { recursive: true, force: true });
      source.remove();
    }
  });
});
