import assert from 'node:assert/strict';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import type { Editor } from '../support/editor';
import { eventually } from '../support/eventually';
import { contestant, smallInput, smallInputs, Workspace } from '../support/runs';
import { sharedEditor } from '../support/sharedEditor';

const ODD_NAME = '=1+1 &amp; 予約.txt';

describe('Show Runs', () => {
  let editor: Editor;
  let source: Workspace;
  let older, newer;
  const panel = () => editor.webview();
  const row = (name: string) => panel().locator('.cases tbody tr', { hasText: name });
  const press = (name: string) => panel().getByRole('button', { name, exact: true }).click();
  const expectTexts = (selector: string, expected: string[]) =>
    eventually(async () => assert.deepEqual(await panel().locator(selector).allTextContents(), expected));
  const expectColumn = (id: string, expected: string[]) => expectTexts(`.cases td.column-${id}`, expected);
  const grouped = (score: number) => score.toLocaleString('en-US');

  before(async () => {
    editor = await sharedEditor();
    source = new Workspace({ ...smallInputs(3), [`in/${ODD_NAME}`]: smallInput(6) });
    older = await source.run(contestant('thick'));
    // By days: the odd name is thick again, then thin, failing and overlapping.
    newer = await source.run(contestant('thin,failing,overlapping,thin,thin,thin,thick'));
  });
  beforeEach(async () => {
    cpSync(source.path('.event-hall'), editor.path('.event-hall'), { recursive: true });
    await editor.palette('Event Hall: Show Runs');
    await row('0000.txt').waitFor();
  });
  afterEach(async () => {
    await editor.reset();
    rmSync(editor.path('.event-hall'), { recursive: true, force: true });
  });
  after(() => source.remove());

  it("lists the CLI's runs, with cases, bands and plots, and keeps names as text", async () => {
    assert.equal(await panel().locator('.run-list li').count(), 2);
    await expectColumn('name', [ODD_NAME, '0000.txt', '0001.txt', '0002.txt']);
    await expectColumn('verdict', ['scored', 'scored', 'crashed', 'invalid']);
    await expectColumn('score', [grouped(newer.cases[0].score), grouped(newer.cases[1].score), '–', '–']);
    const relative = older.cases[1].score / newer.cases[1].score;
    await expectColumn('relative', ['100.0%', `${(100 * relative).toFixed(1)}%`, '0.0%', '0.0%']);
    const days = panel().locator('.features section').first();
    assert.deepEqual(await days.locator('tbody tr').first().locator('td').allTextContents(), [
      '≤10 weakest',
      '3',
      `${((100 * relative) / 3).toFixed(1)}%`,
    ]);
    for (const marks of ['.dots', '.crosses'])
      assert.equal((await days.locator(marks).getAttribute('d')).match(/M/g).length, 2);
  });

  it('shows why a case crashed, from the keyboard', async () => {
    await row('0000.txt').press('ArrowDown');
    await editor.page.keyboard.press('Enter');
    await panel()
      .locator('.case-detail', { hasText: /Exited with code 101[^]*panic: <b>no room<\/b> for 予約 3/ })
      .waitFor();
    await press('Open stderr');
    await editor.text(1).getByText('step 1', { exact: true }).waitFor();
  });

  it('opens a case in the preview, and compares it with the best known', async () => {
    await row('0000.txt').locator('.column-name').click();
    await editor.webview(1).getByText(grouped(newer.cases[1].score)).first().waitFor();
    await press('Compare 0000.txt with the best known');
    await editor.webview(1).getByText('Best known').first().waitFor();
    await editor.webview(1).getByText(grouped(older.cases[1].score)).first().waitFor();
  });

  it('shows one case after another in one tab', async () => {
    for (const name of ['0000.txt', '0002.txt', ODD_NAME]) {
      await row(name).locator('.column-name').click();
      await eventually(async () =>
        assert.deepEqual(await editor.tab('Layout').locator('.label-name').allTextContents(), [`Layout ${name}`]),
      );
    }
  });

  it('compares two runs case by case, sorts, and keeps both across a reload', async () => {
    await panel().locator('select').selectOption(older.id);
    await expectColumn(
      'other',
      older.cases.map(({ score }) => grouped(score)),
    );
    await panel().getByText('0 better, 3 worse, 1 equal').waitFor();
    await press('D');
    await expectColumn('D', ['11', '7', '6', '5']);
    await editor.reload();
    await expectColumn('D', ['11', '7', '6', '5']);
    await press('Compare 0000.txt with the other run');
    await editor.webview(1).getByText(grouped(older.cases[1].score)).first().waitFor();
  });

  it('exports CSV', async () => {
    await press('CSV');
    await editor.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await editor.page.keyboard.press('Enter');
    await editor.notification('Exported the cases').waitFor();
    assert.ok(editor.read(`run-${newer.id}.csv`).includes(`\r\n"'${ODD_NAME}",11,5,`));
  });

  it('deletes runs after asking', async () => {
    const confirm = (button: string) => editor.dialog().getByRole('button', { name: button }).click();
    await press('Delete This Run…');
    await confirm('Cancel');
    await press('Delete Older Runs…');
    await confirm('Delete');
    await eventually(() => assert.deepEqual(readdirSync(editor.path('.event-hall/runs')), [newer.id]));
    await press('Delete This Run…');
    await confirm('Delete');
    await panel().getByText('No runs yet').waitFor();
  });

  it('reports a record that gets damaged, and shows the rest', async () => {
    editor.write({ [`.event-hall/runs/${newer.id}/run.jsonl`]: 'garbage' });
    await panel()
      .locator('.notice.damage', { hasText: `${newer.id}/run.jsonl:1` })
      .waitFor();
    await expectColumn('verdict', ['scored', 'scored', 'scored', 'scored']);
  });

  it('sorts all of 2,000 cases, and draws a page of them', async () => {
    const path = `.event-hall/runs/${newer.id}/run.jsonl`;
    const line = (index: number) => JSON.stringify({ type: 'case', ...newer.cases[0], name: `${index}.txt`, D: index });
    editor.write({
      [path]: [editor.read(path).split('\n')[0], ...Array.from({ length: 2000 }, (_, at) => line(at))].join('\n'),
    });
    await panel().getByText('1–100 of 2,000').waitFor();
    await press('D');
    await press('Next page');
    await expectColumn(
      'name',
      Array.from({ length: 100 }, (_, at) => `${1899 - at}.txt`),
    );
  });
});
