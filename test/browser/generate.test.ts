import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import type { Editor } from '../support/editor';
import { sharedEditor } from '../support/sharedEditor';
import { OUTPUT } from '../support/smallCase';

describe('Generate Inputs…', () => {
  let editor: Editor;
  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  const formIsOpen = () => editor.page.getByPlaceholder('Press Enter to generate').waitFor();
  async function openForm(folder: string) {
    void editor.command('eventHall.generate', { file: folder });
    await formIsOpen();
  }
  async function change(row: string, prompt: string, value: string) {
    await editor.pick(row);
    await editor.page.locator('.quick-input-message', { hasText: prompt }).waitFor();
    await editor.answer(value);
  }

  it('writes the chosen seeds with the chosen options, and refuses impossible ones', async () => {
    editor.write({ 'generate-1/.keep': '' });
    await editor.rightClick(await editor.explorerItem('generate-1'), 'Generate Inputs…');
    await change('Seeds', 'Seeds and ranges', '7, 18446744073709551615');
    await change('Mean free area', 'Leave it empty', '900000');
    await editor.page.locator('.quick-input-message', { hasText: 'E must be a whole number from 0 to' }).waitFor();
    await editor.answer('2501');
    await editor.pick('Generate 2 inputs');
    await editor.notification('Inputs written to generate-1/: 2.').waitFor();
    assert.deepEqual(readdirSync(editor.path('generate-1')), ['.keep', '0007.txt', '18446744073709551615.txt']);
    assert.equal(editor.read('generate-1/0007.txt'), formatProblem(generate(7n, { E: 2501 })));
  });

  it('takes seeds that are typed into its list, and keeps the inputs apart from other files', async () => {
    editor.write({ 'generate-3/main.cpp': '' });
    await openForm('generate-3');
    await editor.page.locator('.quick-input-box input').pressSequentially('0-1');
    await editor.page.keyboard.press('Enter');
    await editor.notification('Inputs written to generate-3/in/: 2.').waitFor();
  });

  it('counts only what it wrote when it is cancelled', async () => {
    editor.write({ 'generate-6/.keep': '' });
    await openForm('generate-6');
    await editor.answer('0-999');
    await editor.notification('Generating inputs').getByRole('button', { name: 'Cancel' }).click();
    const message = await editor.notification('Cancelled.').innerText();
    assert.ok(message.includes(`: ${readdirSync(editor.path('generate-6')).length - 1} of 1000.`), message);
  });

  it('writes no input over an answer', async () => {
    editor.write({ 'generate-4/out/0000.txt': OUTPUT, 'generate-5/in/0000.txt': OUTPUT });
    await openForm('generate-4/out');
    await editor.page.locator('.quick-input-list', { hasText: 'to generate-4/in/' }).waitFor();
    await editor.page.keyboard.press('Escape');
    await openForm('generate-5/in');
    await editor.pick('Generate 100 inputs');
    await editor.notification('generate-5/in/ holds answers under these names (0000.txt)').waitFor();
    assert.deepEqual(readdirSync(editor.path('generate-5/in')), ['0000.txt']);
  });

  it('reads a seeds file, and asks before it overwrites', async () => {
    editor.write({ 'generate-2/seeds.txt': '40\n41\n', 'generate-2/in/0000.txt': 'mine' });
    const generateAndChoose = async (choice: string) => {
      await openForm('generate-2');
      await editor.pick('Seeds from a file');
      await editor.pick(/^seeds\.txt$/);
      await editor.pick('Generate 2 inputs');
      await editor.dialog().getByRole('button', { name: choice }).click();
    };
    await generateAndChoose('Keep Existing');
    await editor.notification('generate-2/in/: 1. Left as they were: 1.').waitFor();
    assert.deepEqual(
      ['0000', '0001'].map((name) => editor.read(`generate-2/in/${name}.txt`)),
      ['mine', formatProblem(generate(41n))],
    );

    await editor.reset();
    await generateAndChoose('Overwrite');
    await editor.notification('generate-2/in/: 1.').waitFor();
    assert.equal(editor.read('generate-2/in/0000.txt'), formatProblem(generate(40n)));
  });
});
