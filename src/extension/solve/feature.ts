import * as vscode from 'vscode';
import type { Feature, Services } from '../services';
import type { Previews } from '../preview/previews';
import { targetsOf } from '../ui/targets';
import { Backups } from './backups';
import { improve } from './improve';
import { Outputs } from './outputs';
import { offerKept, pickAndRecover } from './recover';
import { backupFolderOf } from '../services/settings';
import { ScoreList } from './scoreList';
import { readInputs, solve, solveFor } from './solve';
import { SolveToFiles } from './solveToFiles';
import { startByHand } from './startByHand';

export const solveFeature = (services: Services, previews: Previews): Feature => {
  const { context, documents, log, solving } = services;
  const backups = new Backups(backupFolderOf(context), log);
  const outputs = new Outputs(context, documents, log);
  const solveToFiles = new SolveToFiles(solving, outputs, backups, (inputUri) => previews.isShowing(inputUri));
  const scores = new ScoreList(documents, previews);
  context.subscriptions.push(scores);
  const tools = { ...services, previews, solveToFiles, backups, outputs, scores };
  void offerKept(tools);

  const filesOf = (clicked: unknown, selected: unknown): vscode.Uri[] => {
    const shown = clicked instanceof vscode.Uri ? undefined : previews.focused();
    return shown ? [shown.inputUri] : targetsOf(clicked, selected);
  };
  return {
    commands: {
      'eventHall.solve': async (uri, selected) => solve(tools, await readInputs(tools, filesOf(uri, selected))),
      'eventHall.solveFor': (uri, selected) => solveFor(tools, filesOf(uri, selected)),
      'eventHall.improve': async (uri, options) => {
        const target = await previews.target(uri, options);
        if (target) await improve(tools, target.pair);
      },
      'eventHall.startByHand': async (uri) => {
        const [input] = await readInputs(tools, filesOf(uri, undefined));
        if (input) await startByHand(tools, input);
      },
      'eventHall.closeScores': () => scores.close(),
      'eventHall.recoverAnswer': () => pickAndRecover(tools),
    },
  };
};
