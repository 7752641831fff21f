import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeEditors, replaceText, workspaceWith } from '../support/host';
import { ask, openPair, show } from '../support/hostReports';
import { firstLines, LONE_OUTPUT } from '../support/pairingCases';
import { SAMPLE_INPUT, SAMPLE_OUTPUT, withLines } from '../support/sampleFiles';

const expectLenses = (document, expected) =>
  eventually(async () => {
    const lenses = await ask('CodeLens', document);
    assert.deepEqual(
      lenses
        .map(({ range, command }) => `${range.start.line} ${command.title}`)
        .filter((lens) => !lens.startsWith('0 Input: ')),
      expected,
    );
  });

const VALID_LENSES = [
  0,
  0,
  '2,000 for partitions · Tidy saves 2,000',
  '2,000 for partitions · Tidy saves 2,000',
  0,
].map((cost, day) => `${5 * day} Day ${day} · cost ${cost}`);

const expectHints = (document, firstLine, lastLine, expected) =>
  eventually(async () => {
    const hints = await ask(
      'InlayHint',
      document,
      document.validateRange(new vscode.Range(firstLine, 0, lastLine, 99)),
    );
    assert.deepEqual(
      hints.map(({ position, label }) => `${position.line}:${position.character} ${label.trim()}`),
      expected,
    );
  });

describe('cost in the text', () => {
  afterEach(closeEditors);

  it('has a CodeLens above each day, whose figures outlast an invalid day', async () => {
    const { output } = await openPair(SAMPLE_OUTPUT);
    await expectLenses(output, VALID_LENSES);
    await replaceText(output, withLines(SAMPLE_OUTPUT, { 0: '0 0 99 1000', 7: '220 0 400' }));
    await expectLenses(output, [
      '0 Day 0 · cost 100,000 for shortfall',
      '5 Day 1 · invalid',
      '10 Day 2 · shortfall 0 · partitions unknown until day 1 is valid',
      '15 Day 3 · cost 2,000 for partitions',
      VALID_LENSES[4],
    ]);
  });

  it('has a hint after each room, and a hover on it', async () => {
    const { output } = await openPair(withLines(SAMPLE_OUTPUT, { 0: '0 0 99 1000', 1: '100 0 220' }));
    await expectHints(output, 0, 2, ['0:11 #0 cost 100,000 · 1,000 short', '1:9 #1 wants 120,000', '2:14 #2']);
    await expectHints(output, 13, 14, ['13:14 #3', '14:14 #4 cost 2,000']);
    const [hover] = await ask('Hover', output, new vscode.Position(0, 4));
    assert.match(
      hover.contents[0].value,
      /Day 0, booking 0.*100,000.*\(0, 0\) to \(99, 1000\): 99×1000 = 99,000.*1,000 short, which costs 1,000 × 100 = 100,000/s,
    );
    const [moved] = await ask('Hover', output, new vscode.Position(14, 4));
    assert.match(moved.contents[0].value, /\*\*2,000\*\*: Moved from i 900 to 950/);
  });

  it('says what comes next while an output is typed, and offers to repeat the day before', async () => {
    const { output } = await openPair('');
    await expectHints(output, 0, 0, ['0:0 day 0, booking 0, wants 100,000']);
    await replaceText(output, '0 0 100 1000');
    await expectHints(output, 0, 0, ['0:12 #0', '0:12 next: day 0, booking 1, wants 120,000']);
    await expectLenses(output, ['0 Day 0 · not finished']);
    await replaceText(output, firstLines(SAMPLE_OUTPUT, 5));
    await expectHints(output, 5, 5, ['5:0 day 1, booking 0, wants 100,000']);
    const [{ title, edit }] = await ask('CodeAction', output, new vscode.Range(5, 0, 5, 0));
    assert.equal(title, 'Repeat the day before');
    await vscode.workspace.applyEdit(edit);
    assert.equal(output.getText(), firstLines(SAMPLE_OUTPUT, 5).repeat(5));
  });

  it('explains an input: its header, how full each day is, and each number', async () => {
    const input = await show(workspaceWith({ 'in.txt': '100 2 2\n4000 5996\n2500 7500\n' })('in.txt'));
    await expectLenses(input, ['0 hall 100 × 100 · 2 days · 2 bookings a day']);
    await expectHints(input, 0, 2, ['1:9 day 0: 99.96% full', '2:9 day 1: 100% full']);
    const hoverAt = async (...place) => (await ask('Hover', input, new vscode.Position(...place)))[0].contents[0].value;
    assert.match(await hoverAt(0, 1), /square of 100 × 100, so its area is 10,000/);
    assert.match(await hoverAt(2, 6), /Day 1, booking 1.*7,500.*75% of the hall/s);
  });

  it('folds days, and lists them in the outline', async () => {
    const { output } = await openPair(SAMPLE_OUTPUT);
    await expectLenses(output, VALID_LENSES);
    const days = [0, 1, 2, 3, 4];
    const folds = await ask('FoldingRange', output);
    assert.deepEqual(
      folds.map(({ start, end }) => [start, end]),
      days.map((day) => [5 * day, 5 * day + 4]),
    );
    const symbols = await ask('DocumentSymbol', output);
    assert.deepEqual(
      symbols.map(({ name, range }) => [name, range.end.line]),
      days.map((day) => [`Day ${day}`, 5 * day + 4]),
    );
  });

  it("refreshes the outline's figures when the input is edited", async () => {
    const { file, output } = await openPair(SAMPLE_OUTPUT);
    const expectDetail = (detail) =>
      eventually(async () => assert.equal((await ask('DocumentSymbol', output))[0].detail, detail));
    await expectDetail('cost 0');
    await replaceText(await show(file('in/a.txt')), SAMPLE_INPUT.replace('100000', '100001'));
    await expectDetail('cost 100 for shortfall');
  });

  it('goes from a room to its booking', async () => {
    const { file, output } = await openPair(SAMPLE_OUTPUT);
    await expectLenses(output, VALID_LENSES);
    const [{ targetUri, targetRange }] = await ask('Definition', output, new vscode.Position(7, 5));
    assert.equal(targetUri.path, file('in/a.txt').path);
    assert.ok(targetRange.isEqual(new vscode.Range(2, 14, 2, 20)));
  });

  it('offers Select Input File… on a lone output, whatever its name, and then shows its costs', async () => {
    const name = '答え {1}/[best] a.txt';
    const file = workspaceWith({ [name]: LONE_OUTPUT, 'problem.txt': SAMPLE_INPUT });
    const output = await show(file(name));
    await expectLenses(output, ['0 Select Input File…']);
    await replaceText(output, SAMPLE_OUTPUT);
    await vscode.commands.executeCommand('eventHall.selectInput', output.uri, file('problem.txt'));
    await expectLenses(output, VALID_LENSES);
  });

  it('works in an untitled output', async () => {
    const output = await vscode.workspace.openTextDocument({ content: SAMPLE_OUTPUT });
    await vscode.window.showTextDocument(output);
    await vscode.commands.executeCommand(
      'eventHall.selectInput',
      output.uri,
      workspaceWith({ 'a.in': SAMPLE_INPUT })('a.in'),
    );
    await expectLenses(output, VALID_LENSES);
  });
});
