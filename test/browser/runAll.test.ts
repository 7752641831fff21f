import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { commandLine } from '../../src/runs/rating/wording';
import type { Editor } from '../support/editor';
import { eventually } from '../support/eventually';
import { assertNoneLeft, contestant, contestantPids, easyInput } from '../support/runs';
import { sharedEditor } from '../support/sharedEditor';

const FOLDER = 'run all 入力';

/** Other suites may have left sources in the shared workspace, which are then proposed first. */
async function typeCommands(editor: Editor) {
  const title = editor.page.locator('.quick-input-title', { hasText: /^Your Program/ });
  if (!(await title.innerText()).includes('Build')) await editor.pick('Type the commands…');
  await title.filter({ hasText: 'Build' }).waitFor();
  await editor.answer('');
}

describe('Run All Cases', () => {
  let editor: Editor;
  const setInWorkspace = (key: string, value: unknown) =>
    editor.api(
      ({ workspace }, key, value) => workspace.getConfiguration('eventHall').update(key, value ?? undefined),
      key,
      value,
    );

  async function startRun(command: string[], reference = 'Run without it') {
    await setInWorkspace('solverCommand', command);
    void editor.command('eventHall.runAll', { file: FOLDER });
    await editor.pick('Your program');
    await editor.pick(reference);
  }

  before(async () => {
    editor = await sharedEditor();
    editor.write({ [`${FOLDER}/0000.txt`]: easyInput(0), [`${FOLDER}/0001.txt`]: easyInput(1) });
    await setInWorkspace('timeLimit', 30);
  });
  afterEach(async () => {
    await editor.reset();
    await setInWorkspace('solverCommand', null);
    for (const name of ['.event-hall', 'pids']) rmSync(editor.path(name), { recursive: true, force: true });
  });
  after(() => setInWorkspace('timeLimit', null));

  it('helps to set the command, and measures the very first run against the reference', async () => {
    await editor.rightClick(await editor.explorerItem(FOLDER), 'Run All Cases');
    await editor.pick('Your program…');
    const message = (text: string) => editor.page.locator('.quick-input-message', { hasText: text }).waitFor();
    await typeCommands(editor);
    await message('reads the input on stdin');
    await editor.answer('./a.out < in.txt');
    await message('Leave out < and >');
    await editor.answer(commandLine(contestant('thin')));
    await editor.pick('Run, then compute the reference');
    await editor.webview().getByText('<0.1%').first().waitFor();
    await editor.notification('Computing the reference').waitFor({ state: 'detached' });
    assert.deepEqual(JSON.parse(editor.read('.vscode/settings.json'))['eventHall.solverCommand'], contestant('thin'));
  });

  it('offers the reference once, and leaves it to the panel after that', async () => {
    await startRun(contestant('thin'));
    await editor.webview().getByRole('button', { name: 'Compute Reference' }).waitFor();
    const again = editor.command('eventHall.runAll', { file: FOLDER });
    await editor.pick('Your program');
    await again;
    await editor.webview().getByText('the same').first().waitFor();
    // The panel shows the result, and a notification would cover it.
    assert.equal(await editor.notification('Run finished').count(), 0);
    await editor.webview().getByRole('button', { name: 'Compute Reference' }).click();
    await editor.webview().locator('.notice.reference').waitFor({ state: 'detached' });
    await editor.webview().getByText('<0.1%').first().waitFor();
  });

  it('shows progress, and on Cancel keeps what is done and leaves no process', async () => {
    await startRun(contestant('thin,hangingParent'), 'Run, then compute the reference');
    await editor.webview().getByText('running 1/2').first().waitFor();
    await eventually(() => assert.equal(contestantPids(editor.folder).length, 3));
    await editor.notification('Running cases: 1/2').getByRole('button', { name: 'Cancel' }).click();
    await editor.webview().getByText('cancelled 1/2').first().waitFor();
    await assertNoneLeft(editor.folder);
  });

  it('asks before one case takes the place of a run that is under way', async () => {
    await startRun(contestant('thin,hangingParent'));
    await editor.notification('Running cases: 1/2').waitFor();
    const round = editor.command('eventHall.runCase', { file: `${FOLDER}/0000.txt` });
    await editor.dialog().getByRole('button', { name: 'Stop It and Run' }).click();
    await round;
    await editor.webview(1).getByText('The same as last time').waitFor();
    await editor.webview().getByText('cancelled 1/2').first().waitFor({ state: 'attached' });
    await assertNoneLeft(editor.folder);
  });

  it('follows a sweep from value to value, and names those that Cancel has left out', async () => {
    await setInWorkspace('solverCommand', contestant('{MODE}'));
    const swept = editor.command('eventHall.sweep', { file: FOLDER });
    await editor.answer('MODE');
    await editor.page.locator('.quick-input-message', { hasText: 'Write a name and its values' }).waitFor();
    await editor.answer('MODE=thin, stubborn, chatty K=1');
    await editor.pick('Run without it');
    await editor.webview().getByRole('heading', { name: 'MODE=stubborn K=1' }).waitFor();
    await editor.notification('Running 3 versions').getByRole('button', { name: 'Cancel' }).click();
    await swept;
    await editor.webview().locator('table', { hasText: 'MODE=thin K=1' }).waitFor();
    await editor.webview().getByText('MODE=chatty K=1').waitFor();
  });

  it('says when the program does not exist, as text', async () => {
    await startRun(['[a](command:workbench.action.openSettings)']);
    const notification = editor.notification('it was not found');
    await notification.getByRole('button', { name: 'Change Commands…' }).waitFor();
    assert.equal(await notification.locator('.notification-list-item-message a').count(), 0);
  });

  it('counts what Solve finds among the best known answers', async () => {
    editor.write({ '.event-hall/.gitignore': '*\n' });
    await editor.command('eventHall.solve', { file: `${FOLDER}/0000.txt` });
    await eventually(() =>
      assert.match(readdirSync(editor.path('.event-hall/inputs'), { recursive: true }).join(), /best-\d+-/),
    );
  });
});
