import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import type { Editor } from '../support/editor';
import { eventually } from '../support/eventually';
import { PreviewPage, reads } from '../support/preview';
import { contestant, smallInputs } from '../support/runs';
import { INPUT, INVALID, OUTPUT } from '../support/smallCase';
import { startEditor } from '../support/startEditor';

describe('in Japanese', () => {
  let editor: Editor;

  before(async () => {
    editor = await startEditor({
      japanese: true,
      defaultLook: true,
      files: { 'new.in': INPUT, 'a.in': INPUT, 'a.out': OUTPUT, 'b.in': INPUT, 'b.out': INVALID, ...smallInputs(3) },
      settings: { 'eventHall.timeLimit': 0.3, 'eventHall.threads': 1 },
    });
  });
  afterEach(() => editor.reset());
  after(() => editor?.close());

  it('solves from the menu', async () => {
    await editor.rightClick(await editor.explorerItem('new.in'), 'Event Hall を解く');
    await editor.tab('new.out').first().waitFor();
    await reads(editor.webview().locator('.figure-score'), 'スコア1');
  });

  it('words problems, quick fixes and the status bar', async () => {
    await editor.open('b.out');
    await editor.statusItem(/エラー \d+ 件/).waitFor();
    // A file gets its providers a moment after its status.
    await eventually(async () => {
      const { message, fixes } = await editor.api(async ({ commands, languages, Uri }, path) => {
        const uri = Uri.file(path);
        const { message, range } = languages.getDiagnostics(uri).find(({ range }) => range.start.line === 8);
        const actions = await commands.executeCommand<[]>('vscode.executeCodeActionProvider', uri, range);
        return { message, fixes: actions.map(({ title }) => title) };
      }, editor.path('b.out'));
      assert.match(message, /^区画の頂点が逆です/);
      assert.ok(fixes.includes('頂点を入れ替える: 300 400 1000 800'), fixes.join());
    });
  });

  it('shows the preview, and exports it', async () => {
    await editor.open('a.out');
    await editor.command('eventHall.showPreview', { file: 'a.out' }, { day: 1 });
    await reads(editor.webview().locator('.day-name'), '1 日目');
    await new PreviewPage(editor.page, editor.webview()).choose('エクスポート');
    await editor.pick('SVG');
    // Until the save dialog has listed its folder, it drops what is typed.
    await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: /^\.\.$/ }).waitFor();
    await eventually(async () => assert.match(await editor.page.inputValue('.quick-input-box input'), /a-day1\.svg$/));
    await editor.page.keyboard.press('Enter');
    await eventually(() => assert.match(editor.read('a-day1.svg'), /1 日目: コスト 800/));
  });

  it('shows the savings, and tidies', async () => {
    await editor.open('a.out');
    await editor.statusItem('整えると 7,400 節約').click();
    await editor.notification('7,401 から 1 に整え、7,400 節約しました。').waitFor();
  });

  it('shows why a case failed, and records it in English', async () => {
    const command = contestant('thin,failing,overlapping');
    await editor.configure({ 'eventHall.timeLimit': 30, 'eventHall.solverCommand': command });
    await editor.rightClick(await editor.explorerItem('in'), '全ケースを実行');
    await editor.pick('自作プログラム');
    await editor.pick('基準解なしで実行');
    await editor.webview().getByText('正常 1 件、不正 1 件、異常終了 1 件').waitFor();
    await editor
      .webview()
      .getByTitle(/^終了コード \d+ で終了しました。$/)
      .waitFor();
    await editor
      .webview()
      .getByTitle(/^1 行目: 0 日目の予約 0 が予約 1 と重なっています/)
      .waitFor();

    const [id] = readdirSync(editor.path('.event-hall/runs'));
    const record = editor.read(`.event-hall/runs/${id}/run.jsonl`);
    assert.match(record, /"Exited with code \d+\."/);
    assert.match(record, /"Line 1: On day 0, booking 0 shares/);
  });

  it('has the walkthrough', async () => {
    await editor.command('workbench.action.openWalkthrough', 'event-hall.event-hall#start');
    await editor.page.getByRole('button', { name: '入力を開く', exact: true }).waitFor();
  });
});
