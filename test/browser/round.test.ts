import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Editor } from '../support/editor';
import { eventually } from '../support/eventually';
import { cliScript, root } from '../support/paths';
import { contestant, contestantPids, easyInput, smallInput, smallInputs } from '../support/runs';
import { startEditor } from '../support/startEditor';

const KEY = 'Control+Alt+H';
const SOURCE = readFileSync(join(root, 'test/fixtures/runs/strips.cpp'), 'utf8');
const BUILD = 'g++ -std=gnu++23 -O2 -DONLINE_JUDGE -DATCODER -o a.out main.cpp';
const OWN_OUTPUT = 'my own work\n';

/** No partition ever moves, so only the shortfall costs. */
function scoreOf(index: number, width: number) {
  const areas = smallInput(index).trim().split(/\s+/).slice(3).map(Number);
  return (1 + 100 * areas.reduce((sum, area) => sum + Math.max(0, area - width), 0)).toLocaleString('en');
}

describe("a round with the user's own C++ program", () => {
  let editor: Editor;
  const runs = () => (existsSync(editor.path('.event-hall/runs')) ? readdirSync(editor.path('.event-hall/runs')) : []);
  const inPreview = (text: string | RegExp) => editor.webview().getByText(text).first().waitFor();
  const testingIcon = () => editor.page.locator('.activitybar .action-label[aria-label^="Testing"]');
  const row = (name: string) => editor.page.locator('.test-explorer .monaco-list-row', { hasText: name });
  /** A row's icon and its text, at the same moment. */
  const shows = (name: string, icon: 'passed' | 'failed' | 'error' | 'skipped', text: string) =>
    row(name)
      .filter({ hasText: text, has: editor.page.locator(`.computed-state.codicon-testing-${icon}-icon`) })
      .waitFor();
  const inStderr = (text: string | RegExp) =>
    editor.page.locator('.output-view .view-line', { hasText: text }).waitFor();
  const cli = (...args: string[]) =>
    promisify(execFile)(process.execPath, [cliScript, ...args], { cwd: editor.folder }).catch(() => undefined);
  const problems = () =>
    editor.api(({ languages }) =>
      languages
        .getDiagnostics()
        .flatMap(([{ path }, found]) => found.map(({ range }) => `${path.split('/').at(-1)}:${range.start.line + 1}`))
        .filter((place) => place.startsWith('main.cpp')),
    );

  const setInWorkspace = (key: string, value: unknown) =>
    editor.api(
      ({ workspace }, key, value) => workspace.getConfiguration('eventHall').update(key, value ?? undefined),
      key,
      value,
    );

  async function openRows() {
    await editor.command('workbench.view.testing.focus');
    await row('in/').click();
    // The click folds a folder that was open.
    await editor.page.keyboard.press('ArrowRight');
  }

  /** Leaves the edit unsaved, and the focus in the code. */
  async function setWidth(width: number | string) {
    await editor.open('main.cpp');
    await editor.api(
      async ({ window, Range }, text) => {
        await window.activeTextEditor.edit((edit) => edit.replace(new Range(0, 0, 1000, 0), text));
      },
      SOURCE.replace('WIDTH = 500', `WIDTH = ${width}`),
    );
  }

  before(async () => {
    const files = { 'main.cpp': SOURCE, 'out/0001.txt': OWN_OUTPUT };
    const settings = { 'eventHall.timeLimit': 30, 'security.workspace.trust.startupPrompt': 'never' };
    editor = await startEditor({ files, settings, untrusted: true });
  });
  afterEach(async () => {
    await editor.command('testing.stopContinuousRun').catch(() => undefined);
    await editor.command('workbench.action.closePanel');
    await editor.reset();
    for (const id of runs())
      await eventually(() => assert.match(editor.read(`.event-hall/runs/${id}/run.jsonl`), /"type":"end"/));
    for (const name of ['.event-hall', 'other.cpp']) rmSync(editor.path(name), { recursive: true, force: true });
  });
  after(() => editor?.close());

  it("offers to generate inputs beside another contest's, and gets a Testing view only with ours", async () => {
    editor.write({ 'in/0000.txt': '3 4\n1 2 3\n' });
    await editor.open('in/0000.txt');
    await editor.command('eventHall.runAll', { file: 'in' });
    await editor.notification('holds no usable Event Hall input').waitFor();
    assert.equal(await testingIcon().count(), 0);
    await editor.open('main.cpp');
    await editor.page.keyboard.press(KEY);
    await editor
      .notification('No Event Hall input was found')
      .getByRole('button', { name: 'Generate Inputs…' })
      .waitFor();
    await editor.reset();
    editor.write({ 'in/0000.txt': easyInput(0) });
    await testingIcon().waitFor();
    rmSync(editor.path('in'), { recursive: true });
    await testingIcon().waitFor({ state: 'detached' });
  });

  it("never starts the user's program until the workspace is trusted, while the bundled solver works", async () => {
    const commands = {
      'eventHall.solverCommand': contestant('hangingParent'),
      'eventHall.buildCommand': 'echo > built',
    };
    editor.write({ 'in/0000.txt': easyInput(0), '.vscode/settings.json': JSON.stringify(commands) });
    await editor.configure(commands);
    const runAll = (...picks: string[]) =>
      Promise.all([
        editor.command('eventHall.runAll', { file: 'in' }),
        (async () => {
          for (const text of picks) await editor.pick(text);
        })(),
      ]);
    const refusal = editor.notification('not started in an untrusted workspace');
    await runAll('Your program');
    await refusal.waitFor();
    await editor.command('notifications.clearAll');
    await editor.command('eventHall.runCase', { file: 'in/0000.txt' });
    await refusal.waitFor();
    await runAll('Bundled solver', 'Run without it');
    await editor.webview().getByText('1 scored').first().waitFor();
    assert.deepEqual(contestantPids(editor.folder), []);
    assert.equal(existsSync(editor.path('built')), false);
  });

  describe('in a trusted workspace', () => {
    /** A first round on 0001.txt, after which its answer is beside the code. */
    async function runOnce() {
      await editor.open('main.cpp');
      await editor.command('eventHall.runCase', { file: 'in/0001.txt' });
      await inPreview(scoreOf(1, 500));
    }
    /** A run of the command line, with a program that answers as main.cpp does with this width. */
    const record = (width: number, inputs = 'in') => {
      const awk = `NR == 1 { for (d = 0; d < $2; d++) for (k = 0; k < $3; k++) print k, 0, k + 1, ${width} }`;
      return cli('run', inputs, '--time', '30', 'awk', awk);
    };

    before(async () => {
      await editor.configure({ 'eventHall.solverCommand': null, 'eventHall.buildCommand': null });
      editor.write({ '.vscode/settings.json': '{}' });
      await editor.command('workbench.trust.manage');
      await editor.page
        .locator('.workspace-trust-editor')
        .getByRole('button', { name: /^Trust/ })
        .first()
        .click();
      await editor.statusItem('Restricted Mode').waitFor({ state: 'detached' });
      await editor.reset();
    });
    beforeEach(async () => {
      editor.write({ ...smallInputs(3), 'main.cpp': SOURCE });
      // The editor may still hold the last test's source, and would refuse to save over the new one.
      await editor.open('main.cpp');
      await editor.command('workbench.action.files.revert');
      await setInWorkspace('buildCommand', BUILD);
      await setInWorkspace('solverCommand', ['./a.out']);
      await testingIcon().waitFor();
    });

    it('proposes the commands, builds, and shows the answer beside the code', async () => {
      for (const key of ['buildCommand', 'solverCommand']) await setInWorkspace(key, null);
      await editor.page.keyboard.press(KEY);
      await editor.pick('0001.txt');
      await editor.pick(BUILD);
      await inPreview(scoreOf(1, 500));
      assert.deepEqual(JSON.parse(editor.read('.vscode/settings.json')), {
        'eventHall.buildCommand': BUILD,
        'eventHall.solverCommand': ['./a.out'],
      });
    });

    it('shows the new score after a change and one key, with the focus still in the code', async () => {
      await runOnce();
      await setWidth(1000);
      await editor.page.keyboard.press(KEY);
      await inPreview(scoreOf(1, 1000));
      await inPreview(new RegExp(`Better than last time: −[\\d.]+% from ${scoreOf(1, 500)}`));
      await editor.page.keyboard.type('/*here*/');
      await editor.text().getByText('/*here*/').waitFor();
      assert.equal(await editor.page.locator('.tabs-container .tab').count(), 2);
      assert.equal(editor.read('out/0001.txt'), OWN_OUTPUT);
    });

    it('shows standard error without covering the source or the preview, and keeps it on the newest run', async () => {
      await runOnce();
      await editor.webview().getByText('Standard Error').click();
      await inStderr(/^width\s500$/);
      assert.equal(await editor.page.locator('.tabs-container .tab').count(), 2);
      await cli('run', 'in/0001.txt', 'sh', '-c', './a.out; echo from the terminal >&2');
      await inStderr(/^from.the.terminal$/);
      await inPreview('The same as last time');
    });

    it("puts the compiler's error in Problems and marks the old score, until a build succeeds", async () => {
      await runOnce();
      const before = runs();
      await setWidth('unknown');
      await editor.page.keyboard.press(KEY);
      await editor.statusItem('The build failed').waitFor();
      const line = SOURCE.split('\n').findIndex((text) => text.includes('WIDTH = ')) + 1;
      await eventually(async () => assert.deepEqual(await problems(), [`main.cpp:${line}`]));
      assert.deepEqual(runs(), before);
      await inPreview('This is an older result. The build failed with exit code 1');
      await editor.command('workbench.action.closePanel');
      await openRows();
      await shows('0001.txt', 'error', 'The build failed');
      assert.doesNotMatch(await row('0001.txt').innerText(), new RegExp(scoreOf(1, 500)));

      await setWidth(1001);
      await editor.command('testing.runAll');
      await editor.notification('No case was scored. 0000.txt: Line 1').waitFor();
      await shows('0001.txt', 'failed', 'invalid: Line 1');
      await eventually(async () => assert.deepEqual(await problems(), []));
      await editor.webview().getByText('This is an older result').waitFor({ state: 'detached' });
      assert.equal(await editor.statusItem('The build failed').count(), 0);
    });

    it('keeps the failures through a cancelled run, and reruns them', async () => {
      await record(1001);
      await openRows();
      await shows('0002.txt', 'failed', 'invalid: Line 1');
      await setInWorkspace('solverCommand', ['sleep', '20']);
      const cancelled = editor.command('testing.runAll');
      await row('0000.txt').locator('.codicon-loading').waitFor();
      await editor.command('testing.cancelRun');
      await cancelled;
      await shows('0002.txt', 'failed', 'invalid: Line 1');
      await setInWorkspace('solverCommand', ['./a.out']);

      await setWidth(800);
      await editor.page.keyboard.press('Control+;');
      await editor.page.keyboard.press('e');
      for (const index of [0, 1, 2]) await shows(`000${index}.txt`, 'passed', scoreOf(index, 800));
      assert.match(await row('0000.txt').innerText(), /\d(ms|s)/);
      await editor.notification('3 scored').getByRole('button', { name: 'Show Runs' }).waitFor();
    });

    it('leaves nothing waiting in the Testing view when a second run is not confirmed', async () => {
      await setInWorkspace('solverCommand', ['sleep', '20']);
      await openRows();
      const first = editor.command('testing.runAll');
      await row('0000.txt').locator('.codicon-loading').waitFor();
      const second = editor.command('testing.runAll');
      await editor.dialog().getByText('Another run is under way').waitFor();
      await editor.page.keyboard.press('Escape');
      await second;
      await editor.command('testing.cancelRun');
      await first;
      await editor.page.locator('.test-explorer .codicon-loading').first().waitFor({ state: 'detached' });
    });

    it('runs two inputs on every save, and turns a mended one green', async () => {
      await record(800);
      await openRows();
      for (const name of ['0001.txt', '0002.txt']) {
        await row(name).hover();
        await row(name).getByLabel('Turn on Continuous Run').click();
      }
      await setWidth(1001);
      await editor.command('workbench.action.files.save');
      for (const name of ['0001.txt', '0002.txt']) await shows(name, 'failed', 'invalid');
      await setWidth(700);
      await editor.command('workbench.action.files.save');
      for (const index of [1, 2]) await shows(`000${index}.txt`, 'passed', scoreOf(index, 700));
      await shows('0000.txt', 'passed', scoreOf(0, 800));
    });

    it("shows the command line's runs and no old score for a replaced input, also after a reload", async () => {
      await openRows();
      await record(800);
      await cli('run', 'in/0000.txt', 'false');
      editor.write({ 'in/0002.txt': smallInput(5) });
      const showsAll = async () => {
        await shows('0000.txt', 'failed', 'crashed');
        await shows('0001.txt', 'passed', scoreOf(1, 800));
        await shows('0002.txt', 'skipped', 'not run');
      };
      await showsAll();
      await editor.command('eventHall.showRuns');
      await editor.tab('Event Hall Runs').waitFor();
      await editor.open('main.cpp');
      await editor.reload();
      await editor.tab('Event Hall Runs').waitFor();
      await editor.command('eventHall.showRuns');
      await editor.page.locator('.tab.active', { hasText: 'Event Hall Runs' }).waitFor();
      await eventually(async () => assert.equal(await editor.tab('Event Hall Runs').count(), 1));
      await editor.command('workbench.action.closeActiveEditor');
      await openRows();
      await showsAll();
      await cli('runs', 'last', '--delete');
      await shows('0000.txt', 'passed', scoreOf(0, 800));
    });

    it("runs an old run's case on the input that it had, and says when that run is deleted", async () => {
      await runOnce();
      editor.write({ 'in/0001.txt': smallInput(6) });
      await inPreview('An old copy of in/0001.txt');
      await setWidth(600);
      await editor.page.keyboard.press(KEY);
      await inPreview(scoreOf(1, 600));
      await cli('runs', 'last', '--delete');
      await inPreview('This run has been deleted.');
    });

    it('runs the input that the preview shows, and says which source it has built', async () => {
      await record(800, 'in/0000.txt');
      editor.write({ 'other.cpp': SOURCE });
      await editor.command('eventHall.showPreview', { file: 'in/0000.txt' });
      await editor.webview().locator('.hall').first().waitFor();
      await editor.open('other.cpp');
      await editor.page.keyboard.press(KEY);
      await editor.notification('This runs main.cpp, not other.cpp.').waitFor();
      await inPreview(scoreOf(0, 500));
      await inPreview(/Worse than last time.* · main\.cpp · /);
    });

    it('runs an example, with the edits that are not saved', async () => {
      await editor.command('eventHall.openExample');
      await editor.api(async ({ window, Range }, text) => {
        await window.activeTextEditor.edit((edit) => edit.replace(new Range(0, 0, 1000, 0), text));
      }, smallInput(4));
      await editor.page.keyboard.press(KEY);
      await inPreview(scoreOf(4, 500));
    });

    it('makes the cause of a crash the headline', async () => {
      await setWidth('(__builtin_trap(), 0)');
      await editor.command('eventHall.runCase', { file: 'in/0001.txt' });
      await editor.webview().locator('.failure', { hasText: 'Ended by the signal' }).waitFor();
      assert.equal(await editor.webview().getByText('The file is empty').count(), 0);
    });

    it("refuses a sweep's command when its name gets no value", async () => {
      await runOnce();
      await setInWorkspace('solverCommand', ['./a.out', '{K}']);
      await editor.page.keyboard.press(KEY);
      await editor.notification('{K} in your command gets no value').waitFor();
      await inPreview('gets no value');
      assert.equal(runs().length, 1);
    });

    it('warns of an old program when there is no build command', async () => {
      await runOnce();
      await setInWorkspace('buildCommand', null);
      await setWidth(900);
      await editor.page.keyboard.press(KEY);
      await editor.notification('main.cpp is newer than ./a.out').waitFor();
      await eventually(() => assert.equal(runs().length, 2));
    });
  });
});
