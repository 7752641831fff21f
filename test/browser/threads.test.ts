import assert from 'node:assert/strict';
import { generate } from '../../src/core/generator/generate';
import { LEAST_WORK } from '../../src/core/solving/pace';
import { openBrowser } from '../support/browser';
import { solveInPage } from '../support/solveInPage';
import { checked } from '../unit/solver/helpers';

describe("The solver's threads in Chromium", () => {
  let browser, page;
  before(async () => ({ browser, page } = await openBrowser()));
  after(() => browser.close());

  it('solve on 16 threads, with far more searches than a process may have WebAssembly memories', async () => {
    const problem = generate(0n, { D: 5, N: 5, E: 20_000 });
    const { plan, score, troubles } = await solveInPage(page, { problem, threads: 16, iterations: 1_500_000 });
    assert.deepEqual(troubles, []);
    assert.equal(checked(problem, plan).score, score);
  });

  it("search after a sleep, which leaves the page's clock an hour behind that of a new worker", async () => {
    await page.addInitScript(() => {
      Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin - 3_600_000 });
    });
    // A worker that went by the time of day would find its time gone, and stop after the least work.
    const { work } = await solveInPage(page, {
      problem: generate(7n),
      threads: 1,
      seconds: 600,
      cancelAtWork: 2 * LEAST_WORK,
    });
    assert.ok(work >= 2 * LEAST_WORK, `${work}`);
  });
});
