import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { writeVsix } from '../../scripts/writeVsix.mjs';
import { root, temporaryFolder, writeFiles } from '../support/paths';

const README = readFileSync(join(root, 'README.md'), 'utf8');
const addressesIn = (page) => [...page.matchAll(/\]\(([^)]*)\)/g)].map(([, address]) => address);

/** Packs the README with a bare manifest, and returns the page that the package holds. */
async function packedPage(fields) {
  const folder = temporaryFolder();
  const manifest = { name: 'page', publisher: 'page', version: '1.0.0', engines: { vscode: '^1.82.0' }, ...fields };
  writeFiles(folder, {
    'package.json': JSON.stringify(manifest),
    '.vscodeignore': readFileSync(join(root, '.vscodeignore')),
    'README.md': README,
    LICENSE: 'MIT',
  });
  mkdirSync(join(folder, 'dist'));
  try {
    await writeVsix(folder, join(folder, 'page.vsix'));
    const zip = await JSZip.loadAsync(readFileSync(join(folder, 'page.vsix')));
    const listing = await zip.file('extension.vsixmanifest').async('string');
    return await zip.file(/Content\.Details" Path="([^"]+)"/.exec(listing)[1]).async('string');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('the page in the Extensions view', () => {
  it('has no picture or link that leads nowhere, and no step that needs a clone', async () => {
    const page = await packedPage({});
    assert.deepEqual(
      addressesIn(page).filter((address) => !address.startsWith('https:')),
      [],
    );
    assert.doesNotMatch(page, /<!--|npm (run|test|start)|docs\//);
    for (const text of ['Solve an Example', 'Open the Manual', 'eventHall.timeLimit', 'MIT'])
      assert.ok(page.includes(text), text);
  });

  it('has the pictures and the links as soon as there is a repository', async () => {
    const url = 'https://github.com/example/example';
    const addresses = addressesIn(await packedPage({ repository: { type: 'git', url } }));
    const pictures = addressesIn(README).filter((address) => address.endsWith('.png'));
    assert.ok(pictures.length > 0);
    for (const picture of pictures) assert.ok(addresses.includes(`${url}/raw/HEAD/${picture}`), picture);
    assert.ok(addresses.includes(`${url}/blob/HEAD/docs/README.md`));
  });
});
