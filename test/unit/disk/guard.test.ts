import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { characterRefusedByWindows, guardFile, guardFolder } from '../../../src/disk/guard';
import { temporaryFolder, writeFiles } from '../../support/paths';
import { SAMPLE_OUTPUT, utf16 } from '../../support/sampleFiles';
import { INPUT, TIGHT_INPUT } from '../../support/solveCases';

const onWindows = process.platform === 'win32';
const SOURCE = 'int main() {}\n';

describe('the guard of writes', () => {
  let folder;
  const path = (name) => join(folder, name);
  const read = (name) => fs.readFileSync(path(name), 'utf8');
  const guard = (name, intent = {}) => guardFile(path(name), { writes: 'answer', ...intent });

  beforeEach(() => (folder = temporaryFolder()));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  for (const [name, content, kind] of [
    ['case.txt', INPUT, 'an input'],
    ['wide.csv', utf16(TIGHT_INPUT), 'an input'],
    ['mistaken.txt', TIGHT_INPUT.replace(/\d+\n$/, 'x\n'), 'an input'],
    ['tools/in/0002.txt', 'half typed', 'an input'],
    ['main.cpp', SOURCE, 'a source file'],
    ['MAIN.PY', 'print(1)', 'a source file'],
    ['Main.lean', 'def main := 1', 'a source file'],
    ['Cargo.toml', '[package]', 'a source file'],
    ['print.py', `print('''\n${SAMPLE_OUTPUT}''')`, 'a source file'],
    ['short.py', 'a,b,c,d,e,f=0,0,0,0,0,0', 'a source file'],
    ['go', 'g++ main.cpp', 'a source file'],
    ['Makefile', 'all:', 'a source file'],
    ['CMakeLists.txt', 'project(a)', 'a source file'],
    ['a.out', '\x7fELF\x02\x01', 'a program'],
    ['main.exe', 'MZ\x00\x00', 'a program'],
    ['main', Buffer.from('cffaedfe0c000001', 'hex'), 'a program'],
    ['run', '#!/bin/sh\n', 'a program'],
  ] as const) {
    it(`refuses ${name}, which is ${kind}`, () => {
      writeFiles(folder, { [name]: content });
      assert.throws(() => guard(name), new RegExp(`error: This looks like ${kind}\\.`));
    });
  }

  for (const [name, content] of Object.entries({
    'out.txt': 'Segmentation fault',
    '0001': 'debug: 3',
    small: `${SAMPLE_OUTPUT}# done`,
    'a.out': SAMPLE_OUTPUT,
    'best.solution': SAMPLE_OUTPUT,
    'tiny.solution': '0 0 1 1\n',
    'in/0000.txt': SAMPLE_OUTPUT,
    'in/0001.txt': '0 0 5 10\n5 0 10 10\n',
    'results.table': '\ufeff"name","D","N","freeArea","verdict","score","relative"\r\n',
    'empty.cpp': '',
  })) {
    it(`replaces ${name} that holds ${JSON.stringify(content.slice(0, 20))}`, async () => {
      writeFiles(folder, { [name]: content });
      await guard(name).write('new');
      assert.equal(read(name), 'new');
    });
  }

  it('lets only an input replace an input, and no table or picture an answer', () => {
    writeFiles(folder, { 'in.txt': INPUT, 'best.txt': SAMPLE_OUTPUT });
    for (const name of ['in.txt', 'best.txt']) guard(name, { writes: 'input' });
    for (const writes of ['table', 'picture']) assert.throws(() => guard('best.txt', { writes }), /an answer/);
  });

  it("replaces what a program once printed for a case, whatever the case's name", async () => {
    const names = ['case1', 'small.case'];
    writeFiles(folder, Object.fromEntries(names.map((name) => [name, 'debug: 3'])));
    const outputs = guardFolder(folder, names, { writes: 'answer' });
    for (const name of names) await outputs.write(name, 'new');
    assert.deepEqual(names.map(read), ['new', 'new']);
  });

  it('spares what the command uses, whatever it holds', () => {
    writeFiles(folder, { 'settings.txt': '1 2 3' });
    const uses = ['-O2', 'a\0b', `${folder}/./settings.txt`];
    assert.throws(() => guard('settings.txt', { uses }), /command itself uses/);
  });

  it('refuses every place in a store, also one that does not exist yet', () => {
    writeFiles(folder, { '.event-hall/runs/1/run.jsonl': '{}' });
    for (const name of ['.event-hall/runs/1/run.jsonl', '.event-hall/new.txt', '.EVENT-HALL/new.txt']) {
      assert.throws(() => guard(name), /holds the records/);
    }
    assert.throws(() => guardFolder(path('a/.event-hall/b'), [], { writes: 'input' }), /holds the records/);
    guard('.event-hall/../out.txt');
  });

  it('sees through links', function () {
    if (onWindows) this.skip();
    writeFiles(folder, { 'main.cpp': SOURCE, '.event-hall/runs/1/out/0.txt': SAMPLE_OUTPUT });
    fs.symlinkSync('main.cpp', path('soft.txt'));
    assert.throws(() => guard('soft.txt'), /a source file/);
    fs.linkSync(path('main.cpp'), path('hard.txt'));
    assert.throws(() => guard('hard.txt'), /a hard link/);
    fs.symlinkSync('.event-hall/runs/1/out', path('last'));
    fs.symlinkSync('last/later.txt', path('dangling'));
    for (const name of ['last/0.txt', 'last/new.txt', 'last/../new.txt', 'dangling']) {
      assert.throws(() => guardFile(`${folder}/${name}`, { writes: 'answer' }), /holds the records/, name);
    }
    fs.symlinkSync('loop', path('loop'));
    assert.throws(() => guard('loop'), /cannot be written: ELOOP/);
  });

  it('spares a program that was built after the first check', async () => {
    const [file, outputs] = [guard('a.out'), guardFolder(folder, ['a.out'], { writes: 'answer' })];
    writeFiles(folder, { 'a.out': '\x7fELF' });
    await assert.rejects(file.write('new'), /a program/);
    await assert.rejects(outputs.write('a.out', 'new'), /a program/);
    assert.equal(read('a.out'), '\x7fELF');
  });

  it('leaves nothing behind until something is written', async () => {
    guard('new.txt');
    const outputs = guardFolder(path('a/b'), ['0.txt'], { writes: 'answer' });
    assert.deepEqual(fs.readdirSync(folder), []);
    await outputs.write('0.txt', 'new');
    assert.equal(read('a/b/0.txt'), 'new');
  });

  it('knows which characters Windows refuses, outside a drive or a prefix', () => {
    const paths = [
      'a?b.txt',
      'out\\12:30.txt',
      'C:\\a*\\b',
      'C:\\答え\\a b.txt',
      'C:a',
      '\\\\?\\C:\\a',
      '\\\\pc\\c$\\a',
    ];
    assert.deepEqual(paths.map(characterRefusedByWindows), ['?', ':', '*', ...Array(4).fill(undefined)]);
  });
});
