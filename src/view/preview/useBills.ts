import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { whyPaid, type WhyPaid } from '../../core/plan/whyPaid';
import { billOf, type BillItem } from '../../core/report/bill';
import { savingFor } from '../../core/savings/billItems';
import type { Saving } from '../../core/savings/types';
import { wellFormedRooms } from '../draw/layout';
import { post } from './host';
import type { HallContent } from './messages';
import { useSavings } from './useSavings';

/** How long the hall still marks the rooms that a saving has changed. */
const APPLIED_MS = 1000;

/** A line of the bill: an item, or a saving on the whole day. */
export type BillLine = BillItem | Saving;

export const isSaving = (line: BillLine): line is Saving => 'saved' in line;

/** The day's bills, and the lines that the list and the halls light together. */
export interface Bills {
  /** Absent on an invalid day. */
  readonly own?: readonly BillItem[];
  readonly other?: readonly BillItem[];
  /** Those on the own bill. */
  readonly savings: readonly Saving[];
  /** These two may be left from another day. Then they are in neither bill, and light nothing. */
  readonly hovered?: BillLine;
  readonly chosen?: BillLine;
  /** The saving that the hall shows. */
  readonly shownSaving?: Saving;
  readonly hover: (line: BillLine | undefined) => void;
  readonly choose: (line: BillLine | undefined) => void;
  readonly savingOf: (line: BillLine | undefined) => Saving | undefined;
  readonly whyPaid: (item: BillItem) => WhyPaid | undefined;
  /** Absent when the output cannot be changed. */
  readonly apply?: (saving: Saving) => void;
}

export function useBills(content: HallContent, day: number, playing: boolean): Bills {
  const { problem, layout, other, editable } = content;
  const [hovered, hover] = useState<BillLine>();
  const [chosen, choose] = useState<BillLine>();
  const [applied, setApplied] = useState<Saving>();
  const [own, others] = useMemo(
    () => [layout, other].map((each) => each && billOf(problem, each.days, day)),
    [problem, layout, other, day],
  );
  const savings = useSavings(content, day, !playing) ?? [];
  const savingOf = (line: BillLine | undefined): Saving | undefined => {
    if (line && isSaving(line)) return savings.find((saving) => saving === line);
    return line && own?.includes(line) ? savingFor(line, savings) : undefined;
  };
  useLayoutEffect(() => {
    const timer = applied && setTimeout(() => setApplied(undefined), APPLIED_MS);
    return () => clearTimeout(timer);
  }, [applied]);
  const apply = (saving: Saving): void => {
    // A second click this soon was not meant for the saving that has taken this one's place.
    if (applied) return;
    post({ kind: 'editRooms', edit: saving });
    setApplied(saving);
  };
  const pointed = hovered && isSaving(hovered) ? savingOf(hovered) : undefined;
  const shownSaving = (applied?.day === day ? applied : undefined) ?? pointed ?? savingOf(chosen);
  return {
    own,
    other: others,
    savings,
    hovered,
    chosen,
    shownSaving,
    hover,
    choose,
    savingOf,
    whyPaid(item) {
      const days = (own?.includes(item) ? layout : others?.includes(item) ? other : undefined)?.days;
      if (!days || day === 0) return undefined;
      return whyPaid(item, wellFormedRooms(days[day - 1]), wellFormedRooms(days[day]), problem.areas[day]);
    },
    apply: editable ? apply : undefined,
  };
}
