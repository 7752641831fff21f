import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { generate } from '../../src/core/generator/generate';
import { reportOutput } from '../../src/core/report/output';
import { keepReference } from '../../src/runs/records/answers';
import { inputKey, keepInput } from '../../src/runs/records/inputs';
import { Store } from '../../src/runs/records/store';
import type { Editor } from '../support/editor';
import { eventually } from '../support/eventually';
import { idAt, rated, recordsOf, runOf } from '../support/madeUpRuns';
import { copyFolder } from '../support/paths';
import { contestant, smallInput, smallInputs, Workspace } from '../support/runs';
import { sharedEditor } from '../support/sharedEditor';

const ODD_NAME = '=1+1 &amp; 予約.txt';

describe('Show Runs', () => {
  let editor: Editor;
  let source: Workspace;
  let older, newer;
  const panel = () => editor.webview();
  const row = (name: string) => panel().locator('.cases tbody tr', { hasText: name });
  const press = (name: string) => panel().getByRole('button', { name, exact: true }).click();
  const expectTexts = (selector: string, expected: string[]) =>
    eventually(async () => assert.deepEqual(await panel().locator(selector).allTextContents(), expected));
  const expectColumn = (id: string, expected: string[]) => expectTexts(`.cases td.column-${id}`, expected);
  const preview = () => editor.webview(1);
  const openTab = (name: string) => panel().locator('.tabs button', { hasText: name }).click();
  const expectStderr = (text: string) =>
    editor.page.locator('.output-view .view-line', { hasText: text }).first().waitFor();
  const showRuns = () => editor.command('eventHall.showRuns');
  const clear = async () => {
    await editor.reset();
    rmSync(editor.path('.event-hall'), { recursive: true, force: true });
  };
  /** Opens the panel on the two runs that the command line has made. */
  const showRealRuns = async () => {
    copyFolder(source.path('.event-hall'), editor.path('.event-hall'));
    await showRuns();
    await expectFigure('cases', /2 scored/);
  };
  const showMadeUp = (...runs) => {
    editor.write(recordsOf(...runs));
    return showRuns();
  };
  const expectFigure = (id: string, text: RegExp) => panel().locator(`.figure-${id}`, { hasText: text }).waitFor();
  const expectPreviewed = (name: string) =>
    eventually(async () =>
      assert.deepEqual(await editor.tab('Layout').locator('.label-name').allTextContents(), [`Layout ${name}`]),
    );
  const confirm = (button: string) => editor.dialog().getByRole('button', { name: button }).click();
  const grouped = (score: number) => score.toLocaleString('en-US');

  before(async () => {
    editor = await sharedEditor();
    source = new Workspace({ ...smallInputs(3), [`in/${ODD_NAME}`]: smallInput(6), 'main.cpp': 'int rounds = 100;\n' });
    older = await source.run(contestant('thick'));
    source.write({ 'main.cpp': 'int rounds = 250;\n' });
    // By days: the odd name is thick again, then thin, failing and overlapping.
    newer = await source.run(contestant('thin,failing,overlapping,thin,thin,thin,thick'));
  });
  beforeEach(clear);
  after(async () => {
    await clear();
    source.remove();
  });

  it("lists the CLI's runs, with cases, bands and plots, and keeps names as text", async () => {
    await showRealRuns();
    await expectColumn('name', ['0001.txt', '0002.txt', '0000.txt', ODD_NAME]);
    assert.equal(await panel().locator('.run-list li').count(), 2);
    await expectColumn('verdict', ['crashed', 'invalid', 'scored', 'scored']);
    await expectColumn('score', ['–', '–', grouped(newer.cases[1].score), grouped(newer.cases[0].score)]);
    const relative = older.cases[1].score / newer.cases[1].score;
    await expectColumn('relative', ['0.0%', '0.0%', `${(100 * relative).toFixed(1)}%`, '100.0%']);
    await expectFigure('change', /Vs the run before\s*worse/);
    await openTab('Habits');
    await expectTexts('.advice li:first-child b', ['Rooms are too small']);
    await openTab('Plots');
    const days = panel().locator('.features section').first();
    await days.waitFor();
    assert.deepEqual(await days.locator('tbody tr').first().locator('td').allTextContents(), [
      '≤10 weakest',
      '3',
      `${((100 * relative) / 3).toFixed(1)}%`,
    ]);
    for (const marks of ['.dots', '.crosses'])
      assert.equal((await days.locator(marks).getAttribute('d')).match(/M/g).length, 2);
  });

  it('exports CSV', async () => {
    await showRealRuns();
    await press('CSV');
    await editor.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await editor.page.keyboard.press('Enter');
    await editor.notification('Exported the cases').waitFor();
    assert.ok(editor.read(`run-${newer.id}.csv`).includes(`\r\n"'${ODD_NAME}",11,5,`));
  });

  it('shows why a case crashed, and the whole standard error of any case', async () => {
    editor.write({ [`.event-hall/runs/${newer.id}/err/0000.txt`]: 'nothing is wrong' });
    await showRealRuns();
    await press('0001.txt now fails');
    await panel()
      .locator('.case-detail', { hasText: /Exited with code 101[^]*panic: <b>no room<\/b> for 予約 3/ })
      .waitFor();
    await expectPreviewed('0001.txt');
    await press('Standard Error');
    await expectStderr('step');
    await row('0000.txt').press('Enter');
    await expectStderr('nothing');
    await editor.command('workbench.action.closePanel');
  });

  it('steps one preview through the cases with Up and Down, against the best answer, and follows a rerun', async () => {
    await showRealRuns();
    await row('0002.txt').locator('.column-name').click();
    await expectPreviewed('0002.txt');
    await editor.page.keyboard.press('ArrowDown');
    await expectPreviewed('0000.txt');
    for (const text of [
      grouped(newer.cases[1].score),
      'Best known',
      grouped(older.cases[1].score),
      'contestant.cjs thin,failing',
    ])
      await preview().getByText(text).first().waitFor();
    await editor.page.keyboard.press('ArrowDown');
    await expectPreviewed(ODD_NAME);
    for (let step = 0; step < 3; step++) await editor.page.keyboard.press('ArrowUp');
    await expectPreviewed('0001.txt');

    const again = new Workspace(smallInputs(2));
    try {
      const { id } = await again.run(contestant('thick'), '--cases', '1', '--note', 'second try');
      copyFolder(again.path('.event-hall/runs', id), editor.path(`.event-hall/runs/${id}`));
    } finally {
      again.remove();
    }
    await preview().locator('.record .caption', { hasText: 'second try' }).waitFor();
  });

  it('has the table in sight beside the preview, and nothing out of reach at 400 px', () =>
    editor.inDefaultLook(async () => {
      await showRealRuns();
      await row('0000.txt').locator('.column-name').click();
      await expectPreviewed('0000.txt');
      const { page } = editor;
      const size = page.viewportSize();
      const outOfSight = (selector: string, edge: 'right' | 'bottom') =>
        panel()
          .locator(selector)
          .evaluateAll(
            (all, edge) =>
              all
                .filter((each) => each.getBoundingClientRect()[edge] > (edge === 'right' ? innerWidth : innerHeight))
                .map((each) => each.outerHTML),
            edge,
          );
      const width = () =>
        panel()
          .locator('body')
          .evaluate(() => innerWidth);
      try {
        await eventually(async () => assert.ok((await width()) < 700));
        for (const wanted of [await width(), 400]) {
          await page.setViewportSize({ ...size, width: size.width - 2 * ((await width()) - wanted) });
          await eventually(async () => {
            assert.ok(Math.abs((await width()) - wanted) < 15, `${await width()} px`);
            assert.deepEqual(await outOfSight('.cases tr, .case-detail', 'bottom'), []);
            assert.deepEqual(await outOfSight('main :is(button, select, td, dd, svg)', 'right'), []);
          });
        }
        await expectTexts('.cases th', ['Case', 'Verdict', 'Relative', 'Score', 'Best known']);
        await panel().getByLabel('Last column').selectOption('D');
        await press('D');
        await expectColumn('D', ['11', '7', '6', '5']);
        await panel().getByRole('combobox', { name: 'Runs' }).selectOption(older.id);
        await expectFigure('cases', /4 scored/);
      } finally {
        await page.setViewportSize(size);
      }
    }));

  it('compares two runs case by case, sorts, and keeps both across a reload', async () => {
    await showRealRuns();
    await panel().getByLabel('Compare with another run').selectOption(older.id);
    await press('Case');
    await expectColumn(
      'other',
      older.cases.map(({ score }) => grouped(score)),
    );
    const percent = 100 * (newer.cases[1].score / older.cases[1].score - 1);
    await expectColumn('change', ['0%', `+${percent.toFixed(1)}%`, '–', '–']);
    await press('D');
    await expectColumn('D', ['11', '7', '6', '5']);
    await editor.reload();
    await expectColumn('D', ['11', '7', '6', '5']);
    await row('0000.txt').locator('.column-name').click();
    await expectPreviewed('0000.txt');
    await press('vs other');
    await preview().locator('.figure-other', { hasText: 'Other run' }).waitFor();
  });

  it('names a run by its note, and shows how its code differs from the run before', async () => {
    await showRealRuns();
    await press('Edit Note…');
    await editor.answer('<b>more</b> rounds');
    await expectTexts('h1', ['<b>more</b> rounds']);
    await press('Code');
    await editor.tab('main.cpp: ').waitFor();
    await editor.page.locator('.monaco-diff-editor .modified .view-line', { hasText: '250' }).waitFor();
    await editor.page.locator('.monaco-diff-editor .view-line:visible', { hasText: '100' }).first().waitFor();
  });

  it('sorts all of 2,000 cases, and draws a page of them', async () => {
    await showRealRuns();
    const path = `.event-hall/runs/${newer.id}/run.jsonl`;
    const line = (index: number) => JSON.stringify({ type: 'case', ...newer.cases[0], name: `${index}.txt`, D: index });
    editor.write({
      [path]: [editor.read(path).split('\n')[0], ...Array.from({ length: 2000 }, (_, at) => line(at))].join('\n'),
    });
    await panel().getByText('1–100 of 2,000').waitFor();
    await press('Case');
    await press('D');
    await press('Next page');
    await expectColumn(
      'name',
      Array.from({ length: 100 }, (_, at) => `${1899 - at}.txt`),
    );
    await row('1899.txt').press('ArrowUp');
    await panel().locator('tr:focus', { hasText: '1900.txt' }).waitFor();
    await expectPreviewed('1900.txt');
  });

  it('reports a record that gets damaged, and shows the rest', async () => {
    await showRealRuns();
    editor.write({ [`.event-hall/runs/${newer.id}/run.jsonl`]: 'garbage' });
    await panel()
      .locator('.notice.damage', { hasText: `${newer.id}/run.jsonl:1` })
      .waitFor();
    await expectFigure('cases', /4 scored/);
  });

  it('deletes runs after asking, and then offers to remove their inputs', async () => {
    await showRealRuns();
    const remove = async (what: string, answer: string) => {
      await press('Delete…');
      await editor.pick(what);
      await confirm(answer);
    };
    await remove('This run', 'Cancel');
    await remove('All older runs (1)', 'Delete');
    await eventually(() => assert.deepEqual(readdirSync(editor.path('.event-hall/runs')), [newer.id]));
    await remove('This run', 'Delete');
    await panel().getByText('No runs yet').waitFor();
    await editor
      .notification('No run uses 4 of the kept inputs')
      .getByRole('button', { name: 'Remove Unused' })
      .click();
    await confirm('Remove');
    await eventually(() => assert.deepEqual(readdirSync(editor.path('.event-hall/inputs')), []));
  });

  it('sets the versions side by side, with the rounds folded and the figures of the program', async () => {
    const version = (K: string, scores: number[]) => {
      const run = runOf('', scores, { params: { K } });
      return { ...run, cases: run.cases.map((each) => ({ ...each, figures: { '<b>steps': 7 * each.D } })) };
    };
    await showMadeUp(version('1', [100, 400]), version('2', [25, 900]), runOf('', [50]));
    await expectTexts('.run-list li:visible strong', ['150', '200']);
    await expectTexts('.run-list summary', ['Runs of one case (1)']);
    await expectTexts('.cases th:last-child, .cases td:last-child', ['<b>steps', '105', '35']);
    await openTab('Plots');
    await panel().getByLabel('Vertical axis').selectOption('<b>steps');
    await panel().getByLabel('<b>steps against N.').waitFor();

    const best = (...scores: string[]) => scores.map((score) => `${score} the best`);
    await openTab('Versions');
    await panel().getByLabel('Columns').selectOption('D');
    await expectTexts('.version-name', ['K=1', 'K=2', 'Best on each case']);
    await expectTexts('.versions .best', best('400', '150', '25'));
    await panel().getByLabel('Add a run…').selectOption(idAt(2));
    await expectTexts('.versions .best', best('25', '25'));
    await press('Take K=2 · ./a.out out of the table');
    await expectTexts('.versions .best', best('50', '50'));
  });

  it('shows a place as soon as there are references', async () => {
    const problems = Array.from({ length: 10 }, (_, seed) => generate(BigInt(seed), { D: 5, N: 5 }));
    const text = [0, 1, 2, 3, 4]
      .map((k) => `${k} 0 ${k + 1} 1000\n`)
      .join('')
      .repeat(5);
    const scores = problems.map((problem) => reportOutput(problem, text).score);
    const cases = problems.map((problem, at) =>
      rated({ name: `${at}`, input: inputKey(problem), score: 50 * scores[at] }),
    );
    await showMadeUp(runOf('', [], { cases, caseCount: 10 }));
    await expectFigure('place', /–\s*needs the reference/);
    // Weak answers, as ten real references would take half a minute.
    const store = new Store(editor.folder);
    for (const [at, problem] of problems.entries())
      await keepReference(store, await keepInput(store, problem), { text, score: scores[at] });
    await expectFigure('place', /about \d{3}\w\w of 997/);
    await openTab('Plots');
    await panel()
      .locator('.features td.column-place', { hasText: /~\d{3}/ })
      .first()
      .waitFor();
    await panel().locator('.credit', { hasText: 'siman-man' }).waitFor();
  });
});
