import type * as vscode from 'vscode';
import { otherInputThan, type Doubt } from '../../core/files/match';
import type { Problem } from '../../core/problem';
import type { InputReport, Report } from '../../core/report/types';
import { formatProblem } from '../../core/text/format';
import { isOldVersion, isSame, workingFileOf } from './files';
import type { FilePair, PairedBy, Pairs } from './pairs';
import {
  describeBadInput,
  describeCause,
  describeDoubt,
  describeFinding,
  describeNoInput,
  describeNotOurs,
  firstError,
  offerFor,
} from './reasons';
import type { FileText } from './reports';
import { pathOf, type Workspace } from './workspace';

/** The input that an output would have, if that were not a guess or the output did not seem to answer another. */
interface DoubtedInput {
  readonly kind: Doubt['kind'];
  readonly inputUri: vscode.Uri;
  /** The choice of an input that would settle it. */
  readonly offer: { readonly title: string; readonly inputUri: vscode.Uri };
}

/** What a file is, with the other half of its pair. Open text counts before what is on disk. */
export type Analysis =
  | {
      readonly kind: 'input';
      readonly uri: vscode.Uri;
      readonly input: InputReport;
      /** The paired output, if it exists. */
      readonly outputUri?: vscode.Uri;
    }
  /** It answers its input. Only this kind has a report, so no view can show the costs of a doubtful pair. */
  | {
      readonly kind: 'output';
      readonly uri: vscode.Uri;
      readonly inputUri: vscode.Uri;
      readonly pairedBy: PairedBy;
      readonly input: InputReport;
      readonly problem: Problem;
      readonly report: Report;
      /** The document version that the report describes; absent when the file was read from disk. */
      readonly version?: number;
    }
  /** It looks like an output, but its input is missing, has errors, or is in doubt. */
  | { readonly kind: 'unpaired'; readonly uri: vscode.Uri; readonly reason: string; readonly doubt?: DoubtedInput }
  /** Not ours, or unreadable. The reason names the file, the place and the cause. */
  | { readonly kind: 'other'; readonly uri: vscode.Uri; readonly reason: string };

export type InputAnalysis = Extract<Analysis, { kind: 'input' }>;
export type OutputAnalysis = Extract<Analysis, { kind: 'output' }>;
export type UnpairedAnalysis = Extract<Analysis, { kind: 'unpaired' }>;

/** An analysis, with what the store needs to keep it current. */
export interface Analysed {
  readonly analysis: Analysis;
  /** The pair that the file is a half of. */
  readonly pair?: FilePair;
  /** The other files that the result depends on, missing ones included. */
  readonly consulted: readonly vscode.Uri[];
}

/** Decides what a file is, by its content and its place. It changes nothing. */
export async function analyse(workspace: Workspace, pairs: Pairs, uri: vscode.Uri): Promise<Analysed> {
  const file = await workspace.read(uri);
  if ('cause' in file)
    return { analysis: { kind: 'other', uri, reason: describeCause(uri, file.cause) }, consulted: [] };
  const { pair, consulted } = await pairs.find(uri, file);
  if (pair) return { analysis: await analyseOutput(workspace, uri, file, pair), pair, consulted };
  const role = workspace.roleOf(uri, file);
  if (role === 'output') return { analysis: { kind: 'unpaired', uri, reason: describeNoInput(uri) }, consulted };
  if (role === 'input') return analyseInput(workspace, pairs, uri, file.asInput(await workspace.encodingOf(uri)));
  const analysis = {
    kind: 'other' as const,
    uri,
    // Parsing another's file is put off until someone asks why it is not ours.
    get reason() {
      return describeNotOurs(uri, firstError(file.asInput()));
    },
  };
  return { analysis, consulted };
}

/** An input's output is the first that exists, unless that answers another input. */
async function analyseInput(
  workspace: Workspace,
  pairs: Pairs,
  uri: vscode.Uri,
  input: InputReport,
): Promise<Analysed> {
  const consulted: vscode.Uri[] = [];
  for (const outputUri of isOldVersion(uri) ? [] : pairs.outputsOf(uri)) {
    consulted.push(outputUri);
    const file = await workspace.read(outputUri);
    const { pair } = 'cause' in file ? {} : await pairs.find(outputUri, file);
    const isOwn = 'cause' in file ? !file.missing : pair && isSame(pair.inputUri, uri);
    if (isOwn) return { analysis: { kind: 'input', uri, input, outputUri }, pair, consulted };
  }
  return { analysis: { kind: 'input', uri, input }, consulted };
}

async function analyseOutput(workspace: Workspace, uri: vscode.Uri, file: FileText, pair: FilePair): Promise<Analysis> {
  const { inputUri, pairedBy, doubt } = pair;
  const [input, encoding] = await Promise.all([workspace.readInput(inputUri), workspace.encodingOf(uri)]);
  if ('cause' in input || !input.problem) {
    const why = 'cause' in input ? describeCause(inputUri, input.cause) : describeFinding(inputUri, firstError(input)!);
    return { kind: 'unpaired', uri, reason: describeBadInput(uri, why) };
  }
  if (doubt) {
    const doubted = { kind: doubt.kind, inputUri, offer: offerFor(inputUri, doubt) };
    return { kind: 'unpaired', uri, reason: describeDoubt(uri, inputUri, doubt), doubt: doubted };
  }
  const { problem } = input;
  const report = file.asOutput(problem, encoding);
  return { kind: 'output', uri, inputUri, pairedBy, input, problem, report, version: file.open?.version };
}

/** Why a file answers another input than the given one. Nothing if it may well answer that, or either is unreadable. */
export async function whyNotAnswer(
  workspace: Workspace,
  { uri, ...own }: Analysis,
  inputUri: vscode.Uri,
): Promise<string | undefined> {
  const [file, input] = await Promise.all([workspace.read(uri), workspace.readInput(inputUri)]);
  if ('cause' in file || 'cause' in input || !input.problem) return undefined;
  if (own.kind === 'output' && formatProblem(own.problem) === formatProblem(input.problem)) return undefined;
  const working = workingFileOf(uri);
  const output = { path: pathOf(working), rooms: file.rooms, looksLikeOutput: file.role === 'output' };
  const other = await otherInputThan(input.problem, workspace.inputsAround(working), output);
  return other && describeDoubt(uri, inputUri, other);
}
