import type { Previews } from '../../extension/preview/previews';
import type { Feature, Services } from '../../extension/services';
import { VIEW_TYPES } from '../../extension/ui/viewTypes';
import { Activity } from './activity';
import { RunCases } from './cases';
import type { InputFolders } from './inputFolders';
import { keepSolved } from './keepSolved';
import type { RunsView } from './panel/runsView';
import { Runner } from './runner';
import { TestingView } from './testingView';

/** The Testing view exists only while the workspace has an input. */
function keepTestingView(runner: Runner): void {
  const { inputs, services } = runner;
  let view: TestingView | undefined;
  const update = (): void => {
    if (inputs.folders.length) return void (view ??= new TestingView(runner)).refresh();
    view?.dispose();
    view = undefined;
  };
  services.context.subscriptions.push(inputs.onDidChange(update), { dispose: () => view?.dispose() });
  update();
}

export const runsFeature =
  (inputs: InputFolders) =>
  (services: Services, previews: Previews): Feature => {
    const { context, log, solving } = services;
    const activity = new Activity(log);
    const cases = new RunCases(services, previews, activity);
    const solves = solving.onDidEnd((solve) => keepSolved(solve).catch((error: Error) => log.error(error)));
    context.subscriptions.push(cases, solves);

    // What Solve does not need is imported at its first use.
    let runs: Promise<RunsView> | undefined;
    const runsView = (): Promise<RunsView> =>
      (runs ??= import('./panel/runsView').then(({ RunsView }) => new RunsView(services, cases, activity)));
    const runner = new Runner(services, previews, cases, inputs, activity, runsView);
    keepTestingView(runner);

    return {
      commands: {
        'eventHall.runCase': async (uri) => (await import('./runCase')).runCase(runner, uri),
        'eventHall.runAll': async (uri) => (await import('./runAll')).runAll(runner, uri),
        'eventHall.sweep': async (uri) => (await import('./runAll')).sweep(runner, uri),
        'eventHall.showRuns': async (uri) => (await runsView()).showRuns(uri),
      },
      restorers: { [VIEW_TYPES.runs]: async (panel, state) => (await runsView()).restore(panel, state) },
    };
  };
