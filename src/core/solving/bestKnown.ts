import * as l10n from '@vscode/l10n';
import type { Plan } from '../problem';
import { groupDigits } from '../text/display';

/** The best answer that we know to an input. */
export interface BestKnown {
  readonly plan: Plan;
  readonly score: number;
  /** The solver has searched with its full strength. Until then, the best answer may be much better than this one. */
  readonly isRefined: boolean;
}

/** Such as "3.4× the best known". Nothing while a quick answer is all that we have, and the score is about as good. */
export function describeDistance(score: number, best: Omit<BestKnown, 'plan'>): string | undefined {
  const ratio = score / best.score;
  if (ratio < 1.01) {
    if (!best.isRefined) return undefined;
    return ratio <= 1 ? l10n.t('The best known') : l10n.t('Within 1% of the best known');
  }
  const decimals = ratio < 1.1 ? 2 : ratio < 10 ? 1 : 0;
  // A lower bound is rounded down, so that it stays true.
  const rounded = (best.isRefined ? Math.round : Math.floor)((score * 10 ** decimals) / best.score) / 10 ** decimals;
  const times = rounded < 10 ? rounded.toFixed(decimals) : groupDigits(rounded);
  return best.isRefined ? l10n.t('{0}× the best known', times) : l10n.t('At least {0}× the best known', times);
}
