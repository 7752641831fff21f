import * as vscode from 'vscode';
import { editsFor } from '../../core/fixes/editText';
import { formatPlan } from '../../core/text/format';
import { changesBetween } from '../../core/plan/planEdit';
import type { Plan } from '../../core/problem';
import { planOf } from '../../core/report/output';
import { tidy, type Tidied } from '../../core/savings/savings';
import { describeTidied } from '../../core/savings/wording';
import { inSlices } from '../../core/slices';
import type { Analysis, OutputAnalysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { isOldVersion, visibleEditorOf } from '../documents/files';
import { describeFinding, firstError } from '../documents/reasons';
import type { Services } from '../services';
import { editDocument, ReadOnlyError } from '../services/replace';
import { shortName } from '../ui/names';
import { commandAction, messageOf, notify, type Action } from '../ui/notify';
import { plainText } from '../ui/plainText';
import { goToFinding, rangeOf, targetOf } from '../ui/targets';

/** Most tidies end before a progress bar could be read. */
const PROGRESS_AFTER_MS = 1000;

/** Tidy This Output. `previewed` is the file of the preview that has the focus, if one has. */
export async function tidyOutput(services: Services, argument: unknown, previewed?: vscode.Uri): Promise<void> {
  const { documents } = services;
  // A button in the title of a preview passes the URI of the panel, which is no file.
  const isFile = argument instanceof vscode.Uri && argument.scheme !== 'webview-panel';
  const target = isFile ? argument : (previewed ?? targetOf(undefined));
  if (!target) return notify('info', vscode.l10n.t('Open an Event Hall output first.'));
  let output = await documents.analyse(target);
  if (output.kind === 'input' && output.outputUri) output = await documents.analyse(output.outputUri);
  if (output.kind !== 'output') return explainRefusal(output);

  const { uri, report } = output;
  const plan = planOf(report);
  if (!plan) {
    const error = firstError(report)!;
    const message = vscode.l10n.t('Only a valid output can be tidied. {0}', describeFinding(uri, error));
    return notify('error', message, goToFinding(uri, error));
  }

  const tidied = await tidyWithProgress(output, plan);
  if (!tidied) return;
  if (tidied.savings.length === 0) {
    const improve = commandAction(vscode.l10n.t('Improve This Output'), 'eventHall.improve', uri);
    return notify('info', describeTidied(tidied), ...(report.score > 1 ? [improve] : []));
  }
  const isReadOnly =
    isOldVersion(uri) || documents.isRecorded(uri) || vscode.workspace.fs.isWritableFileSystem(uri.scheme) === false;
  if (isReadOnly) return openAsCopy(documents, output, tidied);
  try {
    await rewrite(services, uri, plan, tidied);
  } catch (error) {
    if (error instanceof ReadOnlyError) return openAsCopy(documents, output, tidied);
    return notify('warning', vscode.l10n.t('{0} was not tidied. {1}', shortName(uri), messageOf(error)));
  }
  if (uri.toString() !== previewed?.toString() && !visibleEditorOf(uri)) await vscode.window.showTextDocument(uri);
  notify('info', vscode.l10n.t('{0} Save {1} to keep this, or undo it.', describeTidied(tidied), shortName(uri)));
}

async function tidyWithProgress({ uri, problem }: OutputAnalysis, plan: Plan): Promise<Tidied | undefined> {
  let token: vscode.CancellationToken | undefined;
  const tidying = inSlices(tidy(problem, plan), () => token?.isCancellationRequested === true);
  const title = plainText(vscode.l10n.t('Tidying {0}', shortName(uri)));
  const timer = setTimeout(() => {
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    void vscode.window.withProgress(options, (_, given) => ((token = given), tidying));
  }, PROGRESS_AFTER_MS);
  return tidying.finally(() => clearTimeout(timer));
}

/** One edit, which keeps the user's spacing. It is not made if the rooms or the bookings have changed meanwhile. */
async function rewrite({ context, documents }: Services, uri: vscode.Uri, plan: Plan, tidied: Tidied): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const { version } = document;
  const now = await documents.analyse(uri);
  const changes = plan.flatMap((rooms, day) => changesBetween(day, rooms, tidied.plan[day]));
  const isSame = now.kind === 'output' && now.report.score === tidied.before && document.version === version;
  const edits = isSame && editsFor(now, { changes, saved: tidied.before - tidied.after });
  if (!edits) throw new Error(vscode.l10n.t('It has changed meanwhile.'));
  const textEdits = edits.map(({ span, text }) => vscode.TextEdit.replace(rangeOf(span), text));
  await editDocument(context, document, textEdits, { inputUri: now.inputUri });
}

/** A run's record, an old version and a read-only file stay as they are. */
async function openAsCopy(documents: DocumentStore, { uri, inputUri }: OutputAnalysis, tidied: Tidied): Promise<void> {
  const copy = await vscode.workspace.openTextDocument({ content: formatPlan(tidied.plan), language: 'plaintext' });
  await documents.pair(copy.uri, inputUri);
  await vscode.window.showTextDocument(copy, vscode.window.visibleTextEditors[0]?.viewColumn);
  const message = vscode.l10n.t('{0} This is a copy, as {1} is read-only.', describeTidied(tidied), shortName(uri));
  notify('info', message);
}

const selectInputAction = (uri: vscode.Uri): Action =>
  commandAction(vscode.l10n.t('Select Input File…'), 'eventHall.selectInput', uri);

function explainRefusal(analysis: Exclude<Analysis, OutputAnalysis>): void {
  const { uri } = analysis;
  if (analysis.kind === 'input') {
    const solve = commandAction(vscode.l10n.t('Solve Event Hall'), 'eventHall.solve', uri);
    notify('info', vscode.l10n.t('{0} is an input, and has no output to tidy yet.', shortName(uri)), solve);
  } else notify('error', analysis.reason, ...(analysis.kind === 'unpaired' ? [selectInputAction(uri)] : []));
}
