import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { describeDistance } from '../../../core/solving/bestKnown';
import { formatChange, formatNumber, signClass } from '../../common/numbers';
import { errorsCaption } from '../../draw/captions';
import { isUnfinished, type Layout } from '../../draw/layout';
import { inEditor } from '../host';
import type { Best, HallContent } from '../messages';
import { Link } from './Notices';

interface FigureProps {
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  readonly tone?: string;
  /** A series of the chart has its swatch, which serves as the chart's key. */
  readonly series?: boolean;
  readonly children: ComponentChildren;
}

export function Figure({ id, label, hint = label, tone, series, children }: FigureProps): JSX.Element {
  return (
    <div class={`figure figure-${id}`} title={hint}>
      <dt>
        {series && (
          <svg width="9" height="9" aria-hidden="true">
            <rect class={`series-${id}`} x="0.5" y="0.5" width="8" height="8" />
          </svg>
        )}
        {label}
      </dt>
      <dd class={tone}>{children}</dd>
    </div>
  );
}

function Score({ id, label, layout }: { id: string; label: string; layout: Layout }): JSX.Element {
  return (
    <Figure id={id} label={label} tone={layout.valid ? undefined : 'bad'}>
      {layout.valid ? formatNumber(layout.score) : errorsCaption(layout.errorCount)}
    </Figure>
  );
}

function scoreLabel({ solve, unsolved, record, other, best }: HallContent, layout: Layout): string {
  if (!layout.valid) return l10n.t('Invalid');
  if (solve?.running) return l10n.t('Solving… (lower is better)');
  if (record?.outdated) return l10n.t('Old score');
  if (other) return layout.name;
  if (unsolved) return l10n.t('{0}: score (lower is better)', layout.name);
  // Beside the best known there is no space to say more, and no need.
  return best ? l10n.t('Score') : l10n.t('Score (lower is better)');
}

/** How far a score is from the best known. A click compares the two. */
function Distance({ score, best }: { score: number; best: Best | 'searching' }): JSX.Element {
  const isKnown = best !== 'searching';
  const label = isKnown ? l10n.t('{0}: {1}', best.name, formatNumber(best.score)) : l10n.t('Best known');
  const distance = isKnown && describeDistance(score, best);
  const hint = l10n.t('Compare this answer with the best known');
  return (
    <Figure id="best" label={label} tone={distance ? undefined : 'muted'}>
      {!distance ? (
        l10n.t('Searching…')
      ) : inEditor ? (
        <Link action="compareWithBest" label={distance} hint={hint} />
      ) : (
        distance
      )}
    </Figure>
  );
}

/** The left of the header: the score, and what it is measured against. */
export function Figures({ content }: { readonly content: HallContent }): JSX.Element {
  const { layout, other, record, best, unsolved } = content;
  const { dayCount, bookingCount } = content.problem;
  if (record?.failure) return <Failure cause={record.failure} />;
  const difference = layout?.valid && other?.valid ? layout.score - other.score : undefined;
  return (
    <dl class={record?.outdated ? 'figures outdated' : 'figures'}>
      {layout?.next && isUnfinished(layout) && !other ? (
        <Figure id="score" label={l10n.t('Unfinished')} tone="muted">
          {l10n.t(
            '{0} of {1} rooms',
            formatNumber(layout.next.day * bookingCount + layout.next.booking),
            formatNumber(dayCount * bookingCount),
          )}
        </Figure>
      ) : layout ? (
        <Score id="score" label={scoreLabel(content, layout)} layout={layout} />
      ) : (
        <Figure id="score" label={l10n.t('Score (lower is better)')} tone="muted">
          {l10n.t('Not solved')}
        </Figure>
      )}
      {other ? (
        <>
          <Score id="other" label={other.name} layout={other} />
          <Figure id="difference" label={l10n.t('Difference')} tone={signClass(difference)}>
            {formatChange(difference)}
          </Figure>
        </>
      ) : (
        best && layout?.valid && !unsolved && <Distance score={layout.score} best={best} />
      )}
    </dl>
  );
}

export const Failure = ({ cause }: { readonly cause: string }): JSX.Element => (
  <p class="failure bad" role="alert">
    {cause}
  </p>
);
