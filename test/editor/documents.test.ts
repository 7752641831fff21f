import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import * as vscode from 'vscode';
import { DocumentStore } from '../../src/extension/documents/documentStore';
import { fileKey } from '../../src/extension/documents/files';
import { eventually } from '../support/eventually';
import { closeEditors, workspaceWith } from '../support/host';
import { temporaryFolder, writeFiles } from '../support/paths';
import { SAMPLE_INPUT as INPUT } from '../support/sampleFiles';
import { poorAnswerTo, scoreOf } from '../support/solveCases';

const OUTPUT = poorAnswerTo(INPUT);
const CHANGED_INPUT = INPUT.replace('250000', '250001');

describe('the document store', () => {
  let store;

  beforeEach(() => (store = new DocumentStore({ get: () => undefined, update: async () => undefined }, console)));
  afterEach(async () => {
    store.dispose();
    await closeEditors();
  });

  it("explains a folder and a missing file by the editor's own errors", async () => {
    const uri = workspaceWith({ 'in/0.txt': INPUT });
    assert.match((await store.analyse(uri('in'))).reason, /is a folder/);
    assert.match((await store.analyse(uri('missing.txt'))).reason, /missing\.txt: There is no such file/);
  });

  it('follows closed files that a program rewrites, outside the workspace too', async () => {
    const folder = temporaryFolder();
    writeFiles(folder, { 'in/0.txt': INPUT, 'out/0.txt': OUTPUT });
    const output = vscode.Uri.joinPath(vscode.Uri.file(folder), 'out/0.txt');
    store.watch(output);
    await eventually(() => assert.ok(store.followed.has(fileKey(output))));
    const announced = [];
    store.onDidChange((uri) => announced.push(String(uri)));
    writeFiles(folder, { 'in/0.txt': CHANGED_INPUT });
    await eventually(() => assert.ok(announced.includes(String(output))));
    assert.equal((await store.analyse(output)).report.score, scoreOf(CHANGED_INPUT, OUTPUT));
    store.dispose();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  it('sees the encoding behind an open document', async () => {
    const uri = workspaceWith({ 'in/0.txt': INPUT, 'out/0.txt': Buffer.from(`\ufeff${OUTPUT}`, 'utf16le') });
    await vscode.workspace.openTextDocument(uri('out/0.txt'));
    const { report } = await store.analyse(uri('out/0.txt'));
    assert.equal(report.score, scoreOf(INPUT, OUTPUT));
    assert.ok(report.findings.some(({ code }) => code === 'encoding'));
  });
});
