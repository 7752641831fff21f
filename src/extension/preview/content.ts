import * as vscode from 'vscode';
import { describeOtherInput } from '../../core/files/outputRooms';
import type { Plan, Problem } from '../../core/problem';
import type { BestKnown } from '../../core/solving/bestKnown';
import { formatPlan } from '../../core/text/format';
import { reportOutput } from '../../core/report/output';
import { layoutOf, type Layout } from '../../view/draw/layout';
import type { Best, Content } from '../../view/preview/messages';
import { describePairing, inputName as nameOfInput } from '../documents/reasons';
import type { Solve } from '../services/solveService';
import { shortName } from '../ui/names';
import { knownAnswers, readReport, usersInputOf, type Loaded, type LoadedPair, type Readers } from './pair';
import type { OtherSource, PreviewSource } from './source';

/** What the yardstick knows about the pair's input. Nothing when it will find no answer. */
export type Known = BestKnown | 'searching' | undefined;

/** The best known answer, under a name that says where it comes from. */
async function bestOf({ records }: Readers, { inputUri }: LoadedPair, { score, isRefined }: BestKnown): Promise<Best> {
  const stored = ((await records?.answersTo(inputUri)) ?? []).filter((answer) => answer.score === score);
  const isStored = stored.length > 0 && !stored.some(({ isReference }) => isReference);
  const found = isRefined ? vscode.l10n.t('Solver’s answer') : vscode.l10n.t('Solver’s quick answer');
  return { score, isRefined, isStored, name: isStored ? vscode.l10n.t('Best stored answer') : found };
}

/** An answer that is in no file goes through the same report as one that is. */
const layoutOfPlan = (name: string, problem: Problem, plan: Plan): Layout =>
  layoutOf(name, reportOutput(problem, formatPlan(plan)));

/** The answer that the output is compared with, or the reason why it is not shown. */
async function otherLayout(readers: Readers, pair: LoadedPair, other: OtherSource): Promise<Layout | string> {
  // "Last time" and "Best known" go to another file with each run, so they are found by their names.
  const known = (await knownAnswers(readers, pair)).find(({ name }) => name === other.name);
  const uri = known?.uri ?? (other.uri ? vscode.Uri.parse(other.uri) : undefined);
  const name = other.name ?? (uri ? shortName(uri) : vscode.l10n.t('Bundled solver'));
  const text = other.text ?? '';
  const whyNot = uri
    ? !known && (await readers.documents.whyNotAnswer(uri, pair.inputUri))
    : describeOtherInput(pair.problem, text);
  if (whyNot) return vscode.l10n.t('Not compared. {0}', whyNot);
  const report = uri ? await readReport(pair.problem, uri) : reportOutput(pair.problem, text);
  return typeof report === 'string' ? report : layoutOf(name, report);
}

/** When a program has failed before it wrote anything, the cause says more than an empty hall does. */
function ownLayout({ output, record }: LoadedPair, source: PreviewSource): Layout | undefined {
  if (!output || (record?.failure && output.report.findings.some(({ code }) => code === 'empty-file')))
    return undefined;
  const name = output.uri.toString() === source.uri ? source.name : undefined;
  return layoutOf(name ?? shortName(output.uri), output.report);
}

/** What the webview is sent. `solve` is the latest solve of the pair's input. */
export async function contentOf(
  readers: Readers,
  loaded: Loaded,
  source: PreviewSource,
  known: Known,
  solve?: Solve,
): Promise<Content> {
  const { caption, failure, outdated, hasStderr } = loaded.record ?? {};
  const record = loaded.record && { caption, failure, outdated, hasStderr };
  if (loaded.kind !== 'pair') {
    const offer = loaded.doubt?.offer.title;
    return { kind: 'message', message: loaded.reason, unpaired: loaded.kind === 'unpaired', offer, record };
  }
  const { problem, output, isReadOnly } = loaded;
  const inputName = nameOfInput(usersInputOf(loaded));
  const progress = solve?.progress;
  if (solve?.answer && progress?.running) {
    const layout = layoutOfPlan(vscode.l10n.t('Best so far'), problem, solve.answer.plan);
    return { kind: 'hall', inputName, problem, layout, solve: progress, editable: false };
  }

  const best = typeof known === 'object' ? await bestOf(readers, loaded, known) : known;
  const bestLayout = (): Layout | undefined =>
    typeof known === 'object' && typeof best === 'object' ? layoutOfPlan(best.name, problem, known.plan) : undefined;
  const layout = output ? ownLayout(loaded, source) : bestLayout();
  const noBest = vscode.l10n.t('Not compared: this input has no best known answer.');
  const compared = async (other: OtherSource): Promise<Layout | string | undefined> =>
    !other.isBest ? otherLayout(readers, loaded, other) : known ? bestLayout() : noBest;
  const other = layout && source.other && (await compared(source.other));
  const lastSolve = layout && solve?.answer?.score === layout.score ? solve : undefined;
  // A curve that fell stays after the solve, for as long as it leads to what is shown.
  const ledHere = lastSolve && progress && progress.scores.length > 1;
  return {
    kind: 'hall',
    inputName,
    pairing: output?.pairedBy && describePairing({ inputUri: loaded.inputUri, pairedBy: output.pairedBy }),
    problem,
    unsolved: !output,
    layout,
    comparing: !!layout && !!source.other,
    best,
    other: typeof other === 'string' ? undefined : other,
    notice: loaded.notice ?? (typeof other === 'string' ? other : lastSolve?.warning),
    solve: ledHere || progress?.running ? progress : undefined,
    record,
    editable: !!output && !isReadOnly && !progress?.running,
  };
}
