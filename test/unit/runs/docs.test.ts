import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cliScript, root } from '../../support/paths';
import { useWorkspaces } from '../../support/runs';

const docs = readFileSync(join(root, 'docs/programs.md'), 'utf8');

describe('The pahcer configuration in the docs', () => {
  const workspaceWith = useWorkspaces();

  it('finds the score, and fails on an invalid output', async () => {
    const pattern = new RegExp(/score_regex = '\(\?m\)(.*)'/.exec(docs)[1].replace('(?P<', '(?<'), 'm');
    const args = /program = "event-hall"\nargs = (.*)/.exec(docs)[1];
    const workspace = workspaceWith({
      ...{ 'in/0000.txt': '1000 1 1\n1234\n', 'out/0000.txt': '0 0 1 1000\n' },
      ...{ 'in/0001.txt': '1000 1 1\n1234\n', 'out/0001.txt': '0 0 0 1000\n' },
    });
    const results = [];
    for (const seed of ['0000', '0001']) {
      const { status, stdout } = await workspace.cli(...JSON.parse(args.replaceAll('{SEED04}', seed)));
      results.push([status, pattern.exec(stdout).groups.score]);
    }
    assert.deepEqual(results, [
      [0, '23401'],
      [1, '0'],
    ]);
  });
});

describe('The Optuna example in the docs', () => {
  const workspaceWith = useWorkspaces();
  /** It makes one trial. As on Windows, a bare name does not find our command. */
  const OPTUNA = `import subprocess, types
start = subprocess.run
subprocess.run = lambda command, **options: start(["/missing" if command[0] == "event-hall" else command[0], *command[1:]], **options)
trial = types.SimpleNamespace(suggest_float=lambda *_, **__: 500)
create_study = lambda: types.SimpleNamespace(optimize=lambda objective, **_: print(round(objective(trial))))
`;

  it('gives the tuner the score of the value that it chose', function () {
    if (process.platform === 'win32' || spawnSync('python3', ['-V']).status !== 0) this.skip();
    const workspace = workspaceWith({
      'in/0000.txt': '1000 1 1\n1234\n',
      'a.out': '#!/bin/sh\necho 0 0 1 $HEAT\n',
      'bin/event-hall': `#!/bin/sh\nshift\nexec "${process.execPath}" "${cliScript}" run --time 30 "$@"\n`,
      'optuna.py': OPTUNA,
      'tune.py': /```python\n([^]*?)```/.exec(docs)[1],
    });
    for (const name of ['a.out', 'bin/event-hall']) chmodSync(workspace.path(name), 0o755);
    const env = { ...process.env, PATH: workspace.path('bin') + delimiter + process.env.PATH };
    const { stdout, stderr } = spawnSync('python3', ['tune.py'], { cwd: workspace.folder, env, encoding: 'utf8' });
    assert.equal(stdout, `${100 * (1234 - 500) + 1}\n`, stderr);
  });
});
