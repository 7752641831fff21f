import { join } from 'node:path';
import { REFERENCE } from '../../src/runs/rating/place';
import { openBrowser } from '../../test/support/browser';
import { root } from '../../test/support/paths';

const CASES = 2000;
const ROUNDS = 15;

function runOf(id: string, salt: number) {
  const cases = Array.from({ length: CASES }, (_, index) => {
    const spread = (range: number, step: number) => (index * step + salt) % range;
    const score = 10_000 + spread(9973, 7919);
    const sizes = { D: 5 + spread(46, 7), N: 5 + spread(46, 11), freeArea: spread(250_000, 104_729) };
    const figures = { score, bestScore: 10_000, relative: 10_000 / score, shortfallCost: 0, seconds: 2.9 };
    const reference = {
      referenceScore: 10_000,
      referenceSolver: REFERENCE.solver,
      inContestRanges: true,
      measuredAgainst: 'reference',
    };
    return { name: `${index}.txt`, input: String(index), verdict: 'scored', ...sizes, ...figures, ...reference };
  });
  const header = { started: new Date().toISOString(), folder: 'in', command: ['./a.out'], timeLimit: 3, jobs: 2 };
  return { id, state: 'finished', caseCount: CASES, ...header, cases };
}

/** The panel's own bundle in a headless browser, comparing two runs. Times reach to the end of layout. */
export async function measureTable() {
  const { browser, page } = await openBrowser();
  try {
    await page.goto('about:blank');
    await page.setContent('<div id="root"></div>');
    await page.addScriptTag({
      content:
        'let state; acquireVsCodeApi = () => ({ postMessage() {}, getState: () => state, setState: (next) => (state = next) })',
    });
    await page.addStyleTag({ path: join(root, 'dist/runs.css') });
    await page.addScriptTag({ path: join(root, 'dist/runs.js') });
    const content = {
      run: runOf('a', 0),
      other: runOf('b', 1),
      selection: {},
      listings: [],
      withStderr: [],
      damage: [],
      damageCount: 0,
    };
    return await page.evaluate(
      async ([content, rounds]) => {
        const time = async (action: () => void, count: number) => {
          const times = [];
          for (let round = 0; round < count; round++) {
            await new Promise((resolve) => setTimeout(resolve, 50));
            const began = performance.now();
            action();
            // The page renders in a microtask.
            await Promise.resolve();
            document.querySelector('.cases tbody tr').getBoundingClientRect();
            times.push(performance.now() - began);
          }
          return { 'median ms': Math.round(times.sort((a, b) => a - b)[count >> 1]) };
        };
        const receive = () => dispatchEvent(new MessageEvent('message', { data: structuredClone(content) }));
        const click = (selector: string) => () => document.querySelector<HTMLElement>(selector).click();
        return {
          'first drawing': await time(receive, 1),
          'live update': await time(receive, rounds),
          sorting: await time(click('th.column-score button'), rounds),
          'next page': await time(click('[aria-label="Next page"]'), rounds),
        };
      },
      [content, ROUNDS] as const,
    );
  } finally {
    await browser.close();
  }
}
