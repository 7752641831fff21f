import { FEATURES } from '../../rating/bands';
import type { RatedRun } from '../../rating/types';
import {
  bestOfEachName,
  describeAgainstBest,
  describeVersions,
  formatVersionCell,
  versionWarnings,
  type VersionCell,
  type Versions,
} from '../../rating/versions';
import { describeDifferences, featureName, versionNames } from '../../rating/wording';
import { visible } from '../../../core/text/display';
import { formatTable } from '../../../cli/table';

const marked = (cell: VersionCell): string => (cell.isBest ? '*' : '') + formatVersionCell(cell);

/** A block for each kind of band. The totals come last, as for one run. */
export function formatVersions(runs: readonly RatedRun[], versions: Versions): string {
  const { rows } = versions;
  const names = [...versionNames(runs).map(visible), bestOfEachName()];
  const blocks = (versions.inputs ? FEATURES : []).map((feature) => {
    const filled = rows.map(({ bands }) => bands[feature].filter(({ count }) => count));
    const titles = [featureName(feature), ...filled[0].map(({ label, count }) => `${label} (${count})`)];
    return formatTable([titles, ...filled.map((bands, at) => [names[at], ...bands.map(marked)])], [0]);
  });
  const titles = ['Version', 'Score', 'Vs the best', 'Run'];
  const totals = rows.map((row, at) => [
    names[at],
    marked(row),
    describeAgainstBest(row, versions),
    visible(row.id ?? ''),
  ]);
  const notes = [
    describeVersions(versions),
    rows.some(({ isBest }) => isBest) && '* marks the best of a column.',
    describeDifferences(runs, false),
    ...versionWarnings(versions, runs).map(visible),
  ];
  return [...blocks, formatTable([titles, ...totals], [0, 2, 3]), notes.filter(Boolean).join('\n')].join('\n\n');
}
