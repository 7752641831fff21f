import { describeFault, habitWords } from '../../../core/comparison/faultWording';
import { visible } from '../../../core/text/display';
import {
  describeEstimate,
  describeGain,
  describeNoHabits,
  describeSpread,
  type RunHabits,
} from '../../rating/runHabits';

export function formatHabits(all: RunHabits): string {
  if (all.habits.length === 0) return describeNoHabits(all);
  const items = all.habits.map((ranked, at) => {
    const { name, advice } = habitWords(ranked.habit);
    return [
      `${at + 1}. ${name}: ${describeGain(ranked)}, ${describeSpread(ranked, all)}`,
      advice,
      `${visible(ranked.worst.name)}: ${describeFault(ranked.worst)} See day ${ranked.worst.day}.`,
    ].join('\n   ');
  });
  return [...items, describeEstimate(all)].join('\n\n');
}
