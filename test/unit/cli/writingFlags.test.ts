import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cliScript, temporaryFolder, writeFiles } from '../../support/paths';
import { INPUT, poorAnswerTo } from '../../support/solveCases';

/** For each flag that writes, the arguments that go with it. A folder gets the file `0000.txt`. */
const WRITES = {
  'solve --output': 'in/0000.txt --time 0.01 --force',
  'solve --out': 'in/0000.txt --time 0.01',
  'tidy --output': 'in/0000.txt out.txt --force',
  'tidy --out': 'in/0000.txt out.txt',
  'vis --out': 'in/0000.txt out.txt',
  'vis --output': 'in/0000.txt out.txt',
  'gen --dir': '--seeds 0 --force',
  'run --out': 'in --time 0.01',
  'run --csv': 'in --time 0.01',
  'runs --csv': 'last',
};

/** The values of flags that name nothing to write. Any other flag with a value must be listed above. */
const OTHER_VALUES = ['n', 'seconds', 'day', 'list', 'output', 'command', 'text', 'run', 'case'];
const isOtherValue = (value) => OTHER_VALUES.includes(value) || value.startsWith('NAME=');

describe('a flag that writes', () => {
  let folder;
  const cli = (line) =>
    spawnSync(process.execPath, [cliScript, ...line.split(' ')], { cwd: folder, encoding: 'utf8', timeout: 60_000 });
  const read = (name) => readFileSync(join(folder, name), 'utf8');

  before(() => {
    writeFiles((folder = temporaryFolder()), { 'in/0000.txt': INPUT, 'out.txt': poorAnswerTo(INPUT) });
    cli('run in --time 0.01');
  });
  after(() => rmSync(folder, { recursive: true }));

  it('is known to this test', () => {
    const commands = cli('--help')
      .stdout.split('Commands:')[1]
      .match(/(?<=^ {2})(?!help)\w+/gm);
    const flags = commands.flatMap((command) =>
      [...cli(`${command} --help`).stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+) [<[]([^>\]]+)/gm)]
        .filter(([, , value]) => !isOtherValue(value))
        .map(([, flag]) => `${command} ${flag}`),
    );
    assert.deepEqual(flags.sort(), Object.keys(WRITES).sort());
  });

  for (const [flag, others] of Object.entries(WRITES)) {
    const [command, option] = flag.split(' ');
    const takesFolder = ['gen --dir', 'run --out'].includes(flag);
    const name = command === 'vis' ? 'a.svg' : '0000.txt';
    const writeTo = (path) => cli(`${command} ${others} ${option} ${takesFolder ? dirname(path) : path}`);

    it(`${flag} writes a file, also over its own, and spares an input, a program and a record`, () => {
      const fresh = `${command}${option}/${name}`;
      writeFiles(folder, { [`${command}${option}/.keep`]: '' });
      writeTo(fresh);
      assert.ok(existsSync(join(folder, fresh)));
      assert.notEqual(writeTo(fresh).status, 2);

      const spared = {
        ...(command === 'gen' ? {} : { [`others/${name}`]: INPUT }),
        [`bin/${name}`]: '#!/bin/sh\n',
        [`.event-hall/kept/${name}`]: 'kept',
      };
      writeFiles(folder, spared);
      for (const [path, content] of Object.entries(spared)) {
        const { status, stdout, stderr } = writeTo(path);
        assert.deepEqual([status, stdout, read(path)], [2, '', content], path);
        assert.match(stderr, /error: (This looks like|\.event-hall holds)/);
      }
    });
  }
});
