import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Comparison } from '../../core/runs/comparison';
import type { Summary } from '../../core/runs/summary';
import type { RatedRun } from '../../core/runs/types';
import {
  describeComparison,
  describeVerdicts,
  formatPoints,
  formatRelative,
  formatSeconds,
  stateName,
} from '../../core/runs/wording';
import { formatNumber } from '../common/numbers';

export const toneOf = (gain: number | undefined): string | undefined =>
  gain ? (gain > 0 ? 'good' : 'bad') : undefined;

function Figure(props: { title: string; value: string; note: string; tone?: string }): JSX.Element {
  return (
    <div>
      <dt class="muted">{props.title}</dt>
      <dd class={`value ${props.tone ?? ''}`}>{props.value}</dd>
      <dd class="muted small">{props.note}</dd>
    </div>
  );
}

export function Figures({
  run,
  summary,
  comparison,
}: {
  run: RatedRun;
  summary: Summary;
  comparison?: Comparison;
}): JSX.Element {
  const { scored } = summary.verdicts;
  const verdicts = describeVerdicts(summary.verdicts);
  return (
    <dl class="figures">
      <Figure
        title={l10n.t('Mean relative score')}
        value={formatRelative(summary.meanRelative)}
        note={l10n.t('100% is the best known')}
      />
      {comparison && (
        <Figure
          title={l10n.t('Vs the other run')}
          value={
            comparison.meanChange === undefined
              ? formatPoints(undefined)
              : l10n.t('{0} points', formatPoints(comparison.meanChange))
          }
          tone={toneOf(comparison.meanChange)}
          note={describeComparison(comparison)}
        />
      )}
      <Figure
        title={l10n.t('Cases scored')}
        value={`${formatNumber(scored)} / ${formatNumber(run.caseCount)}`}
        tone={scored < run.cases.length ? 'bad' : undefined}
        note={run.state === 'finished' ? verdicts : l10n.t('{0}: {1}', stateName(run.state), verdicts)}
      />
      <Figure title={l10n.t('Mean score')} value={formatNumber(summary.meanScore)} note={l10n.t('lower is better')} />
      <Figure
        title={l10n.t('Longest time')}
        value={formatSeconds(summary.longestSeconds)}
        note={l10n.t('of {0} s', run.timeLimit)}
      />
    </dl>
  );
}
