import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Problem } from '../../../core/problem';
import { formatNumber } from '../../common/numbers';
import { isUnfinished, type Layout } from '../../draw/layout';
import type { HallContent } from '../messages';
import type { Bills } from '../useBills';
import type { ViewProps } from '../viewState';
import { Bill } from './Bill';
import { FindingList } from './FindingList';
import { Totals } from './Totals';

interface DetailsProps extends ViewProps {
  readonly content: HallContent;
  /** The answer whose tab is open. */
  readonly layout: Layout;
  readonly bills: Bills;
}

const describeNext = ({ areas }: Problem, { day, booking }: NonNullable<Layout['next']>): string =>
  l10n.t(
    'The next line is for day {0}, booking {1}, which needs {2}.',
    day,
    booking,
    formatNumber(areas[day][booking]),
  );

/** The list that goes with the hall: the day's bill if it is valid, the output's problems, and the totals. */
export function Details({ content, layout, bills, view: { day }, update }: DetailsProps): JSX.Element {
  const { next } = layout;
  const isOwn = layout === content.layout;
  const items = isOwn ? bills.own : bills.other;
  const totals = useMemo(() => <Totals {...{ content, layout }} />, [content, layout]);
  return (
    <section class="details" tabIndex={-1}>
      {next && !items && <p class="next-room">{describeNext(content.problem, next)}</p>}
      {items && <Bill {...{ layout, day, items, bills }} />}
      {!isUnfinished(layout) && <FindingList {...{ layout, isOwn, update }} />}
      {totals}
    </section>
  );
}
