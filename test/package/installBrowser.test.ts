import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, temporaryFolder } from '../support/paths';

(process.platform === 'linux' ? describe : describe.skip)('a machine without a browser', () => {
  let bin: string;
  beforeEach(() => (bin = temporaryFolder()));
  afterEach(() => rmSync(bin, { recursive: true }));
  const program = (name: string, script: string) =>
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });

  it('gets Chromium from apt, once, and passes over a stub that does not start', () => {
    symlinkSync('/usr/bin/env', join(bin, 'env'));
    program('sudo', 'shift; exec "$@"');
    program('chromium-browser', 'exit 1');
    program('packaged', 'exit 0');
    program('apt-get', 'echo "$2" >> "$PATH/log"; [ "$2" = install ] && /bin/cp "$PATH/packaged" "$PATH/chromium"');
    const script = "import('./scripts/installBrowser.mjs').then((module) => console.log(module.installBrowser()))";
    const env = { PATH: bin, PLAYWRIGHT_BROWSERS_PATH: bin };
    const install = () => execFileSync(process.execPath, ['--eval', script], { cwd: root, env, encoding: 'utf8' });

    assert.equal(install(), `Installing Chromium for the editor tests…\n${bin}/chromium\n`);
    assert.equal(install(), `${bin}/chromium\n`);
    assert.equal(readFileSync(join(bin, 'log'), 'utf8'), 'update\ninstall\n');
  });
});
