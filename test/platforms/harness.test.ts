import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installEditor } from '../../scripts/installEditor.mjs';
import { installWindowsNode } from '../../scripts/installWine.mjs';
import { eventually } from '../support/eventually';
import { root, temporaryFolder } from '../support/paths';

describe('the test harness', () => {
  let folder: string;
  beforeEach(() => (folder = temporaryFolder()));
  afterEach(() => rmSync(folder, { recursive: true }));

  for (const editor of ['newest', 'oldest', 'windows']) {
    it(`leaves no telemetry key in the ${editor} editor`, () => {
      const server = join(installEditor(editor).main, '../..');
      const manifests = readdirSync(join(server, 'extensions'), { recursive: true, encoding: 'utf8' })
        .filter((name) => /^[^/]+\/package\.json$/.test(name))
        .map((name) => join(server, 'extensions', name));
      assert.ok(manifests.length > 10);
      const hasKey = (path: string) => /"(aiKey|ariaKey)"/.test(readFileSync(path, 'utf8'));
      assert.deepEqual([...manifests, join(server, 'product.json')].filter(hasKey), []);
    });
  }

  it("starts Windows programs through Wine's preloader, without which a start fails by chance", async () => {
    const { command, env } = installWindowsNode();
    const args = [...command.slice(1), '--eval', 'setTimeout(() => {}, 60_000)'];
    const child = spawn(command[0], args, { env: { ...process.env, ...env }, stdio: 'ignore' });
    try {
      await eventually(() => assert.match(readlinkSync(`/proc/${child.pid}/exe`), /preloader/));
    } finally {
      child.kill();
    }
  });

  /** Runs module code that has `installOnce` and `writeFileSync`, with an empty cache. */
  function withCache(code: string) {
    const imports = "import { installOnce } from './scripts/shell.mjs'; import { writeFileSync } from 'node:fs';";
    const env = { ...process.env, EVENT_HALL_CACHE: folder };
    return spawnSync(process.execPath, ['--input-type=module', '--eval', imports + code], { cwd: root, env }).status;
  }

  it('keeps nothing of an install that failed', () => {
    assert.equal(withCache("installOnce('tool', (to) => { writeFileSync(to + '/half', ''); throw Error(); })"), 1);
    assert.deepEqual(readdirSync(folder), []);
  });

  it('keeps the first to finish of two installs at once', () => {
    const second = "installOnce('tool', (to) => writeFileSync(to + '/quick', ''))";
    assert.equal(withCache(`installOnce('tool', (to) => { writeFileSync(to + '/slow', ''); ${second}; })`), 0);
    assert.deepEqual(readdirSync(folder, { recursive: true }), ['tool', 'tool/quick']);
  });

  describe('.ci/run', () => {
    /** Runs it with a stand-in for npm, which does as these shell commands say for each script. */
    function ci(test: string, platforms: string) {
      const npm = `#!/bin/sh\nexec >> "$EVENT_HALL_COUNTS"\nif [ "$3" = test ]; then ${test}; else ${platforms}; fi\n`;
      writeFileSync(join(folder, 'npm'), npm, { mode: 0o755 });
      const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
      const { status, stdout } = spawnSync('sh', [join(root, '.ci/run')], { env, encoding: 'utf8' });
      return [status, stdout.trim()];
    }

    it('adds up both scripts', () => {
      assert.deepEqual(ci('echo 5 0 1', 'echo 7 0 2'), [0, '3 skipped\n12 passed, 0 failed']);
    });
    it('goes on after a failure, and fails', () => {
      assert.deepEqual(ci('echo 5 2 0; exit 1', 'echo 7 0 0'), [1, '0 skipped\n12 passed, 2 failed']);
    });
    it('counts a script that crashed as a failure', () => {
      assert.deepEqual(ci('echo 5 0 0', 'exit 1'), [1, '0 skipped\n5 passed, 1 failed']);
    });
  });
});
