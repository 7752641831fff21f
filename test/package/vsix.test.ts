import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import manifest from '../../package.json';
import strings from '../../package.nls.json';
import { node, vsixPath } from '../../scripts/shell.mjs';
import { root } from '../support/paths';

const { contributes } = manifest;

describe('the VSIX', () => {
  let files;
  before(async () => {
    if (!process.env.EVENT_HALL_VSIX) assert.equal(node(['scripts/package.mjs'], { stdio: 'ignore' }), 0);
    const { files: entries } = await JSZip.loadAsync(readFileSync(vsixPath));
    files = Object.keys(entries).flatMap((name) => /^extension\/(.+)/.exec(name)?.[1] ?? []);
  });

  it('is under 1 MB', () => assert.ok(statSync(vsixPath).size < 1_000_000));

  it('holds only what runs, and the manual', () => {
    const wanted =
      /^(package(\.nls.*)?\.json|LICENSE\.txt|(readme|changelog)\.md|docs\/.*|dist\/(web\/)?\w[\w-]*\.(js|css|wasm|txt)|l10n\/.*|examples\/in\/.*|media\/(icon\.png|walkthrough\/.*))$/;
    assert.deepEqual(
      files.filter((file) => !wanted.test(file) || [manifest.bin['event-hall'], 'dist/main.js'].includes(file)),
      [],
    );
  });

  it('holds every file that the manifest names, and the licences of what it bundles', () => {
    const pictures = contributes.walkthroughs.flatMap(({ steps }) => steps.map(({ media }) => media.svg));
    const needed = [
      manifest.main.slice(2),
      manifest.browser.slice(2),
      manifest.icon,
      ...pictures,
      ...['features.js', 'worker.js', 'kernel.wasm', 'launcher.js', 'web/worker.js'].map((name) => `dist/${name}`),
      'dist/third-party-notices.txt',
      'changelog.md',
      'docs/README.md',
      ...readdirSync(join(root, 'docs/pictures')).map((name) => `docs/pictures/${name}`),
    ];
    assert.deepEqual(
      needed.filter((file) => !files.includes(file)),
      [],
    );
  });
});

describe('the manifest', () => {
  it('uses exactly the strings of package.nls.json', () => {
    const used = [...JSON.stringify(manifest).matchAll(/"%([\w.]+)%"/g)].map((match) => match[1]);
    assert.deepEqual([...new Set(used)].sort(), Object.keys(strings).sort());
  });

  it('links and offers only commands that it declares', () => {
    const declared = contributes.commands.map(({ command }) => command);
    const linked = [...JSON.stringify(strings).matchAll(/command:(eventHall\.\w+)/g)].map((match) => match[1]);
    const offered = Object.values(contributes.menus)
      .flat()
      .map(({ command }) => command);
    assert.deepEqual(
      [...linked, ...offered].filter((command) => !declared.includes(command)),
      [],
    );
  });

  it('puts a condition on every menu item', () => {
    assert.deepEqual(
      Object.values(contributes.menus)
        .flat()
        .filter(({ when }) => !when),
      [],
    );
  });

  it('describes every setting, and bounds every number', () => {
    for (const [name, setting] of Object.entries<Record<string, unknown>>(contributes.configuration.properties)) {
      assert.ok(setting.description ?? setting.markdownDescription, name);
      if (typeof setting.default === 'number') assert.ok('minimum' in setting && 'maximum' in setting, name);
    }
  });

  it('is compiled against the oldest editor that it claims', () => {
    assert.equal(manifest.devDependencies['@types/vscode'].slice(1), manifest.engines.vscode.slice(1));
  });
});

describe('the bundles', () => {
  it('use no network module', () => {
    for (const name of readdirSync(join(root, 'dist')).filter((file) => file.endsWith('.js'))) {
      const code = readFileSync(join(root, 'dist', name), 'utf8');
      assert.equal(/require\("(node:)?(https?2?|net|tls|dns|dgram)"\)/.exec(code)?.[0], undefined, name);
    }
  });
});
