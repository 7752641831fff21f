import type { DocumentStore } from '../documents/documentStore';
import type { Services } from '../services';
import { Outputs } from '../solving/outputs';
import type { SolveService } from '../solving/solveService';
import { SolveToFiles } from '../solving/solveToFiles';
import { openExample, solveExample } from './example';
import { improve } from './improve';
import { selectInput } from './selectInput';
import { readCases, solve } from './solve';
import { solveFor } from './solveFor';
import { targetOf, targetsOf } from './targets';

export function registerSolving(services: Services & { documents: DocumentStore; solving: SolveService }): void {
  const { context, documents, solving, log, registerCommand } = services;
  const solveToFiles = new SolveToFiles(solving, new Outputs(context.workspaceState, documents, log));
  const tools = { documents, solveToFiles, log };

  registerCommand('eventHall.solve', async (clicked, selected) =>
    solve(tools, await readCases(tools, targetsOf(clicked, selected))),
  );
  registerCommand('eventHall.solveFor', async (clicked, selected) =>
    solveFor(tools, await readCases(tools, targetsOf(clicked, selected))),
  );
  registerCommand('eventHall.openExample', () => openExample(context, tools));
  registerCommand('eventHall.solveExample', () => solveExample(context, tools));
  registerCommand('eventHall.improve', (uri) => improve(tools, targetOf(uri)));
  registerCommand('eventHall.selectInput', (uri, input) => selectInput(documents, targetOf(uri), input));
}
