// The commands and panels. This is a bundle of its own, read at the first command, which keeps activation short.
import type * as vscode from 'vscode';
import { openExample, solveExample } from './commands/example';
import { improve } from './commands/improve';
import { selectInput } from './commands/selectInput';
import { showPreview } from './commands/showPreview';
import { readCases, solve } from './commands/solve';
import { solveFor } from './commands/solveFor';
import { targetOf, targetsOf } from './commands/targets';
import { Previews } from './panels/preview/previews';
import { keepSolved } from './panels/runs/keepSolved';
import type { RunsView } from './panels/runs/runsView';
import { VIEW_TYPES } from './panels/viewTypes';
import type { Basics } from './services';
import { Outputs } from './solving/outputs';
import { SolveService } from './solving/solveService';
import { SolveToFiles } from './solving/solveToFiles';
import { useEditorLanguage } from './ui/useEditorLanguage';

export interface Features {
  /** By id, for each command in the manifest. */
  readonly commands: Record<string, (...args: never[]) => unknown>;
  /** By view type: takes over a panel that a window reload has left. */
  readonly restorers: Record<string, (panel: vscode.WebviewPanel, state: unknown) => void | Promise<void>>;
}

export function createFeatures(basics: Basics): Features {
  useEditorLanguage();
  const { context, documents, log } = basics;
  const solving = new SolveService(log);
  const services = { ...basics, solving };
  const solveToFiles = new SolveToFiles(solving, new Outputs(context.workspaceState, documents, log));
  const tools = { documents, solveToFiles, log };
  const previews = new Previews(services);
  context.subscriptions.push(
    solving,
    solving.onEvent((event) => keepSolved(event).catch((error: Error) => log.error(error))),
  );

  // What Solve does not need is imported at its first use.
  let runs: Promise<RunsView> | undefined;
  const runsView = (): Promise<RunsView> =>
    (runs ??= import('./panels/runs/runsView').then(({ RunsView }) => new RunsView(services)));

  return {
    commands: {
      'eventHall.solve': async (uri, selected) => solve(tools, await readCases(tools, targetsOf(uri, selected))),
      'eventHall.solveFor': async (uri, selected) => solveFor(tools, await readCases(tools, targetsOf(uri, selected))),
      'eventHall.improve': (uri) => improve(tools, targetOf(uri)),
      'eventHall.selectInput': (uri, input) => selectInput(documents, targetOf(uri), input),
      'eventHall.openExample': () => openExample(context, tools),
      'eventHall.solveExample': () => solveExample(context, tools),
      'eventHall.showPreview': (uri, options) => showPreview(previews, uri, options),
      'eventHall.compare': async (uri, otherUri, options) =>
        (await import('./commands/compare')).compare(services, previews, uri, otherUri, options),
      'eventHall.export': async (uri, options) =>
        (await import('./commands/export')).exportLayout(services, previews, uri, options),
      'eventHall.generate': async (uri) => (await import('./commands/generate/generateInputs')).generateInputs(uri),
      'eventHall.runAll': async (uri) =>
        (await import('./commands/runAll/runAll')).runAll(services, await runsView(), uri),
      'eventHall.showRuns': async (uri) => (await import('./commands/showRuns')).showRuns(await runsView(), uri),
    },
    restorers: {
      [VIEW_TYPES.preview]: (panel, state) => previews.restore(panel, state),
      [VIEW_TYPES.runs]: async (panel, state) => (await runsView()).restore(panel, state),
    },
  };
}
