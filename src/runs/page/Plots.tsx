import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { FEATURES } from '../rating/bands';
import { programColumns, scoreColumns, sizeColumns, timeColumn, type FigureColumn } from '../rating/columns';
import type { Comparison } from '../rating/comparison';
import type { Summary } from '../rating/summary';
import type { RatedCase } from '../rating/types';
import { featureName, placeCredit, verdictName } from '../rating/wording';
import { BandTable } from './BandTable';
import { Chart, CROSS } from './Chart';
import { useSaved } from './host';
import { PLOT_HEIGHT, plotGeometry } from './plotGeometry';
import { Select } from './Select';

interface Props {
  readonly cases: readonly RatedCase[];
  readonly summary: Summary;
  readonly comparison?: Comparison;
  readonly selected?: RatedCase;
  readonly onOpen: (each: RatedCase) => void;
}

function Key({ mark, path, text }: { mark: string; path: string; text: string }): JSX.Element {
  return (
    <span class="muted small">
      <svg width="14" height="10" aria-hidden="true">
        <path class={mark} d={path} />
      </svg>
      {text}
    </span>
  );
}

/** Where the run is strong or weak. The program's own figures can take either axis. */
export function Plots({ cases, summary, comparison, selected, onOpen }: Props): JSX.Element {
  const [yId, setYId] = useSaved('yAxis');
  const [xId, setXId] = useSaved('xAxis');
  const [score, relative] = scoreColumns();
  const figures = programColumns(cases);
  const heights = [...(summary.measured ? [relative] : []), score, timeColumn(), ...figures];
  const y = heights.find(({ id }) => id === yId) ?? heights[0];
  const ownX = figures.find(({ id }) => id === xId) ?? figures.find((each) => each !== y) ?? figures.at(0);
  const bands = y.id === 'relative' ? summary.bands : undefined;
  const plot = (x: FigureColumn): JSX.Element => (
    <Chart
      label={l10n.t('{0} against {1}. The table of cases holds the same figures.', y.title, x.title)}
      height={PLOT_HEIGHT}
      draw={(width) => plotGeometry(x, y, cases, bands, width)}
      selected={selected}
      describe={(each) => `${each.name} · ${each.verdict === 'scored' ? y.text(each) : verdictName(each.verdict)}`}
      onOpen={onOpen}
    />
  );
  return (
    <div class="scroller">
      <header class="legend">
        <Select label={l10n.t('Vertical axis')} value={y.id} choices={heights} onChange={setYId} />
        <Key mark="dots" path="M7 5h0" text={l10n.t('case')} />
        <Key mark="crosses" path={`M7 5${CROSS}`} text={l10n.t('failed case')} />
        {bands && <Key mark="line" path="M0 5h13" text={l10n.t('mean of a band')} />}
      </header>
      <div class={comparison ? 'features comparing' : 'features'}>
        {FEATURES.map((feature, at) => (
          <section key={feature}>
            <h3>{featureName(feature)}</h3>
            {plot(sizeColumns()[at])}
            {(summary.measured ?? comparison) && (
              <BandTable feature={feature} bands={summary.bands[feature]} changes={comparison?.bands[feature]} />
            )}
          </section>
        ))}
        {ownX && (
          <section>
            <Select label={l10n.t('Horizontal axis')} value={ownX.id} choices={figures} onChange={setXId} />
            {plot(ownX)}
          </section>
        )}
      </div>
      <p class="credit muted small">{summary.place && placeCredit()}</p>
    </div>
  );
}
