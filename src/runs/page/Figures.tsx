import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { CaseChange, Comparison } from '../rating/comparison';
import { headline, type HeadlineFigure } from '../rating/headline';
import type { Summary } from '../rating/summary';
import type { RatedRun } from '../rating/types';
import { describeCaseChange, describeDifferences, placeCredit } from '../rating/wording';

interface FigureProps extends HeadlineFigure {
  readonly id: string;
  readonly tone?: string;
  readonly hint?: string;
}

function Figure({ id, title, value, note, tone, hint }: FigureProps): JSX.Element {
  return (
    <div class={`figure-${id}`} title={hint}>
      <dt class="muted">{title}</dt>
      <dd class={`value ${tone ?? ''}`}>{value}</dd>
      <dd class="note muted small">{note}</dd>
    </div>
  );
}

interface Props {
  readonly run: RatedRun;
  readonly summary: Summary;
  /** The run that `comparison` is with. */
  readonly baseline?: RatedRun;
  readonly comparison?: Comparison;
  /** The comparison is with the run before, as the user has chosen none. */
  readonly isPrevious: boolean;
  readonly onOpen: (change: CaseChange) => void;
}

export function Figures({ run, summary, baseline, comparison, isPrevious, onOpen }: Props): JSX.Element {
  const { cases, place, relative, change, time, score } = headline(run, summary, comparison, isPrevious);
  const anyFailed = summary.verdicts.scored < run.cases.length;
  const tone = comparison?.conclusion === 'better' ? 'good' : comparison?.conclusion === 'worse' ? 'bad' : undefined;
  return (
    <>
      <dl class="figures">
        <Figure id="score" {...score} />
        <Figure
          id="relative"
          {...relative}
          hint={l10n.t('The best known score divided by yours, as a mean over the cases. A failed case counts 0.')}
        />
        <Figure id="place" {...place} hint={placeCredit()} />
      </dl>
      <dl class="figures minor">
        <Figure id="cases" {...cases} tone={anyFailed ? 'bad' : undefined} />
        <Figure id="time" {...time} />
      </dl>
      {change && baseline && (
        <dl class="figures minor">
          <Figure id="change" {...change} tone={tone} />
          {comparison?.mostChanged.length ? (
            <div class="most-changed">
              <dt class="muted">{l10n.t('Changed most')}</dt>
              {comparison.mostChanged.map((each) => (
                <dd key={each.name}>
                  <button type="button" class="link" onClick={() => onOpen(each)}>
                    {describeCaseChange(each)}
                  </button>
                </dd>
              ))}
            </div>
          ) : null}
        </dl>
      )}
      {baseline && <p class="differences warned">{describeDifferences([run, baseline])}</p>}
    </>
  );
}
