import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeEditors, workspaceWith } from '../support/host';
import { ask, show } from '../support/hostReports';
import { idAt, rated, recordsOf, runOf } from '../support/madeUpRuns';
import { caseOf } from '../support/pairingCases';
import { writeFiles } from '../support/paths';

const expectInput = (document, uri) =>
  eventually(async () => {
    const [lens] = await ask('CodeLens', document);
    assert.ok(lens.command.title.startsWith(`Input: ${vscode.workspace.asRelativePath(uri)}`), lens.command.title);
  });

describe('a file that runs keep', () => {
  afterEach(closeEditors);

  it('has the input of its record, also after that has changed, as has every kind of kept answer', async () => {
    const [a, b] = [8800, 8801].map((seed) => caseOf(seed, { D: 8, N: 9 }));
    const key = createHash('sha256').update(a.input).digest('hex').slice(0, 16);
    const kept = `.event-hall/inputs/${key}`;
    const answers = ['best', 'bundled', 'reference-89abcdef'].map((kind) => `${kept}/${kind}-5-01234567.txt`);
    const outputName = `.event-hall/runs/${idAt(0)}/out/0000.txt`;
    const file = workspaceWith({
      ...recordsOf(runOf('', [], { folder: 'cases', cases: [rated({ name: '0', input: key })] })),
      ...Object.fromEntries(answers.map((name) => [name, a.output])),
      'cases/0000.txt': a.input,
      [`${kept}/input.txt`]: a.input,
      [outputName]: 'Segmentation fault\n',
    });
    const output = await show(file(outputName));
    await expectInput(output, file('cases/0000.txt'));
    writeFiles(file('').fsPath, { 'cases/0000.txt': b.input });
    await expectInput(output, file(`${kept}/input.txt`));
    for (const name of answers) await expectInput(await show(file(name)), file(`${kept}/input.txt`));
  });
});
