import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { compareRuns } from '../rating/comparison';
import { summarise } from '../rating/summary';
import type { RatedRun } from '../rating/types';
import { Button } from '../../view/common/Button';
import { CaseDetail } from './CaseDetail';
import { CaseTable } from './CaseTable';
import { Figures } from './Figures';
import { HabitTable } from './HabitTable';
import { post, select, useSaved } from './host';
import { TABS, type HostMessage, type Rival, type Tab } from './messages';
import { ReferenceNotice } from './Notices';
import { Plots } from './Plots';
import { RunHeading } from './RunHeading';
import { VersionTable } from './VersionTable';

function Tabs({ tab }: { tab: Tab }): JSX.Element {
  const names: Record<Tab, string> = {
    cases: l10n.t('Cases'),
    plots: l10n.t('Plots'),
    habits: l10n.t('Habits'),
    versions: l10n.t('Versions'),
  };
  return (
    <nav class="tabs">
      {TABS.map((each) => (
        <Button
          key={each}
          look="quiet"
          label={names[each]}
          pressed={each === tab}
          onClick={() => select({ tab: each })}
        />
      ))}
    </nav>
  );
}

export function RunPage(props: HostMessage & { run: RatedRun }): JSX.Element {
  const { run, other, previous, listings, versions } = props;
  const { tab = 'cases' } = props.selection;
  const { cases } = run;
  const [caseName, setCaseName] = useSaved('caseName');
  const [chosenRival, setRival] = useState<Rival>('best');
  const summary = useMemo(() => summarise(run), [run]);
  const baseline = other ?? previous;
  const change = useMemo(() => baseline && compareRuns(cases, baseline.cases), [run, baseline]);
  const comparison = other && change;
  const selected = cases.find(({ name }) => name === caseName);

  const open = ({ name }: { name: string }, rival: Rival = other ? chosenRival : 'best', day?: number): void => {
    setCaseName(name);
    setRival(rival);
    post({ kind: 'preview', runId: run.id, name, rival, day });
  };

  return (
    <>
      <RunHeading run={run} other={other} previous={previous} listings={listings} />
      <Tabs tab={tab} />
      {tab === 'cases' && (
        <Figures
          run={run}
          summary={summary}
          baseline={baseline}
          comparison={change}
          isPrevious={!other}
          onOpen={(each) => open(each, 'other')}
        />
      )}
      {!versions && <ReferenceNotice run={run} computing={props.computingReference} />}
      {tab === 'cases' && <CaseTable cases={cases} comparison={comparison} selectedName={caseName} onOpen={open} />}
      {tab === 'plots' && (
        <Plots cases={cases} summary={summary} comparison={comparison} selected={selected} onOpen={open} />
      )}
      {tab === 'habits' && (
        <HabitTable
          habits={props.habits}
          isRunning={run.state === 'running'}
          onOpen={(worst) => open(worst, other ? 'other' : 'best', worst.day)}
        />
      )}
      {versions && <VersionTable versions={versions} listings={listings} runId={run.id} />}
      {selected && (tab === 'cases' || tab === 'plots') && (
        <CaseDetail
          chosen={selected}
          comparison={comparison}
          rival={chosenRival}
          hasStderr={props.withStderr.includes(selected.name)}
          onRival={(rival) => open(selected, rival)}
          onStderr={() => post({ kind: 'stderr', runId: run.id, name: selected.name })}
          onClose={() => setCaseName(undefined)}
        />
      )}
    </>
  );
}
