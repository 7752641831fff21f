import * as vscode from 'vscode';
import { formatPlan } from '../../core/text/format';
import { reportOutput } from '../../core/report/output';
import { layoutOf, type Layout } from '../../view/draw/layout';
import type { Content, HallContent } from '../../view/preview/messages';
import { describePairing, inputName as nameOfInput } from '../documents/reasons';
import type { Solve } from '../services/solveService';
import { shortName } from '../ui/names';
import { knownAnswers, readReport, usersInputOf, type Loaded, type LoadedPair, type Readers } from './pair';
import { hashOf, type OtherSource, type PreviewSource } from './source';

/** The answer that the output is compared with, or the reason why it is not shown. */
async function otherLayout(readers: Readers, pair: LoadedPair, other: OtherSource): Promise<Layout | string> {
  // "Last time" and "Best known" go to another file with each run, so they are found by their names.
  const known = (await knownAnswers(readers, pair)).find(({ name }) => name === other.name);
  const uri = known?.uri ?? (other.uri ? vscode.Uri.parse(other.uri) : undefined);
  const name = other.name ?? (uri ? shortName(uri) : vscode.l10n.t('Bundled solver'));
  const whyNot = uri && !known && (await readers.documents.whyNotAnswer(uri, pair.inputUri));
  if (whyNot) return vscode.l10n.t('Not compared. {0}', whyNot);
  if (!uri && other.inputHash && other.inputHash !== hashOf(pair.problem)) {
    return vscode.l10n.t('Not compared with {0}: that answer is for another input.', name);
  }
  const report = uri ? await readReport(pair.problem, uri) : reportOutput(pair.problem, other.text ?? '');
  return typeof report === 'string' ? report : layoutOf(name, report);
}

/** When a program has failed before it wrote anything, the cause says more than an empty hall does. */
function ownLayout({ output, record }: LoadedPair, source: PreviewSource): Layout | undefined {
  if (!output || (record?.failure && output.report.findings.some(({ code }) => code === 'empty-file')))
    return undefined;
  const name = output.uri.toString() === source.uri ? source.name : undefined;
  return layoutOf(name ?? shortName(output.uri), output.report);
}

/** The best answer so far goes through the same report as a file does. */
function solvingContent({ problem, answer, progress }: Solve, inputName: string): HallContent {
  const name = vscode.l10n.t('Best so far');
  const layout = answer && layoutOf(name, reportOutput(problem, formatPlan(answer.plan)));
  return { kind: 'hall', inputName, problem, layout, solve: progress, editable: false };
}

/** What the webview is sent. `solve` is the latest solve of the pair's input. */
export async function contentOf(
  readers: Readers,
  loaded: Loaded,
  source: PreviewSource,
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
  if (solve && progress?.running && (solve.answer || !output)) return solvingContent(solve, inputName);

  const [best] = output && !record ? [] : ((await readers.records?.answersTo(loaded.inputUri)) ?? []);
  const stored = !output && best && (await readReport(problem, best.uri));
  const layout = typeof stored === 'object' ? layoutOf(best.name, stored) : ownLayout(loaded, source);
  const other = layout && source.other && (await otherLayout(readers, loaded, source.other));
  // A curve that fell stays after the solve, for as long as it leads to what is shown.
  const ledHere = progress && progress.scores.length > 1 && solve.answer?.score === layout?.score;
  return {
    kind: 'hall',
    inputName,
    pairing: output?.pairedBy && describePairing({ inputUri: loaded.inputUri, pairedBy: output.pairedBy }),
    problem,
    unsolved: !output,
    layout,
    comparing: other !== undefined,
    bestKnown: record && best?.score,
    other: typeof other === 'string' ? undefined : other,
    notice: loaded.notice ?? (typeof other === 'string' ? other : undefined),
    solve: ledHere || progress?.running ? progress : undefined,
    record,
    editable: !!output && !isReadOnly && !progress?.running,
  };
}
