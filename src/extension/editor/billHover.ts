// The part of a room's hover that comes from the day's bill, in the preview's words. It is loaded at the first hover.
import * as vscode from 'vscode';
import type { Share } from '../../core/report/lineCosts';
import { groupDigits } from '../../core/text/display';
import { restCaption, wordsOf } from '../../view/draw/billWording';

const MOST_ITEMS = 4;

/** Paragraphs of Markdown on the changed partitions that a room pays for. */
export function explainPartitions(shares: readonly Share[]): string[] {
  const paid = shares.filter(({ item }) => item.kind !== 'shortfall');
  if (paid.length === 0) return [];
  const lines = paid.slice(0, MOST_ITEMS).map(({ item, cost }) => {
    const { title, detail, reason } = wordsOf(item);
    const own = `**${groupDigits(cost)}**`;
    const amount = cost === item.cost ? own : vscode.l10n.t('{0} out of {1}', own, groupDigits(item.cost));
    return `- ${amount}: ${title} (${detail})${reason ? `  \n  ${reason}` : ''}`;
  });
  if (paid.length > MOST_ITEMS) lines.push(`- ${restCaption(paid.length - MOST_ITEMS)}`);
  return [vscode.l10n.t('The rooms at a changed partition share its cost. This one pays:'), lines.join('\n')];
}
