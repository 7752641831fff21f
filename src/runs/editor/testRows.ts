// The rows of the Testing view. A row shows the newest record of its input. An item's id is the path of its file or folder.
import { basename, dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import { describeFailure, describeWarning } from '../rating/failures';
import type { CaseRecord, Run } from '../rating/types';
import { describeParams, solverName, verdictName } from '../rating/wording';
import { groupDigits } from '../../core/text/display';
import type { CaseList } from '../cases';
import type { Version } from '../events';
import { folderName } from '../../extension/ui/names';
import { plainText } from '../../extension/ui/plainText';
import type { Activity } from './activity';
import type { Records } from './records';
import { workspaceOf } from './workspace';

/** A row's icon and its text, which change only together. */
interface Result {
  readonly state: 'passed' | 'failed' | 'errored' | 'skipped';
  readonly text: string;
  readonly details?: string;
  readonly milliseconds?: number;
}

interface Row {
  readonly item: vscode.TestItem;
  /** The key of its content, unless the input is broken. */
  input?: string;
  /** The result that VS Code has, as JSON. It is empty while the row waits for a new one. */
  shown?: string;
  /** The run under way that this row is part of. */
  testRun?: vscode.TestRun;
}

type Files = Pick<CaseList, 'cases' | 'broken'>;

const errored = (text: string): Result => ({ state: 'errored', text, details: text });

function resultOf(record: CaseRecord, run: Version): Result {
  const version = run.command.length ? describeParams(run) : solverName(run.command);
  const isScored = record.verdict === 'scored';
  const text = isScored ? groupDigits(record.score) : `${verdictName(record.verdict)}: ${describeFailure(record)}`;
  return {
    state: isScored ? 'passed' : 'failed',
    text: version ? `${text} (${version})` : text,
    details: [text, describeWarning(record), record.stderr].filter(Boolean).join('\n'),
    milliseconds: 1000 * record.seconds,
  };
}

function show(row: Row, testRun: vscode.TestRun, result: Result): void {
  const { item } = row;
  const { state, text, details = text, milliseconds } = result;
  row.shown = JSON.stringify(result);
  item.description = plainText(text);
  // Test output is a terminal, in which a program's control characters would act.
  const lines = `${basename(item.id)}: ${details}\n`.replace(/[^\P{Cc}\n\t]/gu, '').replaceAll('\n', '\r\n');
  testRun.appendOutput(lines, undefined, item);
  if (state === 'skipped') testRun.skipped(item);
  else if (state === 'passed') testRun.passed(item, milliseconds);
  else testRun[state](item, new vscode.TestMessage(details), milliseconds);
}

export class TestRows {
  private readonly rows = new Map<string, Row>();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly records: Records,
    private readonly activity: Activity,
    private readonly createTestRun: (items: vscode.TestItem[]) => vscode.TestRun,
  ) {}

  has = (path: string): boolean => this.rows.has(path);

  /** Makes the rows those of these lists. */
  replace(lists: readonly CaseList[]): void {
    const kept = new Set(lists.flatMap((list) => this.add(list)));
    for (const [path, row] of this.rows) {
      if (kept.has(row)) continue;
      const folder = row.item.parent;
      this.rows.delete(path);
      folder?.children.delete(path);
      if (folder?.children.size === 0) this.controller.items.delete(folder.id);
    }
  }

  /** Marks the rows as waiting, unless they are in a run already. */
  begin(list: Files, createTestRun: typeof this.createTestRun): void {
    const rows = this.add(list);
    if (rows[0]?.testRun) return;
    const testRun = createTestRun(rows.map(({ item }) => item));
    for (const row of rows) {
      Object.assign(row, { testRun, shown: row.shown && '' });
      row.item.description = undefined;
      testRun.enqueued(row.item);
    }
  }

  started(path: string): void {
    const row = this.rows.get(path);
    row?.testRun?.started(row.item);
  }

  ended(path: string, record: CaseRecord, run: Version): void {
    const row = this.rows.get(path);
    if (row?.testRun) show(row, row.testRun, resultOf(record, run));
  }

  /**
   * Brings the rows up to date that are in no run, or else those of a run that has ended. VS Code takes results only
   * as part of a run, and Rerun Failed forgets a failure that the last run has not repeated.
   */
  async update(ending?: vscode.TestRun): Promise<void> {
    const rows = [...this.rows.values()].filter(({ testRun }) => testRun === ending);
    for (const row of rows) row.testRun = undefined;
    const changed = [...(await this.resultsOf(rows))].filter(([row, result]) => row.shown !== JSON.stringify(result));
    if (!changed.length) return;
    const testRun = ending ?? this.createTestRun(changed.map(([{ item }]) => item));
    for (const [row, result] of changed) show(row, testRun, result);
    if (!ending) testRun.end();
  }

  private add({ cases, broken }: Files): Row[] {
    const itemIn = (items: vscode.TestItemCollection, path: string, label: string): vscode.TestItem => {
      if (!items.get(path)) items.add(this.controller.createTestItem(path, plainText(label), vscode.Uri.file(path)));
      return items.get(path)!;
    };
    return [...cases, ...broken].map((file) => {
      const { path } = file;
      const folder = itemIn(this.controller.items, dirname(path), folderName(vscode.Uri.file(dirname(path))));
      const row = this.rows.get(path) ?? { item: itemIn(folder.children, path, basename(path)) };
      this.rows.set(path, row);
      row.input = 'input' in file ? file.input : undefined;
      row.item.error = 'message' in file ? file.message : undefined;
      return row;
    });
  }

  /** A row that has never had a result gets none. */
  private async resultsOf(rows: readonly Row[]): Promise<Map<Row, Result>> {
    const results = new Map<Row, Result>();
    const noResult: Result = { state: 'skipped', text: vscode.l10n.t('not run') };
    for (const folder of new Set(rows.map(({ item }) => item.parent))) {
      if (!folder?.uri) continue;
      const workspace = workspaceOf(folder.uri);
      const wanted = new Map(
        rows.filter(({ item }) => item.parent === folder).map((row) => [basename(row.item.id), row]),
      );
      const settle = (row: Row, result?: Result, run?: Run): void => {
        const refusal = row.input && this.activity.refusalAfter(workspace, row.input, run);
        const error = row.input ? refusal : (row.item.error as string);
        if (error || result) results.set(row, error ? errored(error) : result!);
      };
      const reader = this.records.of(workspace);
      for (const run of await reader.list()) {
        if (run.state === 'running' || resolve(workspace, run.folder) !== folder.id) continue;
        const named = run.cases.filter(({ name }) => wanted.has(name));
        // An input that was replaced must lose the icon that VS Code remembers from an earlier window.
        for (const { name } of named) wanted.get(name)!.shown ??= '';
        const cases = named.filter(({ name, input }) => wanted.get(name)!.input === input);
        // Only a run that has something to show is read in full.
        for (const record of cases.length ? reader.inFull({ ...run, cases }).cases : []) {
          settle(wanted.get(record.name)!, resultOf(record, run), run);
          wanted.delete(record.name);
        }
        if (!wanted.size) break;
      }
      for (const row of wanted.values()) settle(row, row.shown === undefined ? undefined : noResult);
    }
    return results;
  }
}
