import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import manifest from '../../package.json';
import { eventually } from '../support/eventually';
import { closeEditors, replaceText, workspaceWith } from '../support/host';
import { INPUT, scoreOf } from '../support/solveCases';

const solve = (...args) => vscode.commands.executeCommand('eventHall.solve', ...args);
const read = (uri) => readFileSync(uri.fsPath, 'utf8');
const shown = () =>
  vscode.window.visibleTextEditors.map(({ document, viewColumn }) => `${viewColumn} ${document.uri}`).sort();
const OTHER_INPUT = '10 2 2\n30 60\n42 55\n';

describe('Solve Event Hall', () => {
  afterEach(closeEditors);

  for (const [input, output] of [
    ['in/0000.txt', 'out/0000.txt'],
    ['input.txt', 'output.txt'],
    ['a.in', 'a.out'],
    ['予選 A/入力 #1 100%.txt', '予選 A/入力 #1 100%.out.txt'],
    ['case', 'case.out.txt'],
  ]) {
    it(`answers ${input} in ${output}, opened beside it`, async () => {
      const uri = workspaceWith({ [input]: INPUT });
      await solve(uri(input));
      assert.ok(scoreOf(INPUT, read(uri(output))) > 0);
      await eventually(() => assert.deepEqual(shown(), [`1 ${uri(input)}`, `2 ${uri(output)}`]));
    });
  }

  it("solves the active editor's unsaved text", async () => {
    const uri = workspaceWith({ 'in.txt': INPUT });
    const { document } = await vscode.window.showTextDocument(uri('in.txt'));
    await replaceText(document, OTHER_INPUT);
    await solve();
    assert.ok(scoreOf(OTHER_INPUT, read(uri('out.txt'))) > 0);
    assert.equal(read(uri('in.txt')), INPUT);
  });

  it('answers an untitled document in one untitled document, however often', async () => {
    const input = await vscode.workspace.openTextDocument({ content: INPUT });
    await vscode.window.showTextDocument(input);
    const answers = () => vscode.workspace.textDocuments.filter((each) => each.isUntitled && each !== input);
    await solve();
    assert.ok(scoreOf(INPUT, answers()[0].getText()) > 0);
    await replaceText(input, OTHER_INPUT);
    await solve(input.uri);
    assert.equal(answers().length, 1);
    assert.ok(scoreOf(OTHER_INPUT, answers()[0].getText()) > 0);
  });

  it('replaces its own stale answer unasked, in a step that can be undone', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT });
    await solve(uri('in.txt'));
    const first = read(uri('out.txt'));
    await replaceText(await vscode.workspace.openTextDocument(uri('in.txt')), OTHER_INPUT);
    await solve(uri('in.txt'));
    assert.ok(scoreOf(OTHER_INPUT, read(uri('out.txt'))) > 0);
    const { document } = await vscode.window.showTextDocument(uri('out.txt'), { viewColumn: 2 });
    assert.equal(document.isDirty, false);
    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), first));
  });

  it('writes plain UTF-8 over an open UTF-16 file', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT, 'out.txt': Buffer.from('\ufeff\r\n', 'utf16le') });
    await vscode.window.showTextDocument(uri('out.txt'));
    await solve(uri('in.txt'));
    assert.match(read(uri('out.txt')), /^(\d+ \d+ \d+ \d+\n){12}$/);
  });

  it('solves the inputs among several files, and writes nothing for the others', async () => {
    const uri = workspaceWith({ 'in/0.txt': INPUT, 'in/1.txt': 'notes\n', 'in/2.txt': OTHER_INPUT });
    const selected = ['in/0.txt', 'in/1.txt', 'in/2.txt', 'in'].map(uri);
    await solve(selected[0], selected);
    assert.deepEqual(readdirSync(uri('out').fsPath), ['0.txt', '2.txt']);
    assert.ok(scoreOf(OTHER_INPUT, read(uri('out/2.txt'))) > 0);
  });

  it('keeps the answer in a new document when its place cannot be written', async () => {
    const uri = workspaceWith({ 'in/0.txt': INPUT, out: 'a file where the folder should be' });
    await solve(uri('in/0.txt'));
    assert.equal(read(uri('out')), 'a file where the folder should be');
    await eventually(() => assert.ok(scoreOf(INPUT, vscode.window.activeTextEditor.document.getText()) > 0));
  });

  it('solves an input on a read-only file system', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('locked', {
      provideTextDocumentContent: () => INPUT,
    });
    await vscode.window.showTextDocument(vscode.Uri.parse('locked:/in/0.txt'));
    await solve();
    await eventually(() => assert.ok(scoreOf(INPUT, vscode.window.activeTextEditor.document.getText()) > 0));
    provider.dispose();
  });

  it('writes nothing for a broken input', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT.replace('95', '9x') });
    await solve(uri('in.txt'));
    assert.equal(existsSync(uri('out.txt').fsPath), false);
  });

  it('comes with every command that the manifest declares', async () => {
    await vscode.extensions.getExtension('event-hall.event-hall').activate();
    const registered = await vscode.commands.getCommands();
    assert.deepEqual(
      manifest.contributes.commands.filter(({ command }) => !registered.includes(command)),
      [],
    );
  });
});
