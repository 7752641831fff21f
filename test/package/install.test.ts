import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { cacheFolder } from '../../scripts/shell.mjs';
import { root, temporaryFolder, writeFiles } from '../support/paths';
import { INPUT, scoreOf } from '../support/solveCases';

/** Without the settings that the npm running these tests passes down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/i.test(name),
  ),
);

function run(program, args, cwd, more = {}) {
  const { status, stdout, stderr, error } = spawn.sync(program, args, {
    cwd,
    env: { ...env, ...more },
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${error ?? stderr}`);
  return stdout;
}

describe('the command line, installed outside the checkout', function () {
  this.timeout(600_000);
  this.slow(60_000);
  let folder;
  beforeEach(() => writeFiles((folder = temporaryFolder()), { 'package.json': '{}', 'in.txt': INPUT }));
  afterEach(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

  /** A build takes the solver's kernel from `cache`, and without one compiles it. */
  const install = (args, cache = '') =>
    run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...args], folder, {
      EVENT_HALL_CACHE: cache,
    });

  function assertWorks(program) {
    const answer = run(program, ['solve', 'in.txt', '--time', '0.3'], folder);
    assert.ok(scoreOf(INPUT, answer) > 0);
    writeFiles(folder, { 'out.txt': answer });
    run(program, ['vis', 'in.txt', 'out.txt', '-o', 'out.html'], folder);
    assert.match(readFileSync(join(folder, 'out.html'), 'utf8'), /<script/);
  }

  it('works from npm pack, and brings no other package', () => {
    run('npm', ['pack', '--pack-destination', folder], root);
    install([`./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`]);
    const installed = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(installed, ['event-hall']);
    assertWorks(join(folder, 'node_modules/.bin/event-hall'));
  });

  function gitUrl() {
    // A repository of the files as they are now, so that the test needs no commit and sees uncommitted work.
    const repository = join(folder, 'repository');
    run('git', ['init', '--quiet', repository], folder);
    const git = (...args) => run('git', ['--git-dir', join(repository, '.git'), '--work-tree', root, ...args], root);
    git('add', '--all');
    git(
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '--quiet',
      '--no-gpg-sign',
      '--no-verify',
      '-m',
      'Test',
    );
    return `git+${pathToFileURL(repository)}`;
  }

  it('works from a git URL', () => {
    install([gitUrl()], cacheFolder);
    assertWorks(join(folder, 'node_modules/.bin/event-hall'));
  });

  it('works from a git URL with --global', () => {
    const prefix = join(folder, 'global');
    install(['--global', '--prefix', prefix, gitUrl()]);
    assertWorks(join(prefix, process.platform === 'win32' ? '' : 'bin', 'event-hall'));
  });
});
