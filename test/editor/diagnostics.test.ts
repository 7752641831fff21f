import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { MOST_FINDINGS } from '../../src/core/report/findings';
import { eventually } from '../support/eventually';
import { closeEditors, replaceText } from '../support/host';
import { ask, expectProblems, openPair, problemsOf, show } from '../support/hostReports';
import { fullWidth, SAMPLE_INPUT, SAMPLE_OUTPUT, utf16, withLines } from '../support/sampleFiles';

const { Error, Warning, Hint } = vscode.DiagnosticSeverity;
const OUTSIDE = withLines(SAMPLE_OUTPUT, { 7: '220 0 400 1001' });
const HUNGRIER = SAMPLE_INPUT.replace('100000', '110000');

describe('diagnostics', () => {
  afterEach(closeEditors);

  it('follow the typing, all at once, each on its token or line', async () => {
    const { output } = await openPair(OUTSIDE);
    await expectProblems(output, ['out-of-range 7:10-14']);
    await replaceText(
      output,
      withLines(SAMPLE_OUTPUT, { 0: '0 0 99 1000', 6: '100 0 220', 12: '220 0 4x0 1000', 24: null }),
    );
    const found = await expectProblems(output, [
      'shortfall 0:0-11',
      'number-count 6:0-9',
      'not-an-integer 12:6-9',
      'too-few-rooms 24:0-0',
    ]);
    assert.deepEqual(
      found.map(({ severity }) => severity),
      [Warning, Error, Error, Error],
    );
    await replaceText(output, SAMPLE_OUTPUT);
    await expectProblems(output, []);
  });

  it('link the two rooms of an overlap', async () => {
    const { output } = await openPair(withLines(SAMPLE_OUTPUT, { 7: '220 0 410 1000' }));
    const found = await expectProblems(output, ['overlap 7:0-14', 'overlap 8:0-14']);
    assert.deepEqual(
      found.map(({ relatedInformation }) => relatedInformation[0].location.range.start.line),
      [8, 7],
    );
  });

  it('mark errors and notes in an input, through a half-typed header', async () => {
    const { file } = await openPair(SAMPLE_OUTPUT, withLines(SAMPLE_INPUT, { 0: '999 5 5' }));
    const input = await show(file('in/a.txt'));
    assert.equal((await expectProblems(input, ['outside-contest 0:0-3']))[0].severity, Hint);
    await replaceText(input, withLines(SAMPLE_INPUT, { 2: '1 2 3 4' }));
    assert.equal((await expectProblems(input, ['number-count 2:0-7']))[0].severity, Error);
    await replaceText(input, '1000');
    await expectProblems(input, ['bad-header 0:0-4']);
  });

  it('refresh when the input is edited', async () => {
    const { file, output } = await openPair(OUTSIDE);
    await expectProblems(output, ['out-of-range 7:10-14']);
    await replaceText(await show(file('in/a.txt')), HUNGRIER);
    await expectProblems(output, ['shortfall 0:0-12', 'out-of-range 7:10-14']);
  });

  it('refresh when a program rewrites the input, at each single write', async () => {
    const { file, output } = await openPair(OUTSIDE);
    await expectProblems(output, ['out-of-range 7:10-14']);
    writeFileSync(file('in/a.txt').fsPath, HUNGRIER);
    await expectProblems(output, ['shortfall 0:0-12', 'out-of-range 7:10-14']);
    writeFileSync(file('in/a.txt').fsPath, SAMPLE_INPUT);
    await expectProblems(output, ['out-of-range 7:10-14']);
  });

  const SAVED_FORMS = {
    'a byte-order mark': `\ufeff${SAMPLE_OUTPUT}`,
    'UTF-16': utf16(SAMPLE_OUTPUT.replaceAll('\n', '\r\n')),
    'full-width digits': fullWidth(SAMPLE_OUTPUT).replaceAll(' ', '\u3000'),
  };
  for (const [name, content] of Object.entries(SAVED_FORMS)) {
    it(`score a file with ${name}, and warn once`, async () => {
      const { output } = await openPair(content);
      const [warning] = await expectProblems(output, ['encoding 0:0-1']);
      assert.ok(warning.message.includes(name), warning.message);
      assert.match((await ask('CodeLens', output))[3].command.title, /^Day 2 · cost 2,000/);
    });
  }

  it('give a file in Shift_JIS one error, and leave its bytes alone', async () => {
    const bytes = Buffer.concat([Buffer.from([0x81, 0x40]), Buffer.from(SAMPLE_OUTPUT)]);
    const { output } = await openPair(bytes);
    await expectProblems(output, ['not-utf8 0:0-1']);
    const [{ command }] = await ask('CodeAction', output, new vscode.Range(0, 0, 0, 0));
    assert.ok((await vscode.commands.getCommands()).includes(command.command), command.command);
    await vscode.commands.executeCommand('eventHall.convertToUtf8', output.uri);
    assert.deepEqual(readFileSync(output.uri.fsPath), bytes);
  });

  it('name the cause for an empty output, and for an input in its place', async () => {
    await expectProblems((await openPair('')).output, ['empty-file 0:0-0']);
    await expectProblems((await openPair(SAMPLE_INPUT)).output, ['swapped-files 0:0-8']);
  });

  it('are capped, and say how many are left', async () => {
    const input = `1000 50 10\n${`${'90000 '.repeat(10)}\n`.repeat(50)}`;
    const { output } = await openPair('0 0 0 0\n'.repeat(500), input);
    await eventually(() => assert.equal(problemsOf(output).length, MOST_FINDINGS + 1));
    const notice = vscode.languages.getDiagnostics(output.uri).find(({ code }) => code === 'more-problems');
    assert.equal(notice.message, `${500 - MOST_FINDINGS} more problems are not shown.`);
  });

  it("leave another contest's files alone", async () => {
    const { file, output } = await openPair('0 0 5000 5000\n5000 0 9000 4000\n', '2\n10 10 300\n6000 20 400\n');
    const input = await show(file('in/a.txt'));
    // Ours are opened last, so once they are marked the others have had their turn.
    await expectProblems((await openPair(OUTSIDE)).output, ['out-of-range 7:10-14']);
    for (const document of [input, output])
      assert.deepEqual([problemsOf(document), await ask('CodeLens', document)], [[], []]);
  });
});
