import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeEditors, replaceText, workspaceWith } from '../support/host';
import { ask, openPair, problemsOf, show } from '../support/hostReports';
import { SAMPLE_INPUT, SAMPLE_OUTPUT, withLines } from '../support/sampleFiles';

const TIDY = withLines(SAMPLE_OUTPUT, { 14: '600 0 900 1000' });
const { executeCommand } = vscode.commands;

const actionsOn = (document, line) => ask('CodeAction', document, new vscode.Range(line, 0, line, 0), 'quickfix', 10);
const lensOfDay2 = async (document) =>
  (await ask('CodeLens', document)).find(({ range }) => range.start.line === 10).command.title;

describe('savings in the editor', () => {
  afterEach(closeEditors);

  it('are quick fixes on their line and in its hover, and never problems', async () => {
    const { output } = await openPair(SAMPLE_OUTPUT);
    await eventually(async () => assert.match(await lensOfDay2(output), /Tidy saves/));
    const actions = await actionsOn(output, 14);
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Save 4,000: Use the layout of day 1', 'Tidy This Output'],
    );
    assert.deepEqual(await actionsOn(output, 13), []);
    const [hover] = await ask('Hover', output, new vscode.Position(14, 4));
    assert.match(hover.contents[0].value, /Save 4,000/);
    assert.deepEqual(problemsOf(output), []);
    await vscode.workspace.applyEdit(actions[0].edit);
    assert.equal(output.getText(), TIDY);
  });

  it('are gone as soon as the output or the input has changed', async () => {
    const { file, output } = await openPair(SAMPLE_OUTPUT);
    await eventually(async () => assert.match(await lensOfDay2(output), /Tidy saves 2,000/));
    await replaceText(output, TIDY);
    assert.doesNotMatch(await lensOfDay2(output), /Tidy saves/);
    assert.deepEqual(await actionsOn(output, 14), []);

    await replaceText(output, SAMPLE_OUTPUT);
    await eventually(async () => assert.match(await lensOfDay2(output), /Tidy saves 2,000/));
    await replaceText(
      await show(file('in/a.txt')),
      withLines(SAMPLE_INPUT, { 3: '100000 120000 150000 200000 350000' }),
    );
    assert.doesNotMatch(await lensOfDay2(output), /Tidy saves/);
    assert.doesNotMatch((await actionsOn(output, 14)).map(({ title }) => title).join(), /Save 4,000/);
  });

  it('are applied by Tidy as one unsaved, undoable edit that keeps the spacing', async () => {
    const spaced = (text) => text.replaceAll(' ', '\t').replaceAll('\n', '\r\n');
    const text = spaced(withLines(SAMPLE_OUTPUT, { 16: '100 0 230 1000', 17: '230 0 400 1000' }));
    const { output } = await openPair(text);
    await executeCommand('eventHall.tidy');
    assert.equal(output.getText(), spaced(TIDY));
    assert.equal(readFileSync(output.uri.fsPath, 'utf8'), text);
    await executeCommand('eventHall.tidy');
    await executeCommand('undo');
    await eventually(() => assert.equal(output.getText(), text));
  });

  it('tidies a closed output, and shows it', async () => {
    const file = workspaceWith({ 'in/a.txt': SAMPLE_INPUT, 'out/a.txt': SAMPLE_OUTPUT });
    await executeCommand('eventHall.tidy', file('out/a.txt'));
    assert.equal(vscode.window.activeTextEditor.document.getText(), TIDY);
  });

  it('leaves an invalid output as it is', async () => {
    const text = withLines(SAMPLE_OUTPUT, { 0: '0 0 0 0' });
    const { output } = await openPair(text);
    await executeCommand('eventHall.tidy');
    assert.equal(output.getText(), text);
  });
});
