// Puts the features together. Each has a folder, whose `feature.ts` lists its commands and panels.
import type { Host } from '../threads/host';
import { selectInput } from './editor/selectInput';
import { helpFeature } from './help/feature';
import { previewFeature } from './preview/feature';
import { Previews } from './preview/previews';
import { savingsFeature } from './savings/feature';
import type { Feature, Services, StartupServices } from './services';
import { solveFeature } from './solve/feature';
import { SolveService } from './services/solveService';
import { targetOf } from './ui/targets';
import { useEditorLanguage } from './ui/useEditorLanguage';
import { DistanceItem } from './yardstick/statusItem';
import { followStoredAnswers } from './yardstick/storedAnswers';
import { Yardstick } from './yardstick/yardstick';

const filesFeature = ({ context, documents }: Services): Feature => ({
  commands: {
    'eventHall.selectInput': (uri, input) => selectInput(documents, targetOf(uri), input),
    'eventHall.generate': async (uri) => (await import('./generate/generateInputs')).generateInputs(uri, context),
  },
});

/** Only the runs differ between Node and a browser, as they start programs. */
export function createFeatures(
  startup: StartupServices,
  host: Host,
  runsFeature: (services: Services, previews: Previews) => Feature,
): Required<Feature> {
  useEditorLanguage();
  const { context, documents, log } = startup;
  const yardstick = new Yardstick(host, log);
  const solving = new SolveService(host, log, yardstick);
  context.subscriptions.push(yardstick, solving, new DistanceItem(documents, yardstick));
  const services = { ...startup, solving, yardstick };
  const previews = new Previews(services);
  const all: Required<Feature> = { commands: {}, restorers: {} };
  for (const feature of [filesFeature, solveFeature, savingsFeature, previewFeature, helpFeature, runsFeature]) {
    const { commands, restorers } = feature(services, previews);
    Object.assign(all.commands, commands);
    Object.assign(all.restorers, restorers);
  }
  if (previews.records) context.subscriptions.push(followStoredAnswers(yardstick, previews.records));
  return all;
}
