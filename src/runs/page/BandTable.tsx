import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Feature } from '../rating/bands';
import { bandColumns } from '../rating/columns';
import type { BandChange } from '../rating/comparison';
import { weakestBand, type BandSummary } from '../rating/summary';
import { featureName } from '../rating/wording';
import { SortableTable } from '../../view/common/SortableTable';
import { figureColumn } from './caseColumns';

interface Props {
  readonly feature: Feature;
  readonly bands: readonly BandSummary[];
  readonly changes?: readonly BandChange[];
}

export function BandTable({ feature, bands, changes }: Props): JSX.Element {
  const weakest = weakestBand(bands);
  const name = (band: BandSummary): JSX.Element => (
    <>
      <span class="band-label">{band.label}</span>{' '}
      {band === weakest && <span class="weakest">{l10n.t('weakest')}</span>}
    </>
  );
  return (
    <SortableTable
      label={l10n.t('Mean relative score by {0}', featureName(feature))}
      columns={[{ id: 'band', title: l10n.t('Band'), cell: name }, ...bandColumns(bands, changes).map(figureColumn)]}
      rows={bands}
      rowKey={({ label }) => label}
      rowClass={({ count }) => (count ? undefined : 'muted')}
    />
  );
}
