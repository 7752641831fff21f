import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import workerThreads from 'node:worker_threads';
import * as vscode from 'vscode';
import { reportInput } from '../../src/core/report/input';
import { inputKey } from '../../src/runs/records/inputs';
import { eventually } from '../support/eventually';
import { closeEditors, replaceText, workspaceWith } from '../support/host';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../support/solveCases';

const solve = (...args) => vscode.commands.executeCommand('eventHall.solve', ...args);
const read = (uri) => readFileSync(uri.fsPath, 'utf8');
const shown = () =>
  vscode.window.visibleTextEditors.map(({ document, viewColumn }) => `${viewColumn} ${document.uri}`).sort();
const OTHER_INPUT = '10 2 2\n30 60\n42 55\n';

const previewColumns = () =>
  vscode.window.tabGroups.all
    .filter(({ activeTab }) => activeTab?.label.startsWith('Layout'))
    .map((group) => group.viewColumn);
const configure = (name, value) => vscode.workspace.getConfiguration('eventHall').update(name, value);

/** The search for the best known answer counts its work. A solve goes by the clock. */
const isYardstick = ({ workerData }) => workerData.iterations !== undefined;

/** Holds back the worker's messages until `action` is done, so that the solve cannot end before it. */
async function whileSolving(input, action) {
  const { Worker } = workerThreads;
  workerThreads.Worker = class extends Worker {
    constructor(script, options) {
      super(script, options);
      this.done = Promise.resolve(isYardstick(options) || action());
    }
    emit(name, ...args) {
      if (name !== 'message' && name !== 'exit') return super.emit(name, ...args);
      // Node removes a worker's listeners when it exits, which may be before the action is done.
      for (const listener of this.listeners(name)) void this.done.then(() => listener(...args));
      return true;
    }
  };
  try {
    await solve(input);
  } finally {
    workerThreads.Worker = Worker;
  }
}

describe('Solve Event Hall', () => {
  // A preview takes longer to open than a solve here takes, so only one test has it.
  before(() => configure('previewOnSolve', false));
  after(() => configure('previewOnSolve', undefined));
  afterEach(closeEditors);

  for (const [input, output] of [
    ['in/0000.txt', 'out/0000.txt'],
    ['in2/0000.txt', 'out2/0000.txt'],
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

  it('ends in the layout, to the right of the output, unless that is turned off', async () => {
    const uri = workspaceWith({ 'a.in': INPUT, 'b.in': OTHER_INPUT });
    await configure('previewOnSolve', undefined);
    try {
      for (const name of ['a', 'b']) {
        await solve(uri(`${name}.in`));
        await eventually(() => assert.deepEqual([shown(), previewColumns()], [[`1 ${uri(`${name}.out`)}`], [2]]));
      }
    } finally {
      await configure('previewOnSolve', false);
    }
  });

  it('follows an input that is renamed during its solve, and shows the answer to one that is gone', async () => {
    const uri = workspaceWith({ 'a.in': TIGHT_INPUT, 'gone.in': TIGHT_INPUT });
    const rename = new vscode.WorkspaceEdit();
    rename.renameFile(uri('a.in'), uri('b.in'));
    await whileSolving(uri('a.in'), () => vscode.workspace.applyEdit(rename));
    assert.ok(scoreOf(TIGHT_INPUT, read(uri('b.out'))) > 0);
    assert.equal(existsSync(uri('a.out').fsPath), false);
    await whileSolving(uri('gone.in'), () => rmSync(uri('gone.in').fsPath));
    await eventually(() => assert.equal(String(vscode.window.activeTextEditor.document.uri), String(uri('gone.out'))));
  });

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

  it('replaces an output that is not open in a step that can be undone', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT, 'out.txt': ' \n' });
    await solve(uri('in.txt'));
    assert.ok(scoreOf(INPUT, read(uri('out.txt'))) > 0);
    const { document } = await vscode.window.showTextDocument(uri('out.txt'));
    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), ' \n'));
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

  it('solves on several threads, which is the default', async () => {
    const settings = vscode.workspace.getConfiguration('eventHall');
    const before = settings.inspect('threads').workspaceValue;
    const { Worker } = workerThreads;
    const started = [];
    const answering = new Set();
    workerThreads.Worker = class extends Worker {
      constructor(script, options) {
        super(script, options);
        if (isYardstick(options)) return;
        started.push(options.workerData.thread);
        this.on('message', () => answering.add(this));
      }
    };
    const seconds = settings.inspect('timeLimit').workspaceValue;
    try {
      await settings.update('timeLimit', 1.5);
      for (const [setting, cores] of [
        [3, 1],
        [undefined, availableParallelism()],
      ]) {
        started.length = 0;
        answering.clear();
        await settings.update('threads', setting);
        const uri = workspaceWith({ 'in.txt': TIGHT_INPUT });
        await solve(uri('in.txt'));
        assert.ok(scoreOf(TIGHT_INPUT, read(uri('out.txt'))) > 0);
        if (setting) assert.deepEqual(started, [0, 1, 2]);
        else assert.equal(started.length > 1, cores > 1);
        assert.equal(answering.size, started.length);
      }
    } finally {
      workerThreads.Worker = Worker;
      await settings.update('threads', before);
      await settings.update('timeLimit', seconds);
    }
  });

  it('improves unsaved edits by one more edit, which is not saved and can be undone', async () => {
    const uri = workspaceWith({ 'in.txt': INPUT, 'out.txt': 'saved' });
    const { document } = await vscode.window.showTextDocument(uri('out.txt'));
    await replaceText(document, poorAnswerTo(INPUT));
    vscode.window.activeTextEditor.selection = new vscode.Selection(5, 0, 5, 0);
    await vscode.commands.executeCommand('eventHall.improve');
    assert.equal(vscode.window.activeTextEditor.selection.active.line, 5);
    const score = scoreOf(INPUT, document.getText());
    assert.ok(score > 0 && score < scoreOf(INPUT, poorAnswerTo(INPUT)));
    assert.deepEqual([document.isDirty, read(uri('out.txt'))], [true, 'saved']);
    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), poorAnswerTo(INPUT)));
  });

  it("improves a run's output into the input's own output, and leaves the record", async () => {
    const key = inputKey(reportInput(INPUT).problem);
    const started = '2026-12-21T09:30:06.954Z';
    const costs = { score: 95001, shortfallCost: 95000, partitionCost: 0, seconds: 0.1 };
    const record = [
      { type: 'run', version: 1, started, folder: 'in', command: ['a'], timeLimit: 1, jobs: 1, caseCount: 1, pid: 1 },
      { type: 'case', name: '0000.txt', input: key, D: 3, N: 4, freeArea: 10, verdict: 'scored', ...costs },
      { type: 'end', state: 'finished' },
    ];
    const recorded = '.event-hall/runs/20261221-093006-61ae07/out/0000.txt';
    const uri = workspaceWith({
      'in/0000.txt': INPUT,
      [`.event-hall/inputs/${key}/input.txt`]: INPUT,
      [recorded.replace('out/0000.txt', 'run.jsonl')]: record.map((line) => `${JSON.stringify(line)}\n`).join(''),
      [recorded]: poorAnswerTo(INPUT),
    });
    await vscode.commands.executeCommand('eventHall.improve', uri(recorded));
    const score = scoreOf(INPUT, read(uri('out/0000.txt')));
    assert.ok(score > 0 && score < scoreOf(INPUT, poorAnswerTo(INPUT)));
    assert.equal(read(uri(recorded)), poorAnswerTo(INPUT));
  });

  it('opens an example under its name, and the next one once it is solved', async () => {
    const open = () => vscode.commands.executeCommand<vscode.Uri>('eventHall.openExample');
    const first = await open();
    assert.match(first.path, /\/in\/example-small\.txt$/);
    assert.equal(String(await open()), String(first));
    await solve(first);
    assert.match((await open()).path, /\/in\/example-medium\.txt$/);
  });
});
