import * as vscode from 'vscode';
import { groupDigits } from '../../core/text/display';
import { shortName } from '../ui/names';
import type { Conflict } from './outputs';

export interface Choice {
  readonly action: 'replace' | 'keepBoth';
  readonly forAll?: boolean;
}

interface Question {
  readonly conflict: Conflict;
  readonly newScore: number;
  /** Where Keep Both would write. Without it, Keep Both opens a new document. */
  readonly copy?: vscode.Uri;
  /** The conflicts that come after this one. */
  readonly later: readonly Conflict[];
}

function describeConflict({ why, uri }: Conflict): string {
  if (why === 'unsaved') return vscode.l10n.t('{0} has unsaved edits.', shortName(uri));
  if (why === 'better') return vscode.l10n.t('{0} already holds a better answer.', shortName(uri));
  return vscode.l10n.t('{0} holds something that Event Hall did not write.', shortName(uri));
}

function describeDetail({ conflict, newScore, copy, later }: Question): string {
  const none = conflict.answersOtherInput
    ? vscode.l10n.t('none, as it answers another input')
    : vscode.l10n.t('none, as it is invalid');
  const oldScore = conflict.score === undefined ? none : groupDigits(conflict.score);
  const lines = [
    vscode.l10n.t('Its score: {0}', oldScore),
    vscode.l10n.t('New score: {0}', groupDigits(newScore)),
    '',
    copy
      ? vscode.l10n.t('Lower is better. Keep Both writes the new answer to {0}.', shortName(copy))
      : vscode.l10n.t('Lower is better. Keep Both opens the new answer in a new document.'),
    vscode.l10n.t('After Replace, Undo or Recover an Answer… brings the old one back.'),
  ];
  if (later.length > 0) {
    const valuable = later.filter(({ why, isBetter }) => isBetter || why === 'unsaved').length;
    lines.push(
      vscode.l10n.t('Other outputs to decide on: {0}. Of those, better or unsaved: {1}.', later.length, valuable),
    );
  }
  return lines.join('\n');
}

/** Gives nothing when the question is cancelled. */
export async function askToReplace(question: Question): Promise<Choice | undefined> {
  // The first is the default, so it must be harmless when Enter is pressed by accident.
  const all: (vscode.MessageItem & Choice)[] = [
    { action: 'keepBoth', title: vscode.l10n.t('Keep Both') },
    { action: 'keepBoth', forAll: true, title: vscode.l10n.t('Keep Both for All') },
    { action: 'replace', title: vscode.l10n.t('Replace') },
    { action: 'replace', forAll: true, title: vscode.l10n.t('Replace All') },
  ];
  const items = all.filter(({ forAll }) => !forAll || question.later.length > 0);
  const options = { modal: true, detail: describeDetail(question) };
  return vscode.window.showWarningMessage(describeConflict(question.conflict), options, ...items);
}
