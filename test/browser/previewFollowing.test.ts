import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { caseOf } from '../support/pairingCases';
import { counts, openPreview, reads } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { BETTER, INPUT } from '../support/smallCase';

// These tests share one preview, which turns from file to file.
describe('the layout preview, as files come and go', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  after(() => editor.reset());

  const hasTabs = (...titles) =>
    eventually(async () =>
      assert.deepEqual(await editor.tab('Layout').locator('.label-name').allTextContents(), titles),
    );
  const rename = (from, to) =>
    editor.api(
      async ({ workspace, WorkspaceEdit, Uri }, from, to) => {
        const edit = new WorkspaceEdit();
        if (to) edit.renameFile(Uri.file(from), Uri.file(to));
        else edit.deleteFile(Uri.file(from));
        return workspace.applyEdit(edit);
      },
      editor.path(from),
      to && editor.path(to),
    );

  it('follows the active file, until it is locked', async () => {
    const { preview, folder, output } = await openPreview(editor);
    const [b, c, notes] = ['in/b.txt', 'out/c.txt', 'notes.txt'].map((name) => `${folder}/${name}`);
    editor.write({ [b]: INPUT, [`${folder}/out/b.txt`]: BETTER, [`${folder}/in/c.txt`]: INPUT, [c]: BETTER });
    editor.write({ [notes]: 'Buy milk.\n' });
    await editor.open(b);
    await hasTabs('Layout out/b.txt');
    await preview.showsDay(4);
    await editor.open(output);
    await hasTabs('Layout out/a.txt');
    await editor.open(notes);
    await preview.choose('Lock');
    await hasTabs('[Layout] out/a.txt');
    await editor.open(b);
    await editor.command('eventHall.showPreview', { file: b });
    await hasTabs('[Layout] out/a.txt', 'Layout out/b.txt');
    await editor.open(c);
    await hasTabs('[Layout] out/a.txt', 'Layout out/c.txt');

    await editor.focusPanel('[Layout]');
    await editor.command('eventHall.togglePreviewLock');
    await hasTabs('Layout out/a.txt');
    await editor.open(b);
    await hasTabs('Layout out/b.txt');
  });

  it('names its input, and changes it with one click', async () => {
    const { preview, folder, input } = await openPreview(editor);
    editor.write({ [`${folder}/in/other.txt`]: INPUT.replace('120050', '120000') });
    await preview.button(`for ${input}`).click();
    await editor.pick('other.txt');
    await preview.showsScore('2,401');
  });

  it('shows no figure of an answer to another input, and switches to that input with one click', async () => {
    const [named, real] = [7001, 7002].map((seed) => caseOf(seed, { D: 8, N: 11 }));
    const file = 'preview/out/named.txt';
    editor.write({ 'preview/in/real.txt': real.input, 'preview/in/named.txt': named.input, [file]: named.output });
    const { preview } = await openPreview(editor, { file });
    editor.write({ [file]: real.output });
    await editor.open(file);
    await editor.command('workbench.action.files.revert');
    await reads(preview.find('.message [role=alert]'), /fits another input/);
    await counts(preview.find('.figure, .saving'), 0);
    await editor.command('eventHall.export', { file });
    await editor.notification('fits another input').waitFor();
    await preview.button('Switch to preview/in/real.txt').click();
    await preview.button('for preview/in/real.txt').waitFor();
  });

  it('follows a rename, and offers Solve after a delete', async () => {
    const { preview, folder, output } = await openPreview(editor, { day: 3 });
    await preview.choose('Lock');
    await rename(output, `${folder}/out/first.txt`);
    await hasTabs('[Layout] out/first.txt');
    await rename(`${folder}/out`, `${folder}/answers`);
    await reads(preview.find('h1'), 'answers/first.txt');
    await preview.showsScore('7,401');
    await preview.showsDay(3);

    await rename(`${folder}/answers/first.txt`, null);
    await reads(preview.find('.notice'), 'answers/first.txt has been deleted.');
    await preview.button('Solve').click();
    await reads(preview.find('h1'), 'out/a.txt');
    await preview.showsRooms(5);
  });
});
