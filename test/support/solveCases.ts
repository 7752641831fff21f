import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportInput } from '../../src/core/report/input';
import { reportOutput } from '../../src/core/report/output';
import { root } from './paths';

/** Small, and with no answer of score 1. */
export const INPUT = '20 3 4\n20 60 120 190\n90 95 100 105\n5 15 25 345\n';

/** Hard enough that a search never ends early, and that more time pays. */
export const TIGHT_INPUT = readFileSync(join(root, 'examples/in/tight.txt'), 'utf8');

/** A valid and very poor answer: every room is one unit high. */
export function poorAnswerTo(input: string) {
  const { hallSize, areas } = reportInput(input).problem;
  return areas.flatMap((day) => day.map((_, booking) => `${booking} 0 ${booking + 1} ${hallSize}\n`)).join('');
}

/** 0 when the output is invalid. */
export const scoreOf = (input: string, output: string) => reportOutput(reportInput(input).problem, output).score;
