import * as l10n from '@vscode/l10n';
import { FEATURES } from '../../rating/bands';
import type { RatedRun } from '../../rating/types';
import {
  bestOfEachName,
  describeAgainstBest,
  describeVersions,
  formatVersionCell,
  type VersionCell,
  type Versions,
} from '../../rating/versions';
import { describeDifferences, featureName, versionNames } from '../../rating/wording';
import { visible } from '../../../core/text/display';
import { formatTable } from '../../../cli/terminal';

const marked = (cell: VersionCell): string => (cell.isBest ? '*' : '') + formatVersionCell(cell);

/** A block for each kind of band. The totals come last, as for one run. */
export function formatVersions(runs: readonly RatedRun[], versions: Versions): string {
  const { rows } = versions;
  if (!versions.inputs) return describeVersions(versions);
  const names = [...versionNames(runs).map(visible), bestOfEachName()];
  const blocks = FEATURES.map((feature) => {
    const filled = rows.map(({ bands }) => bands[feature].filter(({ count }) => count));
    const titles = [featureName(feature), ...filled[0].map(({ label, count }) => `${label} (${count})`)];
    return formatTable([titles, ...filled.map((bands, at) => [names[at], ...bands.map(marked)])], [0]);
  });
  const titles = [l10n.t('Version'), l10n.t('Score'), l10n.t('Vs the best'), l10n.t('Run')];
  const totals = rows.map((row, at) => [names[at], marked(row), describeAgainstBest(row), visible(row.id ?? '')]);
  const notes = [describeVersions(versions), l10n.t('* marks the best of a column.'), describeDifferences(runs, false)];
  return [...blocks, formatTable([titles, ...totals], [0, 2, 3]), notes.filter(Boolean).join('\n')].join('\n\n');
}
