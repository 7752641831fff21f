import type { Feature, Services } from '../services';
import { openExample, solveInSight } from './examples';
import { showManual } from './manual';
import { getStarted } from './walkthrough';

export const helpFeature = ({ context }: Services): Feature => ({
  commands: {
    'eventHall.getStarted': (step) => getStarted(context, step),
    'eventHall.showManual': (page) => showManual(context, page),
    'eventHall.openExample': () => openExample(context),
    'eventHall.solveExample': async () => solveInSight(await openExample(context)),
  },
});
