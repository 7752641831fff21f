import * as vscode from 'vscode';
import type { Doubt } from '../../core/files/match';
import type { Finding } from '../../core/report/types';
import { shortName } from '../ui/names';
import type { PairedBy } from './pairs';
import { uriOf } from './workspace';

export const firstError = ({ findings }: { findings: readonly Finding[] }): Finding | undefined =>
  findings.find(({ severity }) => severity === 'error');

export const describeCause = (uri: vscode.Uri, cause: string): string => `${shortName(uri)}: ${cause}`;

export const describeFinding = (uri: vscode.Uri, { span, message }: Finding): string =>
  vscode.l10n.t('{0}, line {1}: {2}', shortName(uri), span.line + 1, message);

/** An input's path in the workspace. `in/0000.txt` alone would not tell two contests or two tool folders apart. */
export const inputName = (uri: vscode.Uri): string =>
  vscode.workspace.getWorkspaceFolder(uri) ? vscode.workspace.asRelativePath(uri) : shortName(uri);

/** Such as `Input: tools/in/0042.txt (found by content)`. */
export function describePairing({ inputUri, pairedBy }: { inputUri: vscode.Uri; pairedBy: PairedBy }): string {
  const name = inputName(inputUri);
  if (pairedBy === 'content') return vscode.l10n.t('Input: {0} (found by content)', name);
  if (pairedBy === 'choice') return vscode.l10n.t('Input: {0} (chosen)', name);
  return vscode.l10n.t('Input: {0}', name);
}

export function describeDoubt(output: vscode.Uri, input: vscode.Uri, doubt: Doubt): string {
  const names = [shortName(output), inputName(input)];
  if (doubt.kind === 'guess') {
    return vscode.l10n.t(
      '{0} was rewritten. That it still answers {1} is only a guess, so no costs are shown.',
      ...names,
    );
  }
  return doubt.better
    ? vscode.l10n.t('{0} fits another input: it answers {2}, not {1}.', ...names, inputName(uriOf(doubt.better)))
    : vscode.l10n.t('{0} is not scored against {1}. {2}', ...names, doubt.reason ?? '');
}

/** The choice that would settle a doubt. */
export function offerFor(input: vscode.Uri, doubt: Doubt): { title: string; inputUri: vscode.Uri } {
  if (doubt.kind === 'guess') return { title: vscode.l10n.t('Use {0}', inputName(input)), inputUri: input };
  if (!doubt.better) return { title: vscode.l10n.t('Use {0} anyway', inputName(input)), inputUri: input };
  const inputUri = uriOf(doubt.better);
  return { title: vscode.l10n.t('Switch to {0}', inputName(inputUri)), inputUri };
}

export const describeNoInput = (output: vscode.Uri): string =>
  vscode.l10n.t('{0} looks like an output, but its input was not found. Use Select Input File….', shortName(output));

export const describeBadInput = (output: vscode.Uri, why: string): string =>
  vscode.l10n.t('The input of {0} cannot be used. {1}', shortName(output), why);

export const describeNotOurs = (uri: vscode.Uri, error: Finding | undefined): string =>
  error
    ? vscode.l10n.t('{0} is not an Event Hall input. Line {1}: {2}', shortName(uri), error.span.line + 1, error.message)
    : vscode.l10n.t('{0} does not look like an Event Hall input or output.', shortName(uri));
