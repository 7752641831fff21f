import type { Plan } from '../core/problem';
import type { Entry } from './contender';
import { Course, type Answer, type Setting } from './course';
import { o } from './lab';
import { findOneLayout } from './oneLayout';
import { runRace } from './race';
import { treemap } from './treemap';
import { startingWidths, widthsOf } from './widths';

export function solve(setting: Setting, from?: Plan): Answer {
  const course = new Course(setting);
  const { problem } = setting;
  const { demand } = course;
  course.consider(from ?? problem.areas.map((areas) => treemap(areas, problem.hallSize)));
  const oneLayout = findOneLayout(demand, course.random);
  if (oneLayout) course.consider(oneLayout);
  const { bookingCount: N, dayCount: D, hallSize, freeShare } = demand;
  if (course.isOver || N === 1) return course.best;

  const slack = N * freeShare;
  const fresh = (method: 'slide' | 'link'): Entry[] => {
    const share =
      method === 'slide'
        ? o('KA', 0.95) * (0.5 + 0.14 * Math.log(slack) - 0.05 * Math.log(D / 20))
        : o('KB', 1) * (0.47 + 0.11 * Math.log(slack) - 0.04 * Math.log(D / 20));
    const n = Math.max(
      1,
      Math.min(
        o('nmax', 16),
        Math.round(o('n', 1) * Math.sqrt(setting.budget.moves / (D * N) / (method === 'slide' ? 2000 : 800))),
      ),
    );
    return Array.from({ length: n }, (_, i) => {
      const wanted = N * share * (1 + o('sp', 0.12) * ((2 * i + 1) / n - 1)) + course.random.fraction() - 0.5;
      const count = Math.max(Math.ceil(N / 25), Math.min(N, hallSize, Math.round(wanted)));
      return { method, widths: startingWidths(demand, count, o('skew', 4)) };
    });
  };
  const mode = o('mode', freeShare > 0.055 ? (N < 14 ? 13 : 1) : N < 14 || slack < 0.15 ? 23 : 2);
  const steps = [...String(mode)].map((digit) => (['', 'slide', 'link', 'tree'] as const)[+digit]);
  let plan = course.best.plan;
  steps.forEach((method, stage) => {
    if (course.isOver || method === '') return;
    const until = stage === steps.length - 1 ? 1 : o(`u${stage}`, stage === 0 ? 0.3 : 0.7);
    const entries: Entry[] =
      method === 'tree'
        ? [{ method, start: plan }]
        : stage === 0
          ? fresh(method)
          : [{ method, start: plan, widths: widthsOf(plan, hallSize) }];
    plan = runRace(
      course,
      { entries, from: stage === 0 ? 0 : o(`p${stage}`, 0.3), decided: o('dec', 0.45), until },
      stage,
    ).plan;
  });
  return course.best;
}
