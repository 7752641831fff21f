import * as vscode from 'vscode';
import { describeGain } from '../../core/solving/describeSolve';
import { planOf } from '../../core/report/output';
import { isSame, isUntitled, openDocumentOf } from '../documents/files';
import { describeFinding, firstError } from '../documents/reasons';
import { usersInputOf, type LoadedPair } from '../preview/pair';
import { shortName } from '../ui/names';
import { commandAction, notify } from '../ui/notify';
import { goToFinding } from '../ui/targets';
import { isWritable } from './outputs';
import { offerKept } from './recover';
import {
  announce,
  isPreviewed,
  isWritten,
  previewAction,
  showBeside,
  showLayout,
  type SolveTools,
} from './showResults';
import type { Job } from './solveToFiles';

/** Improve This Output. A run's record stays as it is, and the result goes to the input's usual output. */
export async function improve(tools: SolveTools, pair: LoadedPair): Promise<void> {
  const inputUri = usersInputOf(pair);
  if (!pair.output) {
    const solve = commandAction(vscode.l10n.t('Solve Event Hall'), 'eventHall.solve', inputUri);
    return notify(
      'info',
      vscode.l10n.t('{0} is an input, and has no output to improve yet.', shortName(inputUri)),
      solve,
    );
  }
  const { uri, report } = pair.output;
  const plan = planOf(report);
  if (!plan) {
    const error = firstError(report)!;
    const message = vscode.l10n.t('Only a valid output can be improved. {0}', describeFinding(uri, error));
    return notify('error', message, goToFinding(uri, error));
  }
  if (report.score === 1) return notify('info', describeGain(1, 1));

  const place = !pair.isReadOnly && (isWritable(tools.documents, uri) || isUntitled(uri)) ? uri : undefined;
  const document = place && openDocumentOf(place);
  const unsavedText = document?.isDirty ? document.getText() : undefined;
  const job: Job = { inputUri, problem: pair.problem, start: { plan, score: report.score }, place, unsavedText };
  if (place) await showLayout(tools, inputUri, place);
  await tools.solveToFiles.run([job], { title: vscode.l10n.t('Improving {0}', shortName(uri)) });
  if (!job.answer) return;
  const gain = describeGain(report.score, job.answer.score);
  if (job.answer.score >= report.score) return announce(job, gain, uri);
  if (!isWritten(job)) return offerKept(tools, [job]);
  const isInPlace = isSame(job.outputUri, job.place ?? uri);
  // The preview shows both scores, and a message would cover its bill.
  if (isInPlace && isPreviewed(tools, job)) return;
  if (!isInPlace) await showBeside(tools, job.place ?? job.inputUri, job.outputUri);
  const message = vscode.l10n.t('{0} The answer is in {1}.', gain, shortName(job.outputUri));
  announce(job, message, job.outputUri, previewAction(job.outputUri));
}
