import { availableParallelism } from 'node:os';

const MOST_AUTOMATIC_THREADS = 8;

/** The number of threads for a setting in which 0 means "pick from the cores". */
export function pickThreads(setting: number): number {
  if (setting >= 1) return Math.floor(setting);
  const cores = availableParallelism();
  // From four cores up, one is left to the editor.
  return Math.min(MOST_AUTOMATIC_THREADS, cores >= 4 ? cores - 1 : cores);
}
