import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import manifest from '../../package.json';
import { root } from '../support/paths';

/** It is no promise, an empty list, and an empty text. */
const SPECIAL = new Map([
  ['then', undefined],
  [Symbol.iterator, () => [].values()],
  [Symbol.toPrimitive, () => ''],
]);
/** Stands for any part of the editor's API: every property, call and construction gives it back. */
const anything = new Proxy(function () {}, {
  get: (_, name) => (SPECIAL.has(name) ? SPECIAL.get(name) : anything),
  set: () => true,
  apply: () => anything,
  construct: () => anything,
});
const NAMES = [
  ...readFileSync(require.resolve('@types/vscode/index.d.ts'), 'utf8').matchAll(/^ {0,4}\t?export \w+ (\w+)/gm),
];
const vscode = Object.fromEntries(NAMES.map(([, name]) => [name, anything]));

function load(code) {
  const module = { exports: {} };
  const nodeRequire = createRequire(join(root, 'dist/features.js'));
  const require = (name) => (name === 'vscode' ? vscode : nodeRequire(name));
  compileFunction(code, ['module', 'require', '__dirname'])(module, require, join(root, 'dist'));
  return module.exports;
}

// Activation registers whatever the manifest declares, so the editor's own list of commands proves nothing.
describe('the commands of the manifest', () => {
  const declared = manifest.contributes.commands.map(({ command }) => command).sort();
  const services = { context: anything, log: anything, documents: anything };
  const bundle = (contents) =>
    load(
      buildSync({
        stdin: { contents, loader: 'ts', resolveDir: join(root, 'src/extension') },
        ...{ bundle: true, write: false, platform: 'node', external: ['vscode'], loader: { '.svg': 'text' } },
      }).outputFiles[0].text,
    );

  it('each have a handler in Node, and there is no other', () => {
    const { createFeatures, nodeHost, runsFeature } = load(readFileSync(join(root, 'dist/features.js'), 'utf8'));
    const runs = runsFeature({ folders: [], onDidChange: anything });
    assert.deepEqual(Object.keys(createFeatures(services, nodeHost, runs).commands).sort(), declared);
  });

  it('each have a handler in a browser', () => {
    const entry = readFileSync(join(root, 'src/extension/extension.browser.ts'), 'utf8');
    const { createFeatures, noRuns } = bundle(`${entry}\nexport { noRuns }; export * from './features';`);
    assert.deepEqual(Object.keys(createFeatures(services, anything, noRuns).commands).sort(), declared);
  });
});
