import { costOf } from '../core/cost';
import type { Plan } from '../core/problem';
import type { Entry } from './contender';
import { Course, type Answer, type Setting } from './course';
import { finish } from './finish';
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
        ? o('KA', 0.95) * (0.5 + 0.14 * Math.log(slack) - 0.07 * Math.log(D / 20))
        : o('KB', 1) * (0.44 + 0.085 * Math.log(slack) - 0.04 * Math.log(D / 20));
    const n = Math.max(
      o('nmin', 1),
      Math.min(
        o('nmax', 32),
        Math.round(o('n', 1) * (setting.budget.moves / (D * N) / (method === 'slide' ? 3000 : 600)) ** 0.6),
      ),
    );
    const spread = n === 1 ? 0 : o('sp', 1) * (0.06 * N * share + 1);
    return Array.from({ length: n }, (_, i) => {
      const wanted = N * share + spread * ((2 * i + 1) / n - 1) + (n > 1 ? course.random.fraction() - 0.5 : 0);
      const count = Math.max(Math.ceil(N / 25), Math.min(N, hallSize, Math.round(wanted)));
      return { method, widths: startingWidths(demand, count, o('skew', 5)) };
    });
  };
  const mode = o('mode', N < 11 && freeShare < 0.1 ? 23 : slack > 0.6 ? 1 : 23);
  const steps = [...String(mode)].map((digit) => (['', 'slide', 'link', 'tree'] as const)[+digit]);
  let plan = course.best.plan;
  steps.forEach((method, stage) => {
    if (course.isOver || method === '') return;
    const until = stage === steps.length - 1 ? 1 : o(`u${stage}`, N < 11 ? 0.15 : 0.85);
    if (stage === 0 && method !== 'tree') {
      const entries = fresh(method);
      const decided = entries.length > 1 ? o('dec', 0.45) : 0;
      const winner = runRace(course, { entries, decided, until: until * o('f', 0.4) });
      plan = finish(course, winner, decided * o('back', 0.8), until, stage).plan;
    } else {
      const entry: Entry =
        method === 'tree' ? { method, start: plan } : { method, start: plan, widths: widthsOf(plan, hallSize) };
      plan = finish(course, course.enter(entry), o(`p${stage}`, N < 11 ? 0 : 0.8), until, stage).plan;
    }
  });
  void costOf;
  return course.best;
}
