// Get Started: the walkthrough, and what its buttons do. It stays in sight in the first column, with the example's text
// in the second and the preview in the third.
import * as vscode from 'vscode';
import { exists } from '../documents/files';
import { exampleUri } from './exampleFiles';
import { copyExample, solveInSight } from './examples';

/** Each has a copy of the input, so that the solver's answer does not replace the user's. */
type Author = 'yours' | 'solver';

const WIDTHS = { whole: [1], text: [0.5, 0.5], textAndPreview: [0.32, 0.23, 0.45] };

const run = vscode.commands.executeCommand;
const outputOf = (author: Author): vscode.Uri => exampleUri(`out/${author}.txt`);
const showText = (uri: vscode.Uri): Thenable<unknown> =>
  vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Two, preview: false });

async function makeColumns(widths: readonly number[]): Promise<void> {
  // The walkthrough opens in a tab that the next file would take.
  await run('workbench.action.keepEditor');
  await run('workbench.action.moveEditorToFirstGroup');
  if (vscode.window.tabGroups.all.length === widths.length) return;
  await run('vscode.setEditorLayout', { orientation: 0, groups: widths.map((size) => ({ size })) });
}

async function showInput(context: vscode.ExtensionContext, author: Author): Promise<vscode.Uri> {
  const uri = exampleUri(`in/${author}.txt`);
  await copyExample(context, 'tiny.txt', uri);
  await showText(uri);
  return uri;
}

/** A second click goes back to the answer that the user has begun. */
async function answerByHand(context: vscode.ExtensionContext): Promise<void> {
  if (!(await exists(outputOf('yours')))) return run('eventHall.startByHand', await showInput(context, 'yours'));
  await showText(outputOf('yours'));
  await run('eventHall.showPreview', outputOf('yours'), { view: 'hall', preserveFocus: true });
}

const letSolverTry = async (context: vscode.ExtensionContext): Promise<void> =>
  solveInSight(await showInput(context, 'solver'));

/** The user may have skipped the steps that make the two answers. */
async function compareTimelines(context: vscode.ExtensionContext): Promise<void> {
  if (!(await exists(outputOf('solver')))) await letSolverTry(context);
  await answerByHand(context);
  await run('eventHall.compare', outputOf('yours'), outputOf('solver'), { view: 'timeline' });
}

interface Step {
  readonly widths: readonly number[];
  readonly act: (context: vscode.ExtensionContext) => Thenable<unknown>;
}

const STEPS = new Map<unknown, Step>([
  ['bookings', { widths: WIDTHS.text, act: (context) => showInput(context, 'yours') }],
  ['byHand', { widths: WIDTHS.textAndPreview, act: answerByHand }],
  ['solver', { widths: WIDTHS.textAndPreview, act: letSolverTry }],
  ['timeline', { widths: WIDTHS.textAndPreview, act: compareTimelines }],
  ['example', { widths: WIDTHS.whole, act: () => run('eventHall.solveExample') }],
  ['manual', { widths: WIDTHS.whole, act: () => run('eventHall.showManual') }],
]);

/** Without the name of a step, it opens the walkthrough. */
export async function getStarted(context: vscode.ExtensionContext, name?: unknown): Promise<void> {
  const step = STEPS.get(name);
  if (!step) return run('workbench.action.openWalkthrough', `${context.extension.id}#start`);
  await makeColumns(step.widths);
  await step.act(context);
  // The manifest ticks the step by this.
  await run('setContext', 'eventHall.finishedStep', name);
}
