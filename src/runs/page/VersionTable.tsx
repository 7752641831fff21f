import close from '@vscode/codicons/src/icons/close.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { FEATURES } from '../rating/bands';
import type { RunListing } from '../rating/listing';
import {
  bestOfEachName,
  describeAgainstBest,
  describeVersions,
  formatVersionCell,
  versionWarnings,
  type VersionCell,
  type Versions,
} from '../rating/versions';
import { describeDifferences, featureName, formatWhole, runLabel, versionNames } from '../rating/wording';
import { Button } from '../../view/common/Button';
import { select, selectRun, useSaved } from './host';
import { RunSelect } from './RunList';
import { Select } from './Select';

interface Props {
  readonly versions: Versions;
  readonly listings: readonly RunListing[];
  readonly runId: string;
}

/** Four digits let six bands fit in a small window. The tooltip has them all. */
const SHORT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });

const cell = (each: VersionCell): JSX.Element => (
  <td class={each.isBest ? 'numeric best' : 'numeric'} title={formatVersionCell(each)}>
    {each.score && (each.score < 1e5 ? formatWhole(each.score) : SHORT.format(each.score).replace('K', 'k'))}
    {each.isBest && <span class="screen-reader-only"> {l10n.t('the best')}</span>}
    {each.failed > 0 && <div class="bad small">{l10n.t('{0} failed', each.failed)}</div>}
  </td>
);

export function VersionTable({ versions, listings, runId }: Props): JSX.Element {
  const [bandsOf, setBandsOf] = useSaved('bandsOf');
  const feature = FEATURES.find((each) => each === bandsOf) ?? 'freeArea';
  const { rows } = versions;
  const runs = rows.flatMap(({ id }) => listings.find((run) => run.id === id) ?? []);
  const ids = runs.map(({ id }) => id);
  const names = versionNames(runs);
  const others = listings.filter(({ id }) => !ids.includes(id));
  const filled = rows.map(({ bands }) => bands[feature].filter(({ count }) => count));
  const nameCell = (run: RunListing, name: string): JSX.Element => (
    <>
      <Button
        look="icon"
        icon={close}
        label={l10n.t('Take {0} out of the table', name)}
        disabled={ids.length < 2}
        onClick={() => select({ versionIds: ids.filter((id) => id !== run.id) })}
      />
      <button
        type="button"
        class="link ellipsis"
        title={runLabel(run)}
        onClick={() => selectRun(run.id, { versionIds: ids })}
      >
        {name}
      </button>
    </>
  );
  return (
    <section class="versions">
      <header>
        <Select
          label={l10n.t('Columns')}
          value={feature}
          choices={FEATURES.map((id) => ({ id, title: featureName(id) }))}
          onChange={setBandsOf}
        />
        {others.length > 0 && (
          <RunSelect
            key={ids.length}
            label={l10n.t('Add a run…')}
            none={l10n.t('Add a run…')}
            listings={others}
            onChange={(id) => select({ versionIds: [...ids, id] })}
          />
        )}
      </header>
      {[...versionWarnings(versions, runs), describeDifferences(runs, false)].filter(Boolean).map((warning) => (
        <p class="warned">{warning}</p>
      ))}
      <div class="scroller">
        <table class="table" aria-label={l10n.t('Versions')}>
          <thead>
            <tr>
              <th scope="col">{l10n.t('Version')}</th>
              <th scope="col">{l10n.t('Vs the best')}</th>
              <th scope="col" class="numeric">
                {l10n.t('Score')}
              </th>
              {filled[0].map(({ label, count }) => (
                <th scope="col" class="numeric">
                  {label}
                  <div class="small">{count === 1 ? l10n.t('1 case') : l10n.t('{0} cases', count)}</div>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={row.id} aria-current={row.id === runId || undefined}>
                <td>
                  <span class="version-name">{row.id ? nameCell(runs[at], names[at]) : bestOfEachName()}</span>
                </td>
                <td class={row.conclusion === 'worse' ? 'bad' : row.unfinished ? 'warned' : 'muted'}>
                  {describeAgainstBest(row, versions)}
                </td>
                {[row, ...filled[at]].map(cell)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="muted small">{describeVersions(versions)}</p>
    </section>
  );
}
