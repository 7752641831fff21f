import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { parseSeedList, parseSeedsFile } from '../../../src/core/generator/seeds';
import { useWorkspaces } from '../../support/runs';

/** SHA-256 of what the official generator writes. */
const OFFICIAL = {
  0: '1c5c8e74ea7d534ea9a30218a7d53dd3a18663f0b20918424d67ce951073f3c2',
  677: '2de733f77af451b4119e168d784b285daffadd4ee425b0cc1c890c63b60da45b',
  largest: 'bf6a43edd9e7de57ff45801a6ee08bda7632dad7f66fc066a640a8bc9b406458',
  withOptions: '3094dad5c8535742136775d4439ec13c89b94f16f2d2610d53f3d1c2668a83e6',
};
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

describe('event-hall gen', () => {
  const workspaceWith = useWorkspaces();

  it('names the official inputs by their seeds', async () => {
    const workspace = workspaceWith();
    await workspace.cli('gen', '--seeds', '0,677,18446744073709551615');
    await workspace.cli('gen', '--seeds', '12345', '--D', '5', '--N', '50', '--E', '250000');
    const names = ['0000', '0677', '18446744073709551615', '12345'];
    assert.deepEqual(
      names.map((name) => sha256(workspace.read(`in/${name}.txt`))),
      Object.values(OFFICIAL),
    );
  });

  it('numbers the inputs of a seeds file in order, however it was saved', async () => {
    const workspace = workspaceWith({ 'seeds.txt': Buffer.from('\ufeff６７７\r\n\r\n 0 # the first\r\n', 'utf16le') });
    await workspace.cli('gen', 'seeds.txt', '--dir', '入力 2');
    assert.deepEqual(workspace.list('入力 2'), ['0000.txt', '0001.txt']);
    assert.deepEqual(
      workspace.list('入力 2').map((name) => sha256(workspace.read(`入力 2/${name}`))),
      [OFFICIAL[677], OFFICIAL[0]],
    );
  });

  it("takes the official generator's -d and -v", async () => {
    const workspace = workspaceWith({ 'seeds.txt': '677\n0\n' });
    const { stdout } = await workspace.cli('gen', 'seeds.txt', '-d', 'in2', '-v');
    const rows = [677, 0].map((seed, index) => {
      const [W, D, N, ...areas] = workspace.read(`in2/000${index}.txt`).trim().split(/\s+/).map(Number);
      return `000${index},${seed},${D},${N},${W * W - Math.floor(areas.reduce((sum, area) => sum + area) / D)}\n`;
    });
    assert.equal(stdout, `file,seed,D,N,E\n${rows.join('')}`);
  });

  it('overwrites a differing file only with --force', async () => {
    const workspace = workspaceWith({ 'in/0000.txt': 'mine' });
    const refused = await workspace.cli('gen', '--seeds', '0-1');
    assert.deepEqual([refused.status, workspace.list('in'), workspace.read('in/0000.txt')], [2, ['0000.txt'], 'mine']);
    assert.match(refused.stderr, /0000\.txt.*--force/);
    await workspace.cli('gen', '--seeds', '0-1', '--force');
    assert.equal(sha256(workspace.read('in/0000.txt')), OFFICIAL[0]);
    assert.match((await workspace.cli('gen')).stdout, /: 98\. Already there: 2\./);
  });

  for (const [args, reason] of [
    [['--E', '700000'], /E must be a whole number from 0 to/],
    [['--N', '2000', '--D', '2000'], /D × N must be/],
    [['--D', '2.5'], /whole number/],
    [['--seeds', '18446744073709551616'], /is not a seed/],
    [['--seeds', '0-18446744073709551615'], /At most 100000/],
    [['seeds.txt'], /seeds\.txt:2: "x" is not a seed/],
    [['seeds.txt', '--seeds', '1'], /not both/],
    [['missing.txt'], /no such file/],
    [['--dir', 'seeds.txt'], /seeds\.txt: error: This is a file, not a folder/],
  ] as const) {
    it(`refuses "${args.join(' ')}", and writes nothing`, async () => {
      const workspace = workspaceWith({ 'seeds.txt': '1\nx\n' });
      const { status, stderr } = await workspace.cli('gen', ...args);
      assert.deepEqual([status, existsSync(workspace.path('in'))], [2, false]);
      assert.match(stderr, reason);
    });
  }
});

describe('Seeds', () => {
  it('reads lists as people type them', () => {
    const seeds = (list: string) => parseSeedList(list).map(({ seed }) => seed);
    assert.deepEqual(seeds('3 - 5, 1 4'), [3n, 4n, 5n, 1n]);
    assert.deepEqual(seeds('１〜２、９'), [1n, 2n, 9n]);
    assert.deepEqual(seeds('9007199254740993'), [9007199254740993n]);
  });

  it('refuses what is no list of seeds', () => {
    for (const list of ['', '-1', '5-', '5-3', '1-2-3', '1.5', '0x10'])
      assert.throws(() => parseSeedList(list), RangeError, list);
    assert.throws(() => parseSeedsFile('\n', 'seeds.txt'), /holds no seed/);
  });
});
