// A run's case: its input, its answers, and what shows it. A case is known by the file of its output.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as vscode from 'vscode';
import { isPredecessor } from '../rating/comparison';
import { describeFailure, describeWarning } from '../rating/failures';
import { givesPlace } from '../rating/place';
import type { CaseRecord, Run } from '../rating/types';
import { formatScoreChange, formatSeconds, runLabel } from '../rating/wording';
import { decodeText } from '../../core/text/decode';
import { groupDigits } from '../../core/text/display';
import { knownAnswers, type KeptAnswer } from '../records/answers';
import { inputKey } from '../records/inputs';
import { Store } from '../records/store';
import { readStorePath } from '../records/storeLayout';
import type { Rival } from '../page/messages';
import type { Previews } from '../../extension/preview/previews';
import type { KnownAnswer, RunCase, RunRecords } from '../../extension/preview/records';
import type { Services } from '../../extension/services';
import type { Activity } from './activity';
import { sourcesOf } from './program/proposals';
import { originalInput, readCase, type StoredCase } from './recordedInputs';
import { Records } from './records';
import { workspaceOf } from './workspace';

const { file } = vscode.Uri;
const outputOf = ({ store, run, record }: StoredCase): vscode.Uri => file(store.outputPath(run.id, record.name));
const answerOf = (name: string, of: StoredCase): KnownAnswer => ({ name, uri: outputOf(of), score: of.record.score });

/** A run's case on an input. Among copies of that input, the one of this name. */
function caseOn({ cases }: Run, input: string, name?: string): CaseRecord | undefined {
  const copies = cases.filter((each) => each.input === input);
  return copies.find((each) => each.name === name) ?? copies.at(0);
}

function describeChange(score: number, before: number): string {
  if (score === before) return vscode.l10n.t('The same as last time');
  const change = formatScoreChange(score / before - 1);
  return score < before
    ? vscode.l10n.t('Better than last time: {0} from {1}', change, groupDigits(before))
    : vscode.l10n.t('Worse than last time: {0} from {1}', change, groupDigits(before));
}

export class RunCases implements RunRecords, vscode.Disposable {
  readonly records = new Records();
  readonly onDidChange = this.records.onDidChange;
  /** When each output was asked for. One that a reload has restored counts from the start of this window. */
  private readonly openedAt = new Map<string, number>();
  private readonly startedAt = Date.now();
  private stderr?: { readonly channel: vscode.OutputChannel; output: vscode.Uri; text?: string };
  private wishes = 0;

  constructor(
    private readonly services: Services,
    private readonly previews: Previews,
    private readonly activity: Activity,
  ) {
    previews.useRecords(this);
    this.onDidChange(() => this.followReruns().catch((error: Error) => services.log.error(error)));
  }

  /** The case of a run's output, or the newest one of a kept input or answer. */
  async find({ fsPath }: vscode.Uri): Promise<StoredCase | undefined> {
    const place = readStorePath(fsPath);
    if (!place || place.kind === 'record') return undefined;
    const store = new Store(place.workspace);
    return 'key' in place ? (await this.casesOn(store, place.key)).at(0) : readCase(store, place.runId, place.name);
  }

  originalInput = (found: StoredCase): Promise<vscode.Uri | undefined> => originalInput(this.services.documents, found);

  async caseOf(output: vscode.Uri): Promise<RunCase | 'deleted' | undefined> {
    if (readStorePath(output.fsPath)?.kind !== 'output') return undefined;
    const found = await this.find(output);
    if (!found) return 'deleted';
    const { store, run, record } = found;
    const all = await this.casesOn(store, record.input, record.name);
    const at = all.findIndex((each) => each.run.id === run.id);
    const before = all.slice(at + 1).find((each) => each.record.verdict === 'scored' && isPredecessor(each.run, run));
    const isScored = record.verdict === 'scored';
    const originalInputUri = await this.originalInput(found);
    const refusal = this.activity.refusalAfter(store.workspace, record.input, all[0]?.run);
    const caption = [
      !originalInputUri && vscode.l10n.t('An old copy of {0}', posix.join(run.folder, record.name)),
      isScored && before && describeChange(record.score, before.record.score),
      run.build &&
        (await sourcesOf(resolve(store.workspace, run.startedIn ?? ''), { build: run.build, run: run.command })).join(
          ', ',
        ),
      formatSeconds(record.seconds),
      describeWarning(record),
      runLabel(all[at]?.run ?? run),
    ];
    return {
      name: record.name,
      inputUri: file(store.inputPath(record.input)),
      originalInputUri,
      caption: caption.filter(Boolean).join(' · '),
      failure: isScored ? undefined : describeFailure(record),
      outdated: refusal && vscode.l10n.t('This is an older result. {0}', refusal),
      hasStderr: existsSync(store.stderrPath(run.id, record.name)),
      others: before && [answerOf(vscode.l10n.t('Last time'), before)],
    };
  }

  async answersTo(inputUri: vscode.Uri): Promise<KnownAnswer[]> {
    const store = new Store(readStorePath(inputUri.fsPath)?.workspace ?? workspaceOf(inputUri));
    // So that the first answer of a run on the command line arrives too.
    this.records.of(store.workspace);
    const input = existsSync(store.root) && (await this.services.documents.readInput(inputUri));
    if (!input || 'cause' in input || !input.problem) return [];
    const { best, reference } = knownAnswers(store, inputKey(input.problem));
    const asKnown = (name: string, { path, score }: KeptAnswer): KnownAnswer => ({ name, uri: file(path), score });
    return [
      best && asKnown(vscode.l10n.t('Best known'), best),
      // One that gives no place had no fixed work, and may be weak.
      reference && { ...asKnown(vscode.l10n.t('Reference'), reference), isReference: givesPlace(reference.solver) },
    ].flatMap((each) => each ?? []);
  }

  /** Puts a case in the preview, against `rival` if that is another answer. The focus stays where it is. */
  async show(
    shown: StoredCase,
    { other, rival, day }: { other?: Run; rival?: Rival; day?: number } = {},
  ): Promise<void> {
    const wish = ++this.wishes;
    const { store, record } = shown;
    const counterpart = rival === 'other' && other && caseOn(other, record.input, record.name);
    const hasScore = record.verdict === 'scored' || record.lateScore !== undefined;
    const [best] = rival && hasScore ? await this.answersTo(file(store.inputPath(record.input))) : [];
    const better = best?.score === record.score ? undefined : best;
    if (wish !== this.wishes) return;
    const compareWith =
      other && counterpart ? answerOf(vscode.l10n.t('Other run'), { store, run: other, record: counterpart }) : better;
    this.openedAt.set(outputOf(shown).toString(), Date.now());
    await Promise.all([
      this.previews.showCase(outputOf(shown), { compareWith, day }),
      this.printStderr(outputOf(shown)),
    ]);
  }

  /** In the Output panel, where it covers neither the source nor the preview. It then follows the case that is shown. */
  async showStderr(output: vscode.Uri): Promise<void> {
    this.stderr ??= { channel: vscode.window.createOutputChannel(vscode.l10n.t('Event Hall: Standard Error')), output };
    this.openedAt.set(output.toString(), Date.now());
    await this.printStderr(output);
    this.stderr.channel.show(true);
  }

  dispose(): void {
    this.records.dispose();
    this.stderr?.channel.dispose();
  }

  /** The newest first. */
  private async casesOn(store: Store, input: string, name?: string): Promise<StoredCase[]> {
    const runs = await this.records.of(store.workspace).list([input]);
    return runs.flatMap((run) => {
      const record = caseOn(run, input, name);
      return record ? { store, run, record } : [];
    });
  }

  /** The output of the newest run on the same input, if that run began after `output` was opened. */
  private async rerunOf(output: vscode.Uri): Promise<vscode.Uri | undefined> {
    const shown = await this.find(output);
    const [newest] = shown ? await this.casesOn(shown.store, shown.record.input, shown.record.name) : [];
    const openedAt = this.openedAt.get(output.toString()) ?? this.startedAt;
    const isRerun = newest && newest.run.id !== shown?.run.id && Date.parse(newest.run.started) > openedAt;
    return isRerun ? outputOf(newest) : undefined;
  }

  private async followReruns(): Promise<void> {
    for (const output of this.previews.shownCases()) {
      const rerun = await this.rerunOf(output);
      if (rerun) await this.previews.replaceCase(output, rerun);
    }
    const printed = this.stderr?.output;
    const rerun = printed && (await this.rerunOf(printed));
    if (printed && printed === this.stderr?.output) await this.printStderr(rerun ?? printed);
  }

  private async printStderr(output: vscode.Uri): Promise<void> {
    const { stderr } = this;
    if (!stderr) return;
    stderr.output = output;
    const found = await this.find(output);
    let text = vscode.l10n.t('This run has been deleted.');
    if (found) {
      const { store, run, record } = found;
      const written = await readFile(store.stderrPath(run.id, record.name)).then(
        (bytes) => decodeText(bytes).text,
        () => '',
      );
      const nothing = vscode.l10n.t('The program wrote nothing to standard error for {0}.', record.name);
      text = `[${record.name} · ${runLabel(run)}]\n${stripVTControlCharacters(written) || nothing}`;
    }
    // The same text again would lose the place to which the user has scrolled.
    if (stderr.output === output && text !== stderr.text) stderr.channel.replace((stderr.text = text));
  }
}
