import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeEditors, workspaceWith } from '../support/host';
import { ask, expectProblems, problemsOf, show } from '../support/hostReports';
import { caseOf, firstLines } from '../support/pairingCases';
import { writeFiles } from '../support/paths';
import { withLines } from '../support/sampleFiles';

/** All tests share one workspace, which the search sees, so each takes inputs of its own. They are all of one size. */
let seed = 9000;
const newCase = () => caseOf(seed++, { D: 8, N: 9 });

const lensesOf = async (document) => (await ask('CodeLens', document)).map(({ command }) => command.title);
const nameOf = (uri) => vscode.workspace.asRelativePath(uri);
const expectInput = (document, uri, how = '') =>
  eventually(async () => assert.equal((await lensesOf(document))[0], `Input: ${nameOf(uri)}${how}`));
const expectLenses = (document, ...titles) =>
  eventually(async () => assert.deepEqual(await lensesOf(document), titles));
const SELECT = 'Select Input File…';
const hasProblem = (document, code) => problemsOf(document).some((problem) => problem.startsWith(code));
const [BY_CONTENT, CHOSEN] = [' (found by content)', ' (chosen)'];

async function rename(from, to) {
  const edit = new vscode.WorkspaceEdit();
  edit.renameFile(from, to);
  await vscode.workspace.applyEdit(edit);
}

describe('an output and its input', () => {
  afterEach(closeEditors);

  it('pairs by name in a folder with awkward characters, and by content in another', async () => {
    const [a, b] = [newCase(), newCase()];
    const file = workspaceWith({
      '問題 [1]/tools/in2/0000.txt': a.input,
      '問題 [1]/tools/in/0000.txt': b.input,
      '問題 [1]/tools/out2/0000.txt': a.output,
      '答え/b.txt': b.output,
    });
    await expectInput(await show(file('問題 [1]/tools/out2/0000.txt')), file('問題 [1]/tools/in2/0000.txt'));
    await expectInput(await show(file('答え/b.txt')), file('問題 [1]/tools/in/0000.txt'), BY_CONTENT);
  });

  it('follows a rename of either file', async () => {
    const file = workspaceWith({ 'in/0.txt': newCase().input, 'out/0.txt': 'broken' });
    await expectInput(await show(file('out/0.txt')), file('in/0.txt'));
    await rename(file('out/0.txt'), file('mine.txt'));
    const document = await show(file('mine.txt'));
    await expectInput(document, file('in/0.txt'), CHOSEN);
    await rename(file('in'), file('cases'));
    await expectInput(document, file('cases/0.txt'), CHOSEN);
  });

  it('pairs the old side of a Git diff, and lists no problems for it', async () => {
    const { input, output } = newCase();
    const file = workspaceWith({ 'in/0000.txt': input, 'out/0000.txt': output });
    const provider = vscode.workspace.registerTextDocumentContentProvider('git', {
      provideTextDocumentContent: () => withLines(output, { 0: '0 0 1' }),
    });
    const working = file('out/0000.txt');
    const query = JSON.stringify({ path: working.fsPath, ref: '~' });
    for (const path of [working.path, `${working.path}.git`]) {
      const old = await show(working.with({ scheme: 'git', path, query }));
      await expectInput(old, file('in/0000.txt'));
      assert.equal((await lensesOf(old))[1], 'Day 0 · invalid');
      assert.deepEqual(problemsOf(old), []);
    }
    provider.dispose();
  });

  it('pairs a reused file again, even after a choice, and asks when no input fits', async () => {
    const [a, b, c, absent] = [newCase(), newCase(), newCase(), newCase()];
    const file = workspaceWith({ 'in/a.txt': a.input, 'in/b.txt': b.input, 'in/c.txt': c.input, 'out.txt': a.output });
    const rewrite = (text) => writeFiles(file('').fsPath, { 'out.txt': text });
    const document = await show(file('out.txt'));
    await expectInput(document, file('in/a.txt'), BY_CONTENT);
    await vscode.commands.executeCommand('eventHall.selectInput', document.uri, file('in/b.txt'));
    await expectLenses(
      document,
      `$(warning) Does not fit ${nameOf(file('in/b.txt'))}`,
      SELECT,
      `Switch to ${nameOf(file('in/a.txt'))}`,
    );
    rewrite(c.output);
    await expectInput(document, file('in/c.txt'), BY_CONTENT);

    rewrite(firstLines(absent.output, 5));
    const guess = nameOf(file('in/c.txt'));
    await expectLenses(document, `$(warning) Only a guess: ${guess}`, SELECT, `Use ${guess}`);
    await expectProblems(document, []);

    rewrite(absent.output);
    await expectLenses(document, SELECT);
    writeFiles(file('').fsPath, { 'in/new.txt': absent.input });
    await expectInput(document, file('in/new.txt'), BY_CONTENT);
  });

  it('takes lines that are pasted over the whole text for a rewrite, unlike typed ones', async () => {
    const [own, absent] = [newCase(), newCase()];
    const file = workspaceWith({ 'in/a.txt': own.input, 'out.txt': own.output });
    const document = await show(file('out.txt'));
    await expectInput(document, file('in/a.txt'), BY_CONTENT);
    const replaceAll = (text) =>
      vscode.window.activeTextEditor.edit((edit) => edit.replace(new vscode.Range(0, 0, document.lineCount, 0), text));
    await replaceAll('0 0 1 1000');
    await eventually(() => assert.ok(hasProblem(document, 'too-few-rooms')));
    await expectInput(document, file('in/a.txt'), BY_CONTENT);

    await replaceAll(firstLines(absent.output, 5));
    const guess = nameOf(file('in/a.txt'));
    await expectLenses(document, `$(warning) Only a guess: ${guess}`, SELECT, `Use ${guess}`);
    await expectProblems(document, []);
    await replaceAll(own.output);
    await expectInput(document, file('in/a.txt'), BY_CONTENT);
  });

  it('has only a note and a quick fix if it fits another input than that of its name', async () => {
    const [named, real] = [newCase(), newCase()];
    const file = workspaceWith({ 'in/0.txt': named.input, 'in/1.txt': real.input, 'out/0.txt': real.output });
    const document = await show(file('out/0.txt'));
    await expectProblems(document, ['other-input 0:0-0']);
    const [{ title, command }] = await ask('CodeAction', document, new vscode.Range(0, 0, 0, 0));
    assert.equal(title, `Switch to ${nameOf(file('in/1.txt'))}`);
    await vscode.commands.executeCommand(command.command, ...command.arguments);
    await expectInput(document, file('in/1.txt'), CHOSEN);
    await eventually(() => assert.ok(!hasProblem(document, 'other-input')));
  });
});
