// Solves in a blank page of Chromium, whose V8 has the same sandbox as the desktop editor's. Node's has none.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Page } from 'playwright-core';
import { root } from './paths';

const POOL = `
  export { browserHost } from './src/threads/browser/host';
  export { solveInWorkers } from './src/threads/pool';`;

/** `request` is what `solveInWorkers` takes, less the callbacks. Its `cancelAtWork` cancels after that much work. */
export async function solveInPage(page: Page, request) {
  const stdin = { contents: POOL, resolveDir: root };
  const [bundle] = buildSync({ stdin, bundle: true, write: false, globalName: 'pool' }).outputFiles;
  // A page gets the init script of `openBrowser` only when it loads.
  await page.goto('about:blank');
  await page.addScriptTag({ content: bundle.text });
  const kernel = [...readFileSync(join(root, 'dist/kernel.wasm'))];
  const worker = readFileSync(join(root, 'dist/web/worker.js'), 'utf8');
  return page.evaluate(
    async ({ kernel, worker, request }) => {
      const { browserHost, solveInWorkers } = globalThis['pool'];
      const troubles = [];
      const cancel = new AbortController();
      let work = 0;
      const answer = await solveInWorkers(browserHost(new Uint8Array(kernel), worker), {
        ...request,
        signal: cancel.signal,
        onProgress: (progress) => (work = progress.work) >= request.cancelAtWork && cancel.abort(),
        onFailure: ({ message }) => troubles.push(message),
      });
      return { ...answer, work, troubles };
    },
    { kernel, worker, request },
  );
}
