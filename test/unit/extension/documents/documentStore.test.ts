import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { events, open, watchers, workspaceWith } from './fakeEditor';
import { localDisk } from '../../../../src/disk/localDisk';
import { eventually } from '../../../support/eventually';
import { caseOf, LONE_OUTPUT } from '../../../support/pairingCases';
import { writeFiles } from '../../../support/paths';
import { SAMPLE_INPUT as INPUT } from '../../../support/sampleFiles';
import { poorAnswerTo, scoreOf } from '../../../support/solveCases';
import { useStore } from './testStore';

const OUTPUT = poorAnswerTo(INPUT);
const CHANGED_INPUT = INPUT.replace('250000', '2500001');

describe('the document store', () => {
  let listings = 0;
  const editor = useStore({ ...localDisk, list: (folder) => (listings++, localDisk.list(folder)) });
  const { analyse, shown } = editor;
  const kindOf = async (uri) => (await analyse(uri)).kind;

  it('recognises files by content and place', async () => {
    const expected = {
      'in/0.txt': [INPUT, 'input'],
      'out/0.txt': ['garbage', 'output'],
      'out_v2/0.txt': [OUTPUT, 'output'],
      'best/0.txt': [OUTPUT, 'output'],
      'err/0.txt': ['Score = 5\n', 'other'],
      'in2/0.txt': [INPUT, 'input'],
      'lonely.txt': [LONE_OUTPUT, 'unpaired'],
      'ahc030/in/0.txt': ['15 2 0.01\n3 0 0 0 1 1 1\n', 'other'],
      'ahc030/out/0.txt': ['q 1 0 0\n', 'other'],
      'picture.txt': [new Uint8Array([137, 80, 78, 71, 0, 1, 2, 3, 0, 0, 5]), 'other'],
    };
    const file = workspaceWith(Object.fromEntries(Object.entries(expected).map(([name, [text]]) => [name, text])));
    for (const [name, [, kind]] of Object.entries(expected)) assert.equal(await kindOf(file(name)), kind, name);
    assert.equal(String((await analyse(file('in/0.txt'))).outputUri), String(file('out/0.txt')));
    assert.match((await analyse(file('in'))).reason, /is a folder/);
    assert.match((await analyse(file('missing.txt'))).reason, /missing\.txt: There is no such file/);
  });

  it('computes one report for each version of the pair', async () => {
    const file = workspaceWith({ 'in.txt': INPUT, 'out.txt': OUTPUT });
    const [input, output] = [open(file('in.txt')), open(file('out.txt'))];
    const [first, second] = await Promise.all([shown(output), analyse(output.uri)]);
    assert.equal(first.report, second.report);
    await shown(output);
    input.type(CHANGED_INPUT);
    assert.equal((await shown(output)).report.score, scoreOf(CHANGED_INPUT, OUTPUT));
  });

  it('searches once for all who ask about one open text', async () => {
    const { uri } = open(workspaceWith({ 'mine.txt': LONE_OUTPUT })('mine.txt'));
    const asked = [analyse(uri), analyse(uri), analyse(uri)];
    listings = 0;
    await Promise.all(asked);
    assert.equal(listings, 4, 'the folder above for names, and the own one for input folders, names and content');
  });

  it('never shows the analysis of a text that has been replaced', async () => {
    const output = open(workspaceWith({ 'in.txt': INPUT, 'out.txt': OUTPUT })('out.txt'));
    const next = shown(output);
    await new Promise(setImmediate);
    output.type('0 0 1');
    assert.equal((await next).version, 2);
  });

  it('keeps an input an input through a half-typed header, and says why its output has no report', async () => {
    const file = workspaceWith({ 'in.txt': INPUT, 'out.txt': OUTPUT });
    const input = open(file('in.txt'));
    await shown(input);
    input.type('20 x');
    assert.equal(await kindOf(input.uri), 'input');
    assert.match((await analyse(file('out.txt'))).reason, /in\.txt, line 1: /);
  });

  it('takes an unusual file for an input once it has been read as one', async () => {
    const uri = workspaceWith({ 'odd.txt': '50 1\n2\n9 4\n' })('odd.txt');
    assert.equal(await kindOf(uri), 'other');
    await editor.store.readInput(uri);
    assert.equal(await kindOf(uri), 'input');
  });

  it('follows held files without a watcher, through a deletion too, until they are let go', async () => {
    const file = workspaceWith({ 'in/0.txt': INPUT, 'out/0.txt': OUTPUT });
    const output = file('out/0.txt');
    const changed = () => new Promise((resolve) => editor.store.onDidChange(resolve));
    const hold = editor.store.watch(output);
    await eventually(() => assert.equal(watchers.size, 1));
    writeFiles(file('').fsPath, { 'in/0.txt': CHANGED_INPUT });
    assert.equal(String(await changed()), String(output));
    assert.equal((await analyse(output)).report.score, scoreOf(CHANGED_INPUT, OUTPUT));
    rmSync(output.fsPath);
    await changed();
    assert.equal(await kindOf(output), 'other');
    writeFiles(file('').fsPath, { 'out/0.txt': OUTPUT });
    await changed();
    hold.dispose();
    assert.equal(editor.store.disk.files.size, 0);
  });

  it('notices an input that appears, by polling where its name points and by the watcher elsewhere', async () => {
    const [named, other] = [1, 2].map((seed) => caseOf(seed, { D: 7, N: 13 }));
    const file = workspaceWith({ 'out/0.txt': named.output, 'mine.txt': other.output });
    const kinds = new Map();
    editor.store.onDidAnalyse(({ document, analysis }) => kinds.set(document, analysis.kind));
    const documents = [open(file('out/0.txt')), open(file('mine.txt'))];
    const expectKinds = (...expected) =>
      eventually(() =>
        assert.deepEqual(
          documents.map((each) => kinds.get(each)),
          expected,
        ),
      );
    await expectKinds('unpaired', 'unpaired');
    await eventually(() => assert.equal(editor.store.scheduled.size + editor.store.running.size, 0));
    writeFiles(file('').fsPath, { 'in/0.txt': named.input });
    await expectKinds('output', 'unpaired');
    writeFiles(file('').fsPath, { 'data/new.txt': other.input });
    events.diskWrite.fire(file('data/new.txt'));
    await expectKinds('output', 'output');
  });

  it("neither searches nor watches for another's file", async () => {
    const file = workspaceWith({ 'out/extension.js': 'exports.a = 1;\n', 'out/0.txt': LONE_OUTPUT });
    listings = 0;
    await shown(open(file('out/extension.js')));
    assert.deepEqual([listings, watchers.size], [0, 0]);
    await shown(open(file('out/0.txt')));
    assert.ok(listings > 0 && watchers.size === 1);
  });
});
