import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { eventually } from '../support/eventually';
import { openText } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../support/solveCases';

const THEIRS = poorAnswerTo(INPUT);
const NAMES = ['0.txt', '1.txt'];

describe('an existing output', () => {
  let editor;
  before(async () => (editor = await sharedEditor()).configure({ 'eventHall.previewOnSolve': false }));
  after(() => editor.configure({ 'eventHall.previewOnSolve': null }));
  afterEach(async () => {
    await editor.configure({ 'eventHall.timeLimit': 0.3, 'eventHall.previewOnSolve': false });
    await editor.reset();
  });

  /** Runs a command, presses a button of the question that it asks, and returns the question. */
  async function choose(button, command, file) {
    const running = editor.command(command, { file });
    const question = await editor.dialog().innerText();
    await editor.dialog().getByRole('button', { name: button, exact: true }).click();
    await running;
    return question.replaceAll(/(?<=\d),/g, '');
  }

  const press = (button, message) =>
    editor.notification(message).getByRole('button', { name: button, exact: true }).click();

  it("of someone else's is kept by Keep Both and by Cancel, with both scores shown", async () => {
    editor.write({ 'keep/in/0.txt': INPUT, 'keep/out/0.txt': THEIRS });
    await choose('Cancel', 'eventHall.solve', 'keep/in/0.txt');
    assert.equal(existsSync(editor.path('keep/out-event-hall')), false);
    await press('Discard', 'An answer to in/0.txt');

    const question = await choose('Keep Both', 'eventHall.solve', 'keep/in/0.txt');
    const newScore = scoreOf(INPUT, editor.read('keep/out-event-hall/0.txt'));
    assert.match(
      question,
      new RegExp(`did not write[^]*Its score: ${scoreOf(INPUT, THEIRS)}\\s+New score: ${newScore}\\s`),
    );
    assert.equal(editor.read('keep/out/0.txt'), THEIRS);
  });

  it('is not lost where Keep Both would write either', async () => {
    editor.write({ 'twice/a.in': INPUT, 'twice/a.out': 'debug', 'twice/a.event-hall.out': THEIRS });
    assert.match(await choose('Keep Both', 'eventHall.solve', 'twice/a.in'), /none, as it is invalid/);
    assert.equal(editor.read('twice/a.event-hall.out'), THEIRS);
    assert.ok(scoreOf(INPUT, editor.read('twice/a.event-hall-2.out')) > 0);
  });

  it('with unsaved edits is replaced only when chosen, and Undo brings them back', async () => {
    editor.write({ 'unsaved/in.txt': INPUT, 'unsaved/out.txt': '' });
    await editor.open('unsaved/out.txt');
    await editor.api(
      ({ window }, text) =>
        window.activeTextEditor.edit((edit) => edit.insert(window.activeTextEditor.selection.start, text)),
      THEIRS,
    );
    assert.match(await choose('Replace', 'eventHall.solve', 'unsaved/in.txt'), /has unsaved edits/);
    assert.notEqual(editor.read('unsaved/out.txt'), THEIRS);
    assert.ok(scoreOf(INPUT, editor.read('unsaved/out.txt')) > 0);
    await editor.page.keyboard.press('Control+z');
    await eventually(async () =>
      assert.equal(await editor.api(({ window }) => window.activeTextEditor.document.getText()), THEIRS),
    );
  });

  it('that is closed comes back after Replace: by Undo, and byte for byte by Recover', async () => {
    const binary = Buffer.from([0, 0, 0, 1, 255]);
    editor.write({ 'back/a.in': INPUT, 'back/a.out': THEIRS, 'back/b.in': INPUT, 'back/b.out': binary });
    await choose('Replace', 'eventHall.improve', 'back/a.out');
    await editor.reset();
    await editor.open('back/a.out');
    await editor.command('undo');
    await eventually(async () => assert.equal(await openText(editor, 'back/a.out'), THEIRS));

    await choose('Replace', 'eventHall.solve', 'back/b.in');
    assert.ok(scoreOf(INPUT, editor.read('back/b.out')) > 0);
    await Promise.all([editor.command('eventHall.recoverAnswer'), editor.pick('back/b.out')]);
    assert.deepEqual(readFileSync(editor.path('back/b.out')), binary);
  });

  it('of ours is asked about when it is better, after a reload too', async () => {
    editor.write({ 'better/in.txt': TIGHT_INPUT });
    await editor.configure({ 'eventHall.timeLimit': 2 });
    await editor.command('eventHall.solve', { file: 'better/in.txt' });
    const good = editor.read('better/out.txt');
    await editor.configure({ 'eventHall.timeLimit': 0.1 });
    // While the output is open, the best known answer is refined, and the next solve would end with that.
    await editor.reset();
    await editor.reload();
    assert.match(await choose('Cancel', 'eventHall.solve', 'better/in.txt'), /already holds a better answer/);
    assert.equal(editor.read('better/out.txt'), good);
    await press('Discard', 'better/in.txt');
  });

  /** Solves two inputs whose outputs are someone else's, and presses a button of the first question. */
  async function chooseForTwo(button, folder) {
    for (const name of NAMES) editor.write({ [`${folder}/in/${name}`]: INPUT, [`${folder}/out/${name}`]: THEIRS });
    const running = editor.api(
      ({ commands, Uri }, paths) =>
        commands.executeCommand(
          'eventHall.solve',
          Uri.file(paths[0]),
          paths.map((path) => Uri.file(path)),
        ),
      NAMES.map((name) => editor.path(`${folder}/in/${name}`)),
    );
    await editor.dialog().getByRole('button', { name: button, exact: true }).click();
    await running;
  }

  async function closeScores() {
    await editor.page.getByText('2 of 2 inputs solved').waitFor();
    await editor.command('eventHall.closeScores');
  }

  it('is asked about once for many, with Keep Both for All', async () => {
    await chooseForTwo('Keep Both for All', 'all');
    for (const name of NAMES) {
      assert.equal(editor.read(`all/out/${name}`), THEIRS);
      assert.ok(scoreOf(INPUT, editor.read(`all/out-event-hall/${name}`)) > 0);
    }
    await closeScores();
  });

  it('is left by Cancel, and the answers can be recovered and written with Replace All', async () => {
    await chooseForTwo('Cancel', 'later');
    for (const name of NAMES) assert.equal(editor.read(`later/out/${name}`), THEIRS);
    await press('Recover', '2 answers were not saved');
    await editor.dialog().getByRole('button', { name: 'Replace All' }).click();
    await closeScores();
    for (const name of NAMES) {
      const score = scoreOf(INPUT, editor.read(`later/out/${name}`));
      assert.ok(score > 0 && score < scoreOf(INPUT, THEIRS));
    }
  });

  it('is improved, and the preview tells the gain with no message over it', async () => {
    await editor.configure({ 'eventHall.previewOnSolve': true });
    editor.write({ 'improve/in.txt': INPUT, 'improve/out.txt': THEIRS });
    await choose('Replace', 'eventHall.improve', 'improve/out.txt');
    const [before, after] = [THEIRS, editor.read('improve/out.txt')].map((output) => scoreOf(INPUT, output));
    assert.ok(after > 0 && after < before);
    await editor
      .webview()
      .getByText(`${before.toLocaleString('en-US')} → ${after.toLocaleString('en-US')}`)
      .waitFor();
    assert.equal(await editor.notification('Improved').count(), 0);
  });

  it('is left alone when it cannot be improved, or is invalid', async () => {
    // The one booking wants more than the hall, so the whole hall is the best room.
    editor.write({
      'best/in.txt': '10 1 1\n101\n',
      'best/out.txt': '0 0 10 10',
      'bad/in.txt': INPUT,
      'bad/out.txt': `x\n${THEIRS}`,
    });
    await editor.command('eventHall.improve', { file: 'best/out.txt' });
    await editor.notification('No better answer was found: the score stays 101.').waitFor();
    assert.equal(editor.read('best/out.txt'), '0 0 10 10');
    await editor.reset();
    await editor.command('eventHall.improve', { file: 'bad/out.txt' });
    await editor.notification('Only a valid output can be improved. bad/out.txt, line 1:').waitFor();
  });
});
