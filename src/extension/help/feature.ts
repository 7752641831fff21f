import * as vscode from 'vscode';
import type { Feature, Services } from '../services';
import { openExample, solveInSight } from './examples';
import { showManual } from './manual';

export const helpFeature = ({ context }: Services): Feature => ({
  commands: {
    'eventHall.getStarted': () =>
      vscode.commands.executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#start`),
    'eventHall.showManual': (page) => showManual(context, page),
    'eventHall.openExample': () => openExample(context),
    'eventHall.solveExample': async () => solveInSight(await openExample(context)),
  },
});
