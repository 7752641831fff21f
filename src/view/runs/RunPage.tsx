import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { FEATURES } from '../../core/runs/bands';
import { compareRuns } from '../../core/runs/comparison';
import { summarise } from '../../core/runs/summary';
import type { RatedCase, RatedRun } from '../../core/runs/types';
import { featureName } from '../../core/runs/wording';
import { BandTable } from './BandTable';
import { CaseDetail } from './CaseDetail';
import { CaseTable } from './CaseTable';
import { Figures } from './Figures';
import { post, useSaved } from './host';
import { Legend } from './Legend';
import type { CaseAction, HostMessage } from './messages';
import { ReferenceNotice } from './Notices';
import { Plot } from './Plot';
import { RunHeading } from './RunHeading';

export function RunPage({ run, other, listings, computingReference }: HostMessage & { run: RatedRun }): JSX.Element {
  const [caseName, setCaseName] = useSaved('caseName');
  const summary = useMemo(() => summarise(run.cases), [run]);
  const comparison = useMemo(() => other && compareRuns(run.cases, other.cases), [run, other]);
  const selected = run.cases.find(({ name }) => name === caseName);

  const act = ({ name }: RatedCase, action: CaseAction): void => {
    setCaseName(name);
    post({ kind: 'case', action, runId: run.id, name });
  };
  // A program that was late or crashed has left its reason, rather than a layout.
  const open = (each: RatedCase): void =>
    each.verdict === 'scored' || each.verdict === 'invalid' ? act(each, 'preview') : setCaseName(each.name);

  return (
    <>
      <RunHeading run={run} otherId={other?.id} listings={listings} />
      <Figures run={run} summary={summary} comparison={comparison} />
      {summary.withoutReference > 0 && run.state !== 'running' && (
        <ReferenceNotice runId={run.id} missing={summary.withoutReference} computing={computingReference} />
      )}
      <Legend />
      <div class={comparison ? 'features comparing' : 'features'}>
        {FEATURES.map((feature) => (
          <section key={feature}>
            <h3>{featureName(feature)}</h3>
            <Plot feature={feature} cases={run.cases} bands={summary.bands} selected={selected} onOpen={open} />
            <BandTable feature={feature} bands={summary.bands[feature]} changes={comparison?.bands[feature]} />
          </section>
        ))}
      </div>
      <CaseTable cases={run.cases} comparison={comparison} selectedName={caseName} onOpen={open} onAct={act} />
      {selected && selected.verdict !== 'scored' && (
        <CaseDetail failed={selected} onAct={act} onClose={() => setCaseName(undefined)} />
      )}
    </>
  );
}
