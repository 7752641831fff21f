import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { caseOf, LONE_OUTPUT } from '../support/pairingCases';
import { SAMPLE_INPUT, SAMPLE_OUTPUT, withLines } from '../support/sampleFiles';
import { sharedEditor } from '../support/sharedEditor';

describe('an output on the screen', () => {
  let editor;
  const status = () => editor.page.locator('.statusbar-item[id$="eventHall.score"]');
  const expectStatus = (text) => status().getByText(text, { exact: true }).waitFor();

  async function openOutput(name) {
    editor.write({ [`inline/in/${name}`]: SAMPLE_INPUT, [`inline/out/${name}`]: SAMPLE_OUTPUT });
    await editor.open(`inline/out/${name}`);
    await expectStatus('Score 4,001');
  }

  async function retype(line, text) {
    await editor.api(({ window, Selection }, line) => {
      const { document } = window.activeTextEditor;
      window.activeTextEditor.selection = new Selection(line, 0, line, document.lineAt(line).text.length);
    }, line);
    await editor.page.locator('.selected-text').first().waitFor();
    await editor.page.keyboard.type(text);
  }

  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  it('shows the score or the errors, and the change since the last save', async () => {
    await openOutput('typed.txt');
    await retype(14, '600 0 900 1000');
    await expectStatus('Score 1 (−4,000)');
    await editor.command('workbench.action.files.save');
    await expectStatus('Score 1');
    await retype(7, '220 0 410 1000');
    await expectStatus('2 errors (was 1)');
    await editor.page.locator('.squiggly-error').nth(1).waitFor();
  });

  it('counts the rooms of an output that is being typed, and calls that no error', async () => {
    editor.write({ 'inline/in/begun.txt': SAMPLE_INPUT, 'inline/out/begun.txt': '' });
    await editor.open('inline/out/begun.txt');
    await expectStatus('0 of 25 rooms');
    await editor.text().click();
    await editor.page.keyboard.type('0 0 100 1000\n100 0');
    await expectStatus('1 of 25 rooms');
    await editor
      .text()
      .getByText(/^\s{2,}day\s0,\sbooking\s1/)
      .waitFor();
  });

  it('draws hints and breadcrumbs, and a CodeLens opens its day in the preview', async () => {
    await openOutput('lens.txt');
    await editor
      .text()
      .getByText(/#4\scost\s2,000/)
      .first()
      .waitFor();
    await editor.page.locator('.monaco-breadcrumbs').getByText('Day 0').waitFor();
    await editor.page.locator('.codelens-decoration a', { hasText: 'Day 2' }).click();
    const slider = editor.webview().getByRole('slider').first();
    assert.equal(await slider.inputValue(), '2');
  });

  it('labels the line that sticky scroll pins with its day', async () => {
    const { input, output } = caseOf(8004, { D: 5, N: 50 });
    editor.write({ 'inline/long.in': input, 'inline/long.out': output });
    await editor.open('inline/long.out');
    const labelsIn = (selector) =>
      editor.page
        .locator(`${selector} span`)
        .evaluateAll((spans) => spans.map((span) => getComputedStyle(span, '::after').content));
    await eventually(async () => assert.ok((await labelsIn('.view-line')).includes('"Day 0"')));
    await editor.api(({ window, Range, TextEditorRevealType }) =>
      window.activeTextEditor.revealRange(new Range(125, 0, 125, 0), TextEditorRevealType.AtTop),
    );
    await eventually(async () => assert.ok((await labelsIn('.sticky-line-content')).includes('"Day 2"')));
  });

  it('gets its lenses although the focus moves away at once', async () => {
    // An invalid output has no savings, whose arrival would bring the lenses too.
    editor.write({ 'inline/blur.in': SAMPLE_INPUT, 'inline/blur.out': withLines(SAMPLE_OUTPUT, { 0: '0 0 0 0' }) });
    await editor.api(async ({ commands, window, Uri }, path) => {
      await window.showTextDocument(Uri.file(path));
      while (!(await commands.executeCommand('vscode.executeCodeLensProvider', Uri.file(path))).length);
      await commands.executeCommand('workbench.action.newGroupRight');
    }, editor.path('inline/blur.out'));
    await editor.page.locator('.codelens-decoration a', { hasText: 'Day 2' }).waitFor();
  });

  it('says what Tidy saves, and a click there tidies', async () => {
    await openOutput('tidy.txt');
    const saving = editor.statusItem('Tidy saves 4,000');
    await saving.click();
    await expectStatus('Score 1 (−4,000)');
    await editor.notification('Tidied from 4,001 to 1').waitFor();
    await saving.waitFor({ state: 'hidden' });
  });

  it('opens the preview from the status bar, also by a click that crosses an update on its way', async () => {
    await openOutput('crossed.txt');
    await status()
      .locator('a')
      .evaluate((item) => {
        // The page parses the extension's message before it applies it, so this clicks the item as it was.
        const { parse } = JSON;
        JSON.parse = (text, reviver) => {
          if (String(text).includes('eventHall.score')) {
            JSON.parse = parse;
            item.click();
          }
          return parse(text, reviver);
        };
      });
    await editor.api(({ window, Position }) =>
      window.activeTextEditor.edit((edit) => edit.insert(new Position(0, 0), ' ')),
    );
    await editor.tab('Layout').waitFor();
  });

  it('offers to select an input for a lone output, and shows nothing for other text', async () => {
    editor.write({ 'inline/lone.txt': LONE_OUTPUT, 'inline/notes.txt': '1 2 3\nnothing to see\n' });
    await editor.open('inline/lone.txt');
    await expectStatus('Select Input File…');
    await status().click();
    await editor.page.locator('.quick-input-widget').waitFor();
    await editor.page.keyboard.press('Escape');
    await editor.open('inline/notes.txt');
    await status().waitFor({ state: 'hidden' });
    const menu = await (await editor.contextMenu(editor.text())).allTextContents();
    assert.ok(menu.includes('Copy') && !menu.includes('Go to Definition'), menu.join());
  });
});
