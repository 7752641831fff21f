import diff from '@vscode/codicons/src/icons/diff.svg';
import edit from '@vscode/codicons/src/icons/edit.svg';
import exportIcon from '@vscode/codicons/src/icons/export.svg';
import play from '@vscode/codicons/src/icons/play.svg';
import trash from '@vscode/codicons/src/icons/trash.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { RunListing } from '../rating/listing';
import type { RunInfo } from '../rating/types';
import { describeCommit, formatStart, runName, solverName } from '../rating/wording';
import { Button } from '../../view/common/Button';
import { post, select, selectRun } from './host';
import type { RunAction } from './messages';
import { RunSelect } from './RunList';

interface Props {
  readonly run: RunInfo;
  readonly other?: RunInfo;
  readonly previous?: RunInfo;
  readonly listings: readonly RunListing[];
}

function whyNoDiff(run: RunInfo, other: RunInfo | undefined): string | undefined {
  if (!other) return l10n.t('Choose a run to compare with, to see how its code differs.');
  if (!run.source || !other.source) return l10n.t('One of the runs has no copy of its code.');
  return run.source.hash === other.source.hash ? l10n.t('The code of the two runs is the same.') : undefined;
}

function describeSetting(run: RunInfo): string {
  const parts = [
    run.note && solverName(run.command),
    run.git && describeCommit(run.git),
    l10n.t('{0} · {1}/ · limit {2} s · {3} at once', formatStart(run), run.folder, run.timeLimit, run.jobs),
    run.source?.omitted ? l10n.t('source files not copied: {0}', run.source.omitted) : '',
  ];
  return parts.filter(Boolean).join(' · ');
}

/** In a narrow panel a drop-down list takes the place of the title and of the list of runs. */
export function RunHeading({ run, other, previous, listings }: Props): JSX.Element {
  const act = (action: RunAction) => () => post({ kind: 'run', action, runId: run.id });
  const others = listings.filter(({ id }) => id !== run.id);
  return (
    <header class="run-heading">
      <div class="title">
        <h1 class="ellipsis wide-only" title={runName(run)}>
          {runName(run)}
        </h1>
        <span class="narrow-only run-select">
          <RunSelect label={l10n.t('Runs')} value={run.id} listings={listings} onChange={selectRun} />
        </span>
        <Button look="icon" icon={edit} label={l10n.t('Edit Note…')} onClick={act('editNote')} />
        <span class="narrow-only">
          <Button look="icon" icon={play} label={l10n.t('Run All Cases')} onClick={() => post({ kind: 'runAll' })} />
        </span>
      </div>
      <div class="actions">
        {others.length > 0 && (
          <>
            <RunSelect
              label={l10n.t('Compare with another run')}
              value={other?.id}
              none={other ? l10n.t('No comparison') : l10n.t('Compare with another run…')}
              listings={others}
              titleOf={(title) => l10n.t('vs {0}', title)}
              onChange={(id) => select({ otherId: id || undefined })}
            />
            <Button
              look="quiet"
              icon={diff}
              label={l10n.t('Code')}
              hint={l10n.t('Show how the code of the two runs differs')}
              disabledBecause={whyNoDiff(run, other ?? previous)}
              onClick={act('diffSource')}
            />
          </>
        )}
        <Button
          look="quiet"
          icon={exportIcon}
          label={l10n.t('CSV')}
          hint={l10n.t('Export the cases as CSV')}
          onClick={act('exportCsv')}
        />
        <Button look="icon" icon={trash} label={l10n.t('Delete…')} onClick={act('delete')} />
      </div>
      <p class="setting muted">{describeSetting(run)}</p>
    </header>
  );
}
