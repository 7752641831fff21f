import { sharedLength, stretchOf, type Segment, type Stretch } from '../plan/partitions';
import type { BillItem } from '../report/bill';
import type { Saving } from './types';

function avoids(saving: Saving, item: BillItem): boolean {
  if (saving.kind === 'keep-layout') return false;
  if (saving.kind === 'swap' || saving.kind === 'widen') {
    return item.kind === 'shortfall' && item.booking === saving.booking;
  }
  if (item.kind === 'shortfall') return false;
  const isOn = (segment: Segment, { across, line }: Pick<Stretch, 'across' | 'line'>): boolean => {
    const stretch = stretchOf(segment);
    return stretch.across === across && stretch.line === line && sharedLength(stretch, saving.from) > 0;
  };
  // The wall leaves one place, and may fill another. Either was a change between the two days.
  const places = [saving.from, { across: saving.from.across, line: saving.to }];
  const segments = item.kind === 'moved' ? [item.from, item.to] : [item.segment];
  return segments.some((segment) => places.some((place) => isOn(segment, place)));
}

/** The largest of a day's savings that avoids an item of its bill. */
export const savingFor = (item: BillItem, savings: readonly Saving[]): Saving | undefined =>
  savings.find((saving) => avoids(saving, item));

/** The saving that avoids all of a day's partition items at once. */
export const wholeDaySaving = (savings: readonly Saving[]): Saving | undefined =>
  savings.find(({ kind }) => kind === 'keep-layout');
