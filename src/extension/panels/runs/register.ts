import * as vscode from 'vscode';
import type { Services } from '../../services';
import type { RunsView } from './runsView';

/** Only registers: the code behind each command is loaded at its first use, to keep activation short. */
export function registerRuns(services: Services): void {
  const { context } = services;
  let loading: Promise<RunsView> | undefined;
  const runsView = (): Promise<RunsView> =>
    (loading ??= import('./runsView').then(({ RunsView }) => new RunsView(services)));

  services.registerCommand('eventHall.generate', async (uri?: vscode.Uri) =>
    (await import('../../commands/generate/generateInputs')).generateInputs(uri),
  );
  services.registerCommand('eventHall.runAll', async (uri?: vscode.Uri) =>
    (await import('../../commands/runAll/runAll')).runAll(services, await runsView(), uri),
  );
  services.registerCommand('eventHall.showRuns', async (uri?: vscode.Uri) =>
    (await import('../../commands/showRuns')).showRuns(await runsView(), uri),
  );
  context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer('eventHall.runs', {
      deserializeWebviewPanel: async (panel, state: unknown) => (await runsView()).restore(panel, state),
    }),
    services.solving.onEvent((event) => {
      import('./keepSolved')
        .then(({ keepSolved }) => keepSolved(event))
        .catch((error: Error) => services.log.error(error));
    }),
  );
}
