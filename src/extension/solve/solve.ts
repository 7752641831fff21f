import * as vscode from 'vscode';
import { parseDuration } from '../../core/solving/duration';
import { shortName } from '../ui/names';
import { commandAction, notify } from '../ui/notify';
import { readCase, type Refusal } from '../documents/readCase';
import { offerKept } from './recover';
import { SECONDS } from '../services/settings';
import { showLayout, showResults, type SolveTools } from './showResults';
import type { Job } from './solveToFiles';

let lastTypedTime = '30';

/** Returns the inputs among the files, and tells the user why the others are not inputs. */
export async function readInputs({ documents, log }: SolveTools, uris: readonly vscode.Uri[]): Promise<Job[]> {
  const inputs: Job[] = [];
  const refusals: Refusal[] = [];
  for (const uri of uris) {
    const read = await readCase(documents, uri);
    if ('reason' in read) refusals.push(read);
    else inputs.push(read);
  }
  for (const { reason } of refusals) log.warn(reason);
  if (uris.length === 0) {
    const example = commandAction(vscode.l10n.t('Open an Example'), 'eventHall.openExample');
    const start = commandAction(vscode.l10n.t('Get Started'), 'eventHall.getStarted');
    notify(
      'info',
      vscode.l10n.t('Open an Event Hall input first, or right-click one in the Explorer.'),
      example,
      start,
    );
  } else if (refusals.length === 1) {
    notify('error', refusals[0].reason, ...refusals[0].actions);
  } else if (refusals.length > 1) {
    const message = vscode.l10n.t('{0} files were skipped. {1}', refusals.length, refusals[0].reason);
    notify('error', message, { title: vscode.l10n.t('Show All Reasons'), run: () => log.show() });
  }
  return inputs;
}

/** Solve Event Hall. */
export async function solve(tools: SolveTools, jobs: readonly Job[], seconds?: number): Promise<void> {
  if (jobs.length === 1) await showLayout(tools, jobs[0].inputUri);
  await tools.solveToFiles.run(jobs, { seconds });
  await showResults(tools, jobs);
  await offerKept(tools, jobs);
}

/** Solve Event Hall For… An output stands for its input, which the question names. */
export async function solveFor(tools: SolveTools, uris: readonly vscode.Uri[]): Promise<void> {
  const analysis = uris.length === 1 ? await tools.documents.analyse(uris[0]) : undefined;
  const inputs = await readInputs(tools, analysis?.kind === 'output' ? [analysis.inputUri] : uris);
  if (inputs.length === 0) return;
  const typed = await vscode.window.showInputBox({
    title:
      inputs.length === 1
        ? vscode.l10n.t('Solve {0} For…', shortName(inputs[0].inputUri))
        : vscode.l10n.t('Solve Each of {0} Inputs For…', inputs.length),
    prompt: vscode.l10n.t(
      'Seconds, or a time such as 2m, 1m30s or 1:30. You can stop early and keep the best answer so far.',
    ),
    value: lastTypedTime,
    validateInput: validateTime,
  });
  if (typed === undefined) return;
  lastTypedTime = typed;
  await solve(tools, inputs, parseDuration(typed));
}

function validateTime(text: string): string | undefined {
  const seconds = parseDuration(text);
  if (seconds !== undefined && seconds >= SECONDS.min && seconds <= SECONDS.max) return undefined;
  return vscode.l10n.t('Give a time from {0} seconds to {1} hours.', SECONDS.min, SECONDS.max / 3600);
}
