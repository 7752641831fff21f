import { readFileSync } from 'node:fs';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { formatPlan } from '../../../src/core/text/format';
import { reportOutput } from '../../../src/core/report/output';
import { newKernel } from '../../../src/threads/runJob';
import { moveBudget } from '../../../src/solver/budget';
import { solve } from '../../../src/solver/solve';
import { root } from '../../support/paths';

export const kernelBytes = readFileSync(join(root, 'dist/kernel.wasm'));
export const wasmKernel = newKernel(kernelBytes);

export const optionsFor = (problem, moves, more = {}) => ({
  problem,
  kernel: wasmKernel,
  budget: moveBudget(moves),
  seed: 1,
  isStopped: () => false,
  onBetter: () => {},
  ...more,
});

/** The report on a plan, which must be valid. */
export function checked(problem, plan) {
  const report = reportOutput(problem, formatPlan(plan));
  assert.ok(report.valid, report.findings[0]?.message);
  return report;
}

/** Solves, and checks the answer and its score. */
export function solved(problem, moves, from?, more = {}) {
  const answer = solve(optionsFor(problem, moves, more), from);
  const report = checked(problem, answer.plan);
  assert.equal(answer.score, report.score);
  return { ...answer, shortfallCost: report.shortfallCost };
}

export const problemOf = (hallSize, areas) => ({
  hallSize,
  dayCount: areas.length,
  bookingCount: areas[0].length,
  areas,
});
