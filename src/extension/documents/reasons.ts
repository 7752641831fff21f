import * as vscode from 'vscode';
import type { Finding } from '../../core/report/types';
import { shortName } from '../ui/names';

export const firstError = ({ findings }: { findings: readonly Finding[] }): Finding | undefined =>
  findings.find(({ severity }) => severity === 'error');

export const describeCause = (uri: vscode.Uri, cause: string): string => `${shortName(uri)}: ${cause}`;

export const describeFinding = (uri: vscode.Uri, { span, message }: Finding): string =>
  vscode.l10n.t('{0}, line {1}: {2}', shortName(uri), span.line + 1, message);

export const describeNoInput = (output: vscode.Uri): string =>
  vscode.l10n.t('{0} looks like an output, but its input was not found. Use Select Input File….', shortName(output));

export const describeBadInput = (output: vscode.Uri, why: string): string =>
  vscode.l10n.t('The input of {0} cannot be used. {1}', shortName(output), why);

export const describeNotOurs = (uri: vscode.Uri, error: Finding | undefined): string =>
  error
    ? vscode.l10n.t('{0} is not an Event Hall input. Line {1}: {2}', shortName(uri), error.span.line + 1, error.message)
    : vscode.l10n.t('{0} does not look like an Event Hall input or output.', shortName(uri));
