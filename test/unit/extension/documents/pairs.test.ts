import assert from 'node:assert/strict';
import { open, rename, Uri, workspaceWith } from './fakeEditor';
import { afterRename, fileKey } from '../../../../src/extension/documents/files';
import { localDisk } from '../../../../src/disk/localDisk';
import { BROKEN_BY_NAME, caseOf, firstLines, LAYOUTS, LONE_OUTPUT } from '../../../support/pairingCases';
import { withLines } from '../../../support/sampleFiles';
import { useStore } from './testStore';

const [a, b, c] = [9000, 9001, 9002].map((seed) => caseOf(seed, { D: 8, N: 9 }));
const assertInput = (analysis, uri, by?) => {
  assert.equal(String(analysis.inputUri), String(uri));
  if (by) assert.equal(analysis.pairedBy, by);
};

for (const [name, disk] of Object.entries({ 'a local disk': localDisk, "the editor's file system": undefined })) {
  describe(`layouts on ${name}`, () => {
    const { analyse } = useStore(disk);

    for (const [input, output, other, by = 'name'] of LAYOUTS) {
      it(`pairs ${output} with ${input}, not ${other}`, async () => {
        const file = workspaceWith({ [input]: a.input, [output]: a.output, [other]: b.input });
        assertInput(await analyse(file(output)), file(input), by);
      });
    }
  });
}

describe("a run's output", () => {
  let inputUri;
  const editor = useStore(localDisk, {
    holds: ({ path }) => path.includes('/kept/'),
    inputOf: async () => ({ inputUri, consulted: [] }),
  });

  it('has the input of its record whatever it holds, unless the user chooses another', async () => {
    const file = workspaceWith({ 'a.txt': a.input, 'b.txt': b.input, 'kept/x.txt': b.output, 'y.txt': b.output });
    inputUri = file('a.txt');
    assertInput(await editor.analyse(file('kept/x.txt')), file('a.txt'), 'run');
    assertInput(await editor.analyse(file('y.txt')), file('b.txt'), 'content');
    await editor.store.pair(file('kept/x.txt'), file('b.txt'));
    assertInput(await editor.analyse(file('kept/x.txt')), file('b.txt'), 'choice');
  });
});

describe('pairs in the document store', () => {
  const editor = useStore(localDisk);
  const { analyse, shown } = editor;

  for (const [name, text, pairs] of BROKEN_BY_NAME) {
    it(`${pairs ? 'pairs' : 'passes over'} ${name} that holds ${JSON.stringify(text)}`, async () => {
      const file = workspaceWith({ 'in/0007.txt': a.input, [name]: text });
      assert.equal((await analyse(file(name))).kind, pairs ? 'output' : 'other');
    });
  }

  it('pairs the old side of a Git diff as its working file', async () => {
    const file = workspaceWith({ 'in/0.txt': a.input, 'out/0.txt': a.output });
    const working = file('out/0.txt');
    const old = working.with({ scheme: 'git', query: JSON.stringify({ path: working.fsPath, ref: '~' }) });
    assertInput(await shown(open(old, withLines(a.output, { 0: '0 0 1' }))), file('in/0.txt'), 'name');
  });

  it('follows a reused file that is half overwritten, and asks if its input is nowhere', async () => {
    const [first, second, absent] = [3, 2, 4].map((seed) => caseOf(seed));
    const file = workspaceWith({ 'in/0003.txt': first.input, 'in/0002.txt': second.input, 'out.txt': first.output });
    const document = open(file('out.txt'));
    assertInput(await shown(document), file('in/0003.txt'), 'content');
    document.rewrite(firstLines(second.output, 340));
    const analysis = await shown(document);
    assertInput(analysis, file('in/0002.txt'), 'content');
    assert.equal(analysis.report.errorCount, 1);
    document.rewrite(firstLines(absent.output, 141));
    assert.equal((await shown(document)).kind, 'unpaired');
  });

  for (const how of ['found', 'chosen']) {
    it(`calls a ${how} input a guess after a rewrite that says little, until the user confirms it`, async () => {
      const [first, second] = [9, 0].map((seed) => caseOf(seed));
      const file = workspaceWith({ 'in/0009.txt': first.input, 'out.txt': first.output });
      const document = open(file('out.txt'));
      await shown(document);
      if (how === 'chosen') await editor.store.pair(document.uri, file('in/0009.txt'));
      document.rewrite('');
      assertInput(await shown(document), file('in/0009.txt'));
      document.rewrite(firstLines(second.output, 23));
      const { kind, report, reason, doubt } = await shown(document);
      assert.deepEqual([kind, report, doubt.kind], ['unpaired', undefined, 'guess']);
      assert.match(reason, /in\/0009\.txt is only a guess/);
      document.type(firstLines(second.output, 22));
      assert.equal((await shown(document)).doubt.kind, 'guess', 'an edit does not make it certain');
      await editor.store.pair(document.uri, doubt.offer.inputUri);
      assertInput(await analyse(document.uri), file('in/0009.txt'), 'choice');
    });

    it(`takes no saved edit for a rewrite, when the input is ${how}`, async () => {
      const file = workspaceWith({ 'cases/a.txt': a.input, 'mine.txt': a.output });
      const document = open(file('mine.txt'));
      await shown(document);
      if (how === 'chosen') await editor.store.pair(document.uri, file('cases/a.txt'));
      document.type(firstLines(b.output, 5));
      await shown(document);
      document.save();
      await shown(document);
      document.close();
      if (how === 'chosen') editor.restart();
      assertInput(await analyse(file('mine.txt')), file('cases/a.txt'));
    });
  }

  it('scores rooms that do not follow their named input once the user asks, also after a rewrite', async () => {
    const file = workspaceWith({ 'in/0.txt': a.input, 'out/0.txt': b.output });
    const document = open(file('out/0.txt'));
    const { doubt } = await shown(document);
    assert.deepEqual([doubt.kind, doubt.offer.title], ['other-input', 'Use in/0.txt anyway']);
    await editor.store.pair(document.uri, doubt.offer.inputUri);
    document.rewrite(c.output);
    assertInput(await shown(document), file('in/0.txt'), 'choice');
  });

  it('says whether any file answers a given input', async () => {
    const file = workspaceWith({ 'a.txt': a.input, 'b.txt': b.input, 'x.txt': a.output, 'y.txt': c.output });
    const why = (output, input) => editor.store.whyNotAnswer(file(output), file(input));
    assert.equal(await why('x.txt', 'a.txt'), undefined);
    assert.match(await why('x.txt', 'b.txt'), /it answers a\.txt, not b\.txt/);
    assert.match(await why('y.txt', 'b.txt'), /do not follow/);
  });

  it('keeps the input through edits that say nothing of it, also once they are saved', async () => {
    const file = workspaceWith({ 'cases/a.txt': a.input, 'mine.txt': a.output });
    const document = open(file('mine.txt'));
    await shown(document);
    document.type('0 0 900 900\n'.repeat(40));
    assertInput(await shown(document), file('cases/a.txt'));
    document.save();
    assertInput(await shown(document), file('cases/a.txt'));
  });

  it('keeps the input of an output that a program has just emptied', async () => {
    const file = workspaceWith({ 'in/0.txt': a.input, 'in_N9/0.txt': b.input, 'out/0.txt': b.output });
    const document = open(file('out/0.txt'));
    await shown(document);
    document.rewrite('');
    assertInput(await shown(document), file('in_N9/0.txt'));
  });

  it('loads choices that were stored without their text, and drops one only when it shows an input that fits better', async () => {
    const file = workspaceWith({ 'a.txt': a.input, 'b.txt': b.input, 'x.txt': 'broken', 'y.txt': b.output });
    const entries = ['x.txt', 'y.txt'].map((name) => [String(file(name)), String(file('a.txt'))]);
    editor.restart({ pairings: { version: 1, entries } });
    const moves = [];
    editor.store.onDidPairAgain(({ now, before }) => moves.push([before.inputUri, now.inputUri].map(String)));
    assertInput(await analyse(file('x.txt')), file('a.txt'), 'choice');
    assertInput(await analyse(file('y.txt')), file('b.txt'), 'content');
    assert.deepEqual([moves, editor.state], [[], { pairings: { version: 1, entries } }], 'asking changes nothing');

    const document = open(file('y.txt'));
    await shown(document);
    await shown(document);
    assert.deepEqual(moves, [[String(file('a.txt')), String(file('b.txt'))]]);
    assert.deepEqual(editor.state.pairings, { version: 1, entries: [entries[0]] });
    assert.equal(editor.state.pairedTexts.version, 1);
  });

  it('keeps a stored choice while the text stays, and offers the input that fits in place of a score', async () => {
    const file = workspaceWith({ 'a.txt': a.input, 'b.txt': b.input, 'y.txt': b.output });
    const stored = {
      pairings: { version: 1, entries: [[String(file('y.txt')), String(file('a.txt'))]] },
      pairedTexts: { version: 1, entries: [[String(file('y.txt')), '999-76ecb64d']] },
    };
    await editor.store.pair(file('y.txt'), file('a.txt'));
    assert.deepEqual(editor.state, stored);
    editor.restart(stored);
    const { report, doubt } = await analyse(file('y.txt'));
    assert.equal(report, undefined);
    assertInput(doubt, file('a.txt'));
    assertInput(doubt.offer, file('b.txt'));
  });

  it('leaves a choice when the file is rewritten for another input, even in part', async () => {
    const file = workspaceWith({ 'a.txt': a.input, 'b.txt': b.input, 'c.txt': c.input, 'out.txt': a.output });
    const document = open(file('out.txt'));
    await editor.store.pair(document.uri, file('b.txt'));
    assertInput((await analyse(document.uri)).doubt, file('b.txt'));
    document.rewrite(firstLines(c.output, 60));
    assertInput(await shown(document), file('c.txt'), 'content');
  });

  it('moves a choice along with a rename, and forgets it when asked', async () => {
    const file = workspaceWith({ 'cases/a.txt': a.input, 'mine.txt': LONE_OUTPUT });
    await editor.store.pair(file('mine.txt'), file('cases/a.txt'));
    rename(file('cases'), file('moved'));
    rename(file('mine.txt'), file('best.txt'));
    assertInput(await analyse(file('best.txt')), file('moved/a.txt'), 'choice');
    await editor.store.pair(file('best.txt'), undefined);
    assert.equal((await analyse(file('best.txt'))).kind, 'unpaired');
    assert.deepEqual(editor.state.pairings.entries, []);
  });

  it('follows a rename of either file', async () => {
    const file = workspaceWith({ 'in/0.txt': a.input, 'out/0.txt': 'broken' });
    const document = open(file('out/0.txt'));
    await shown(document);
    document.close();
    rename(file('out/0.txt'), file('mine.txt'));
    assertInput(await analyse(file('mine.txt')), file('in/0.txt'));
    rename(file('in'), file('cases'));
    assertInput(await analyse(file('mine.txt')), file('cases/0.txt'));
  });

  it('lets a rename mend a wrong name', async () => {
    const file = workspaceWith({ 'in/0.txt': a.input, 'in/1.txt': b.input, 'out/0.txt': b.output });
    await shown(open(file('out/0.txt')));
    rename(file('out/0.txt'), file('out/1.txt'));
    assertInput(await analyse(file('out/1.txt')), file('in/1.txt'), 'name');
  });

  it('pairs untitled documents, and neither stores nor keeps a choice between them', async () => {
    workspaceWith({});
    const [input, output] = [a.input, a.output].map((text, at) => open(Uri.parse(`untitled:Untitled-${at}`), text));
    assertInput(await shown(output), input.uri, 'content');
    assert.deepEqual(editor.store.outputsOf(input.uri).map(String), [String(output.uri)]);
    await editor.store.pair(output.uri, input.uri);
    assert.deepEqual(editor.state.pairings.entries, []);
    input.close();
    await Promise.resolve();
    open(input.uri, caseOf(5).input);
    assert.equal((await analyse(output.uri)).kind, 'unpaired');
  });

  it('gives an input only an output that answers it', async () => {
    const file = workspaceWith({ 'in/0.txt': a.input, 'in_N9/0.txt': b.input, 'out/0.txt': b.output });
    assert.equal((await analyse(file('in/0.txt'))).outputUri, undefined);
    assert.equal(String((await analyse(file('in_N9/0.txt'))).outputUri), String(file('out/0.txt')));
  });

  it('finds an output beside an input that has a folder', async () => {
    const file = workspaceWith({ 'in2/1.txt': a.input, 'in2/1.out.txt': a.output });
    assert.equal(String((await analyse(file('in2/1.txt'))).outputUri), String(file('in2/1.out.txt')));
  });

  it('takes two spellings for one file only where the disk ignores case', () => {
    const [upper, lower] = ['/x/Out/É.txt', '/x/out/e\u0301.txt'].map((path) => Uri.file(path));
    assert.equal(fileKey(upper, true), fileKey(lower, true));
    assert.notEqual(fileKey(upper, false), fileKey(lower, false));
    const files = [{ oldUri: Uri.file('/x/Out'), newUri: Uri.file('/y/z') }];
    assert.equal(afterRename(upper, { files }).path, '/y/z/É.txt');
    assert.equal(afterRename(Uri.file('/x/Outer/a'), { files }).path, '/x/Outer/a');
  });
});
