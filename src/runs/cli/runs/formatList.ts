import { isRound, listingOf } from '../../rating/listing';
import { placeOf } from '../../rating/place';
import type { RatedRun } from '../../rating/types';
import {
  describeCommit,
  describeParams,
  formatRelative,
  formatWhole,
  NO_FIGURE,
  ordinal,
  placeCredit,
  solverName,
  stateName,
} from '../../rating/wording';
import { visible } from '../../../core/text/display';
import { formatTable } from '../../../cli/table';

/** The newest run is always listed, since `last` stands for it. */
export function formatList(runs: readonly RatedRun[], withRounds = false): string {
  if (!runs.length) return 'No runs are kept in this folder. Start one with: event-hall run in';
  const listed = runs
    .filter((run, index) => withRounds || index === 0 || !isRound(run))
    .map((run) => ({ ...listingOf(run), place: run.state === 'finished' && placeOf(run.cases, run.timeLimit)?.place }));
  const titles = [
    'Run',
    'Scored',
    'Score',
    'Vs reference',
    'Est. place',
    'State',
    'Folder',
    'Commit',
    'Solver',
    'Note',
  ];
  const rows = listed.map((run) =>
    [
      run.id,
      `${run.done - run.failed}/${run.caseCount}`,
      formatWhole(run.score),
      formatRelative(run.relative),
      run.place ? ordinal(run.place) : NO_FIGURE,
      stateName(run.state),
      run.folder,
      run.git ? describeCommit(run.git) : NO_FIGURE,
      `${describeParams(run)} ${solverName(run.command)}`.trim(),
      run.note ?? '',
    ].map(visible),
  );
  const folded = runs.length - listed.length;
  const parts = [
    formatTable([titles, ...rows], [0, 5, 6, 7, 8, 9]),
    folded && `Earlier runs of one case: ${folded}. Add --all to list them.`,
    listed.some(({ place }) => place) && placeCredit(),
  ];
  return parts.filter(Boolean).join('\n\n');
}
