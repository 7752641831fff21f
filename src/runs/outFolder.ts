// `run --out`: each answer replaces the file of its name in a folder of the user's.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../core/limits';
import type { Problem } from '../core/problem';
import { planOf, reportOutputBytes } from '../core/report/output';
import { formatPlan } from '../core/text/format';
import type { TargetFolder } from '../disk/guard';
import { readIfThere, statIfThere } from '../disk/ifThere';
import type { Case } from './cases';
import { keepAnswer, knownAnswers } from './records/answers';
import type { Store } from './records/store';

/** A file that was in the folder before the run. */
export interface OldOutput {
  readonly name: string;
  /** Where it lies now, as the best known answer. Otherwise its case gave no answer, and it was left as it was. */
  readonly keptAt?: string;
}

/** Gives the place of the copy, if the file beats the best known answer. */
async function keepIfBest(store: Store, input: string, problem: Problem, path: string): Promise<string | undefined> {
  const stats = statIfThere(path);
  const bytes = stats?.isFile() && stats.size <= LIMITS.fileBytes ? readIfThere(path) : undefined;
  const report = bytes && reportOutputBytes(problem, bytes);
  const plan = report && planOf(report);
  if (!plan || report.score >= (knownAnswers(store, input).best?.score ?? Infinity)) return undefined;
  await keepAnswer(store, input, { text: formatPlan(plan), score: report.score });
  return knownAnswers(store, input).best?.path;
}

/** A file that should be kept first, and cannot be, is not replaced. */
export async function replaceOutput(
  store: Store,
  folder: TargetFolder,
  { name, input, problem }: Case & { readonly problem: Problem },
  { output, answered }: { readonly output: Uint8Array; readonly answered: boolean },
): Promise<OldOutput | undefined> {
  const path = join(folder.path, name);
  if (!answered && existsSync(path)) return { name };
  if (!output.length) return undefined;
  const keptAt = await keepIfBest(store, input, problem, path);
  await folder.write(name, output);
  return keptAt ? { name, keptAt } : undefined;
}
