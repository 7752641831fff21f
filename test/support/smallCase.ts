import { reportInput } from '../../src/core/report/input';
import { reportOutput } from '../../src/core/report/output';
import { layoutOf } from '../../src/view/draw/layout';

/**
 * A case whose costs are easy to work out. Two strips 400 wide hold two rooms each, free floor lies to their right,
 * and booking 0 has a room one unit wide at the wall. Day 1 moves one cut (800), day 2 is 50 short (5,000), day 3
 * changes nothing, and day 4 moves both cuts (1,600). The score is 7,401.
 */
export const INPUT = `1000 5 5
900 70000 110000 250000 300000
900 95000 110000 250000 290000
900 95000 120050 250000 290000
900 95000 110000 250000 290000
900 70000 130000 250000 300000
`;

const day = (left: number, right: number) =>
  `0 999 1000 1000\n0 0 ${left} 400\n0 400 ${right} 800\n${right} 400 1000 800\n${left} 0 1000 400\n`;

export const OUTPUT = day(200, 300) + day(250, 300) + day(250, 300) + day(250, 300) + day(200, 350);

/** Day 2 gives booking 2 enough, at the price of moving a cut there and back. The score is 4,001. */
export const BETTER = day(200, 300) + day(250, 300) + day(250, 310) + day(250, 300) + day(200, 350);

/** Replaces lines, counted from 0. */
export const withLines = (text: string, lines: Record<number, string>) =>
  text
    .split('\n')
    .map((line, index) => lines[index] ?? line)
    .join('\n');

/** On day 1, bookings 1 and 2 overlap and booking 3 is inverted. */
export const INVALID = withLines(OUTPUT, { 6: '0 0 250 500', 8: '1000 400 300 800' });

export const PROBLEM = reportInput(INPUT).problem;

export const layoutFrom = (text: string, name = 'out/0000.txt') => layoutOf(name, reportOutput(PROBLEM, text));
