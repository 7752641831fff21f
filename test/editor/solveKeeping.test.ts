import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeEditors, replaceText, workspaceWith } from '../support/host';
import { caseOf } from '../support/pairingCases';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../support/sampleFiles';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../support/solveCases';

const { executeCommand } = vscode.commands;
const read = (uri) => readFileSync(uri.fsPath, 'utf8');
const shownScore = (input, output) => scoreOf(input, output).toLocaleString('en-US');
const EDITED = poorAnswerTo(INPUT).replace('3 0 4 20', '3 0 9 20');

/** Runs a command with a stand-in for one of the window's questions. */
async function answering(question, answer, ...command) {
  const real = vscode.window[question];
  vscode.window[question] = answer;
  try {
    await executeCommand(...command);
  } finally {
    vscode.window[question] = real;
  }
}

const pressing = (button, ...command) =>
  answering('showWarningMessage', async (_, __, ...items) => items.find(({ title }) => title === button), ...command);

/** Gives the descriptions that Recover lists for a file, and brings back the entry that starts with `wanted`. */
async function recover(uri, wanted?) {
  let own = [];
  const choose = async (items) => {
    own = (await items).filter(({ label }) => uri.path.endsWith(`/${label}`));
    return own.find(({ description }) => description.startsWith(wanted));
  };
  await answering('showQuickPick', choose, 'eventHall.recoverAnswer');
  return own.map(({ description }) => description.split(' · ')[0]);
}

async function openWithEdits(uri, text) {
  const { document } = await vscode.window.showTextDocument(uri);
  await replaceText(document, text);
  return document;
}

describe('what the editor replaces', () => {
  const settings = () => vscode.workspace.getConfiguration();
  before(() => settings().update('eventHall.previewOnSolve', false));
  after(() => settings().update('eventHall.previewOnSolve', undefined));
  afterEach(closeEditors);

  it('is kept with its unsaved edits, and as it was saved', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT, 'out.txt': poorAnswerTo(INPUT) });
    await openWithEdits(uri('out.txt'), EDITED);
    await pressing('Replace', 'eventHall.solve', uri('in.txt'));
    const [edited, saved] = [EDITED, poorAnswerTo(INPUT)].map((text) => `score ${shownScore(INPUT, text)}`);
    assert.deepEqual(await recover(uri('out.txt'), edited), [edited, saved]);
    assert.equal(read(uri('out.txt')), EDITED);
  });

  for (const [command, input, edited] of [
    ['improve', INPUT, EDITED],
    ['tidy', SAMPLE_INPUT, SAMPLE_OUTPUT],
  ]) {
    it(`is kept when ${command} continues unsaved edits`, async () => {
      const uri = workspaceWith({ 'in.txt': input, 'out.txt': '' });
      const document = await openWithEdits(uri('out.txt'), edited);
      await executeCommand(`eventHall.${command}`, document.uri);
      await document.save();
      assert.ok(scoreOf(input, read(document.uri)) < scoreOf(input, edited));
      assert.deepEqual(await recover(document.uri, 'score'), [`score ${shownScore(input, edited)}`]);
      assert.equal(read(document.uri), edited);
    });
  }

  it('is kept when it is our own answer to the input as it once was', async () => {
    const uri = workspaceWith({ 'in.txt': TIGHT_INPUT });
    await executeCommand('eventHall.solve', uri('in.txt'));
    const first = read(uri('out.txt'));
    const input = await openWithEdits(uri('in.txt'), INPUT);
    await executeCommand('eventHall.solve', uri('in.txt'));
    const score = `score ${shownScore(TIGHT_INPUT, first)}`;
    assert.deepEqual(await recover(uri('out.txt')), [`${score} for the input as it was then`]);
    await replaceText(input, TIGHT_INPUT);
    assert.deepEqual(await recover(uri('out.txt'), score), [score]);
    assert.equal(read(uri('out.txt')), first);
  });

  it('is scored against the input that it had, though the file answers another by now', async () => {
    const [first, second] = [8100, 8101].map((seed) => caseOf(seed, { D: 6, N: 11 }));
    const uri = workspaceWith({ 'in/a.txt': first.input, 'in/b.txt': second.input, 'out.txt': first.output });
    const { document } = await vscode.window.showTextDocument(uri('out.txt'));
    await executeCommand('eventHall.tidy', document.uri);
    await replaceText(document, second.output);
    await document.save();
    assert.deepEqual(await recover(document.uri), [`score ${shownScore(first.input, first.output)}`]);
  });

  it('is kept by Recover too, which may replace unsaved edits', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT, 'out.txt': 'notes' });
    await pressing('Replace', 'eventHall.solve', uri('in.txt'));
    const document = await openWithEdits(uri('out.txt'), EDITED);
    await recover(uri('out.txt'), 'no valid answer');
    assert.deepEqual([document.getText(), document.isDirty, read(document.uri)], ['notes', false, 'notes']);
    await recover(uri('out.txt'), `score ${shownScore(INPUT, EDITED)}`);
    assert.equal(read(document.uri), EDITED);
  });

  describe('under files.readonlyInclude', () => {
    before(() => settings().update('files.readonlyInclude', { '**/locked.out': true }));
    after(() => settings().update('files.readonlyInclude', undefined));

    for (const command of ['tidy', 'improve', 'solve']) {
      it(`stays as it is, and ${command} opens a new document`, async () => {
        const uri = workspaceWith({ 'locked.in': SAMPLE_INPUT, 'locked.out': SAMPLE_OUTPUT });
        const { document } = await vscode.window.showTextDocument(uri('locked.out'));
        await pressing('Replace', `eventHall.${command}`, command === 'solve' ? uri('locked.in') : document.uri);
        assert.deepEqual([document.getText(), read(document.uri)], [SAMPLE_OUTPUT, SAMPLE_OUTPUT]);
        await eventually(() => {
          const copy = vscode.window.visibleTextEditors.find((editor) => editor.document.isUntitled).document;
          const score = scoreOf(SAMPLE_INPUT, copy.getText());
          assert.ok(score > 0 && score < scoreOf(SAMPLE_INPUT, SAMPLE_OUTPUT));
        });
      });
    }
  });
});

describe('Start an Answer by Hand', () => {
  afterEach(closeEditors);
  const BANDS = '0 0 3 10\n3 0 10 10\n0 0 5 10\n5 0 10 10\n';

  it('writes bands where Solve would write, and opens them with their preview', async () => {
    const uri = workspaceWith({ 'in/a.txt': '10 2 2\n30 60\n42 45\n' });
    await vscode.window.showTextDocument(uri('in/a.txt'));
    await executeCommand('eventHall.startByHand');
    assert.equal(read(uri('out/a.txt')), BANDS);
    await eventually(() =>
      assert.deepEqual(
        vscode.window.tabGroups.all.map(({ activeTab }) => activeTab.label.replace(/^out\//, '')),
        ['a.txt', 'Layout out/a.txt'],
      ),
    );
    assert.equal(String(vscode.window.visibleTextEditors[0].document.uri), String(uri('out/a.txt')));
  });

  it('asks before it replaces an answer, and keeps that', async () => {
    const uri = workspaceWith({ 'a.in': '10 2 2\n30 60\n42 45\n' });
    const own = BANDS.replaceAll('3', '4');
    writeFileSync(uri('a.out').fsPath, own);
    await pressing('Cancel', 'eventHall.startByHand', uri('a.in'));
    assert.deepEqual([read(uri('a.out')), existsSync(uri('a.event-hall.out').fsPath)], [own, false]);
    await pressing('Keep Both', 'eventHall.startByHand', uri('a.in'));
    assert.deepEqual([read(uri('a.out')), read(uri('a.event-hall.out'))], [own, BANDS]);
    await pressing('Replace', 'eventHall.startByHand', uri('a.in'));
    assert.equal(read(uri('a.out')), BANDS);
    await recover(uri('a.out'), 'score');
    assert.equal(read(uri('a.out')), own);
  });
});
