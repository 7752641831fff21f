import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { faultsOf } from '../../core/comparison/faults';
import { profileOf } from '../../core/comparison/profile';
import type { Problem } from '../../core/problem';
import { formatNumber } from '../common/numbers';
import { wellFormedRooms, type Layout } from '../draw/layout';
import { AdviceList } from './AdviceList';

interface AdviceProps {
  readonly problem: Problem;
  readonly layout: Layout;
  readonly other: Layout;
  /** `side` is the answer that has the fault: 0 for `layout`, and 1 for `other`. */
  readonly onOpen: (day: number, side: number) => void;
}

function Reasons({ problem, layout, other, onOpen }: AdviceProps): JSX.Element {
  const [worse, better] = layout.score > other.score ? [layout, other] : [other, layout];
  const faults = useMemo(() => {
    const [own, rival] = [worse, better].map(({ days }) => profileOf(problem, days.map(wellFormedRooms)));
    return faultsOf(own, rival);
  }, [problem, worse, better]);
  if (worse.score === better.score) return <p>{l10n.t('Both cost the same.')}</p>;
  if (faults.length === 0) {
    return <p>{l10n.t('{0} costs more than {1}, but no one habit explains it.', worse.name, better.name)}</p>;
  }
  // An estimate has two digits, and rounding must not take it past either real score.
  const about = (score: number): string =>
    formatNumber(Math.min(worse.score, Math.max(better.score, Number(score.toPrecision(2)))));
  return (
    <>
      <p>{l10n.t('Why {0} costs more than {1}:', worse.name, better.name)}</p>
      <AdviceList
        items={faults.map((fault) => ({
          fault,
          worth: l10n.t('score about {0} if mended', about(fault.mendedScore)),
          onOpen: () => onOpen(fault.day, worse === layout ? 0 : 1),
        }))}
        note={l10n.t('Each score is an estimate, for matching the better answer in that habit alone.')}
      />
    </>
  );
}

/** Why one of two answers loses, by the rules that rank a run's habits. */
export function Advice(props: AdviceProps): JSX.Element {
  return (
    <div class="advice">
      {props.layout.valid && props.other.valid ? (
        <Reasons {...props} />
      ) : (
        <p class="muted">{l10n.t('Only two valid answers can be explained.')}</p>
      )}
    </div>
  );
}
