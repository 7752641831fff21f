// The page finds savings itself, in slices, from the very layout that it shows. So none can be stale.
import { useEffect, useMemo, useState } from 'preact/hooks';
import { formatPlan, formatProblem } from '../../core/text/format';
import type { Plan, Problem } from '../../core/problem';
import { savingsOf, tidy } from '../../core/savings/savings';
import type { Saving } from '../../core/savings/types';
import { inSlices, type Work } from '../../core/slices';
import { wellFormedRooms, type Layout } from '../draw/layout';
import type { HallContent } from './messages';

interface Answer {
  readonly problem: Problem;
  readonly plan: Plan;
}

/** The same object for as long as the numbers are the same, since the editor often sends them again. */
function useAnswer({ problem, solve, unsolved }: HallContent, layout: Layout | undefined): Answer | undefined {
  const isSettled = layout?.valid && !solve?.running && !unsolved;
  const [plan, text] = useMemo(() => {
    const plan = isSettled ? layout.days.map(wellFormedRooms) : undefined;
    return [plan, plan && formatProblem(problem) + formatPlan(plan)] as const;
  }, [problem, layout, isSettled]);
  return useMemo(() => plan && { problem, plan }, [text]);
}

/** The longest that a busy page keeps a slice waiting. */
const LONGEST_WAIT_MS = 100;

/** A key and its frame go first. Safari has no idle callbacks. */
const whenIdle = (resume: () => void): unknown =>
  'requestIdleCallback' in globalThis ? requestIdleCallback(resume, { timeout: LONGEST_WAIT_MS }) : setTimeout(resume);

/** Nothing until this very work has ended. Work that is no longer wanted stops. */
function useResult<Result>(work: Work<Result> | undefined): Result | undefined {
  const [done, setDone] = useState<{ work: Work<Result>; result?: Result }>();
  useEffect(() => {
    let isCancelled = false;
    if (work)
      void inSlices(work, () => isCancelled, whenIdle).then((result) => isCancelled || setDone({ work, result }));
    return () => (isCancelled = true);
  }, [work]);
  return done?.work === work ? done?.result : undefined;
}

/** By how much Tidy would lower the score. */
export function useTidySaves(content: HallContent): number | undefined {
  const answer = useAnswer(content, content.layout);
  const tidied = useResult(useMemo(() => answer && tidy(answer.problem, answer.plan), [answer]));
  return tidied && tidied.before - tidied.after;
}

export function useSavings(content: HallContent, day: number, isWanted: boolean): readonly Saving[] | undefined {
  const answer = useAnswer(content, isWanted ? content.layout : undefined);
  return useResult(useMemo(() => answer && savingsOf(answer.problem, answer.plan, day), [answer, day]));
}
