import assert from 'node:assert/strict';
import { formatPlan } from '../../src/core/text/format';
import { eventually } from '../support/eventually';
import { caseOf, WEAK_PLANS } from '../support/pairingCases';
import { counts, openPreview, PreviewPage, reads, showsLine } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { BETTER, INPUT, OUTPUT } from '../support/smallCase';

describe('the layout preview', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  const activeTabs = () => editor.api(({ window }) => window.tabGroups.all.map(({ activeTab }) => activeTab.label));

  it("opens beside the text from an input's right-click menu, in the theme's colours, with no script but its own", async () => {
    editor.write({ 'preview/menu/in/a.txt': INPUT, 'preview/menu/out/a.txt': OUTPUT });
    await editor.open('preview/menu/in/a.txt');
    await editor.page.locator('.editor-actions [aria-label^="Open Layout Preview"]').waitFor();
    await editor.rightClick(editor.text(), 'Open Layout Preview');
    const preview = new PreviewPage(editor.page, editor.webview());
    await preview.showsScore('7,401');
    await preview.showsDay(2);
    await reads(preview.find('.figure-shortfall dd'), '5,000');
    await reads(preview.find('.figure-partitions dd'), '2,400');
    await editor.command('eventHall.showPreview', { file: 'preview/menu/out/a.txt' }, { day: 1 });
    assert.deepEqual(await activeTabs(), ['a.txt', 'Layout out/a.txt']);
    await counts(editor.tab('Layout'), 1);

    const policy = await preview.find('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
    assert.match(policy, /^default-src 'none'; script-src 'nonce-[^']+';/);
    assert.doesNotMatch(policy, /unsafe/);

    const colourOf = (selector, property) =>
      preview.find(selector).evaluate((element, name) => getComputedStyle(element)[name], property);
    try {
      for (const [theme, paper, added] of [
        ['light', 'rgb(255, 255, 255)', 'rgb(56, 138, 52)'],
        ['highContrast', 'rgb(0, 0, 0)', 'rgb(137, 209, 133)'],
      ]) {
        await editor.theme(theme);
        await eventually(async () => assert.equal(await colourOf('body', 'backgroundColor'), paper));
        assert.equal(await colourOf('.hall .added', 'stroke'), added);
      }
    } finally {
      await editor.theme('dark');
    }
  });

  it('stands right of its text on the same day, with the score, hall, chart and bill in sight on a laptop', () =>
    editor.inDefaultLook(async () => {
      const { problem, input } = caseOf(7003, { D: 20, N: 20 });
      const [inputFile, output] = ['preview/sight/in/seen.txt', 'preview/sight/out/answer.txt'];
      editor.write({ [inputFile]: input, [output]: formatPlan(WEAK_PLANS.halving(problem)) });
      await editor.command('workbench.view.explorer');
      await editor.open(inputFile);
      await editor.open(output, 2);
      await editor.command('eventHall.showPreview', { file: output });
      const preview = new PreviewPage(editor.page, editor.webview());
      await preview.find('.tidy-saves').waitFor();
      await preview.find('.figure-best .link').waitFor();
      assert.deepEqual(await activeTabs(), ['answer.txt', 'Layout out/answer.txt']);
      const day = Number((await preview.find('.day-name').textContent()).slice('Day '.length));
      assert.ok(day > 1, `${day}`);
      await showsLine(editor, 20 * day);

      const seen = await preview.find('main').evaluate((main) => {
        const isInSight = (part) => {
          const { left, right, top, bottom } = part.getBoundingClientRect();
          const isOnTop = (y) => part.contains(document.elementFromPoint((left + right) / 2, y));
          return isOnTop(top + 1) && isOnTop(bottom - 1);
        };
        const count = (selector) => [...main.querySelectorAll(selector)].filter(isInSight).length;
        return {
          width: innerWidth,
          header: main.querySelector('.header').offsetHeight,
          hall: main.querySelector('.hall').offsetWidth,
          parts: count('.figure-score, .figure-best, .hall, .bars, .legend'),
          items: count('.bill li:has(.item-cost)'),
        };
      });
      assert.ok(seen.width < 520 && seen.header < 40 && seen.hall >= 380, JSON.stringify(seen));
      assert.ok(seen.parts === 5 && seen.items >= 4, JSON.stringify(seen));

      await preview.hall().focus();
      await preview.press('End');
      await showsLine(editor, 380);
      await editor.text().hover();
      await eventually(async () => {
        await editor.page.mouse.wheel(0, -500);
        assert.notEqual(await preview.find('.day-name').textContent(), 'Day 19');
      });
      assert.equal(await editor.api(({ window }) => window.visibleTextEditors[0].selection.active.line), 0);
    }));

  it('lets a file that is clicked in the Explorer open beside it, and leaves no group locked', async () => {
    const { preview, folder } = await openPreview(editor);
    editor.write({ [`${folder}/first.md`]: 'One', [`${folder}/second.md`]: 'Two' });
    const clickInExplorer = async (name) => (await editor.explorerItem(`${folder}/${name}`)).click();
    await editor.open(`${folder}/in/a.txt`, 2);
    await editor.focusPanel('Layout');
    await preview.clickAt(600, 600);
    await counts(editor.page.locator('.editor-actions [aria-label^="Unlock Group"]'), 1);
    await clickInExplorer('first.md');
    await eventually(async () => assert.deepEqual(await activeTabs(), ['first.md', 'Layout out/a.txt']));

    await editor.focusPanel('Layout');
    await editor.command('workbench.action.closeActiveEditor');
    await counts(editor.page.locator('.editor-actions [aria-label^="Unlock Group"]'), 0);
    await clickInExplorer('second.md');
    await eventually(async () => assert.deepEqual(await activeTabs(), ['first.md', 'second.md']));
  });

  it('leads from its rules to the manual, which opens beside it', async () => {
    const { preview } = await openPreview(editor);
    await preview.tab('Rules');
    await preview.button('Read the rules in the manual, with an example').click();
    await eventually(async () => assert.deepEqual(await activeTabs(), ['Preview problem.md', 'Layout out/a.txt']));
  });

  it('says why a file is not for it', async () => {
    editor.write({ 'preview/notes.txt': 'Buy milk.\n' });
    await editor.command('eventHall.showPreview', { file: 'preview/notes.txt' });
    await editor.notification(/notes\.txt/).waitFor();
    await counts(editor.tab('Layout'), 0);
  });

  it('keeps its view when hidden and after a reload, and opens the panels of earlier releases', async () => {
    const { preview, folder, output } = await openPreview(editor, { name: 'first.txt' });
    const other = `${folder}/out_v2/first.txt`;
    editor.write({ [other]: BETTER });
    const [uri, otherUri, inputUri] = await editor.api(
      ({ Uri }, paths) => paths.map((path) => Uri.file(path).toString()),
      [output, other, `${folder}/in/first.txt`].map(editor.path),
    );
    const view = {
      day: 3,
      booking: 0,
      viewport: { top: 400, left: 990, span: 10 },
      overview: false,
      roomSort: { column: 'putUp', descending: true },
      daySort: { column: 'day', descending: false },
    };
    const lockWith = async (state) => {
      await preview.choose('Lock');
      await preview.find('.more > button').click();
      await counts(preview.find('[aria-checked="true"]'), 1);
      // This is how a page's `setState` reaches the editor.
      const outer = editor.page.locator('iframe.webview').contentFrame().locator('body');
      await outer.evaluate((_, json) => window.__vscode_post_message__('do-update-state', json), JSON.stringify(state));
    };
    await lockWith({ version: 1, view, source: { version: 1, uri, other: { uri: otherUri } } });
    await openPreview(editor, { name: 'second.txt' });
    const notes = { originalInputUri: inputUri, caption: 'A run' };
    const source = {
      version: 2,
      uri,
      inputUri,
      name: 'second.txt',
      other: { text: BETTER },
      notes,
      locked: true,
      visit: 4,
    };
    await lockWith({ version: 2, view: { ...view, tab: 'days' }, source });

    const now = await openPreview(editor, { name: 'third.txt' });
    await editor.command('eventHall.compare', { file: now.output }, { file: other });
    await reads(preview.find('.tabs [aria-pressed=true]'), 'out_v2/first.txt');
    await preview.hall().focus();
    await preview.press('End', 'ArrowLeft', 'ArrowDown', 'z');
    const isAsLeft = async (name) => {
      await reads(preview.find('h1'), name);
      await preview.showsDay(3);
      await preview.selects(0);
      await counts(preview.room(4), 0);
      await reads(preview.find('.figure-other dd'), '4,001');
    };
    await isAsLeft('out/third.txt');
    await editor.open(now.input, 2);
    // The input's buttons push the tabs aside as they appear, so a click on a tab could close it.
    await editor.command('workbench.action.previousEditorInGroup');
    await isAsLeft('out/third.txt');

    await editor.reload();
    await isAsLeft('out/third.txt');
    await editor.tab('[Layout] out/second.txt').click();
    await isAsLeft('second.txt');
    await editor.tab('[Layout] out/first.txt').click();
    await isAsLeft('out/first.txt');
  });
});
