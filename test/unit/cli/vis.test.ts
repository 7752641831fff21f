import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cliScript, temporaryFolder, writeFiles } from '../../support/paths';
import { INPUT, INVALID, OUTPUT } from '../../support/smallCase';

describe('event-hall vis', () => {
  let folder;
  const vis = (...args) => spawnSync(process.execPath, [cliScript, 'vis', ...args], { cwd: folder, encoding: 'utf8' });
  const read = (name) => readFileSync(join(folder, name), 'utf8');

  beforeEach(() => {
    folder = temporaryFolder();
    writeFiles(folder, { 'in.txt': INPUT, 'out.txt': OUTPUT, 'bad.txt': INVALID });
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it('draws the day asked for, and otherwise the most costly', () => {
    assert.equal(vis('in.txt', 'out.txt', '-o', '配置 図.svg', '--day', '4').status, 0);
    assert.match(read('配置 図.svg'), /^<svg xmlns.*>in\.txt<.*>Score 7,401<.*>Day 4: cost 1,600 /);
    assert.equal(vis('in.txt', 'out.txt', '-o', 'a.SVG').stderr, 'Wrote a.SVG, showing day 2.\n');
  });

  it('draws all days in one picture', () => {
    const { stdout } = vis('in.txt', 'out.txt', '--all-days');
    assert.deepEqual(stdout.match(/(?<=>Day )\d+(?=<)/g), ['0', '1', '2', '3', '4']);
    assert.match(stdout, />in\.txt<.*>Score 7,401<.*>Day 2<\/text><text[^>]*>5,000</);
  });

  it('draws the timeline to a file or a pipe, but not of an invalid output', () => {
    assert.equal(vis('in.txt', 'out.txt', '--timeline', '-o', 'a.svg').stderr, 'Wrote a.svg, showing the timeline.\n');
    assert.match(read('a.svg'), /^<svg.*class="timeline-chart"/);
    const { status, stderr } = vis('in.txt', 'bad.txt', '--timeline', '-o', 'a.svg');
    assert.equal(status, 1);
    assert.match(stderr, /^bad\.txt:7:1: error: [^]*Only a valid answer has a timeline/);
    assert.equal(vis('in.txt', 'out.txt', '--timeline').stdout.trimEnd(), read('a.svg').trimEnd());
  });

  it('writes a GIF that loops, with a frame for each day, also for an invalid output', () => {
    for (const [output, status] of Object.entries({ 'out.txt': 0, 'bad.txt': 1 })) {
      assert.equal(vis('in.txt', output, '-o', 'a.gif').status, status);
      const gif = readFileSync(join(folder, 'a.gif'), 'latin1');
      assert.match(gif, /^GIF89a[^]*NETSCAPE2\.0[^]*;$/);
      // Each frame starts with its delay, here 50 hundredths of a second.
      assert.equal(gif.split('\x21\xf9\x04\x00\x32\x00\x00\x00,').length - 1, 5);
    }
  });

  it('says so when the font of a GIF cannot write a name', () => {
    writeFiles(folder, { '答え.txt': OUTPUT, Output: OUTPUT, '入力/in.txt': INPUT });
    const { stderr } = vis('入力/in.txt', '答え.txt', '-o', 'a.gif');
    assert.match(stderr, /^note: .*答え\.txt, so the picture says "Output".*\nWrote a\.gif/);
    vis('in.txt', 'Output', '-o', 'b.gif');
    assert.ok(read('a.gif') === read('b.gif'));
  });

  it('reads the output from standard input', () => {
    const args = [cliScript, 'vis', 'in.txt', '-', '--all-days'];
    const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', input: OUTPUT });
    assert.match(stdout, /Score 7,401.*&lt;stdin&gt;/);
  });

  it('leaves the old file when a GIF is cancelled', function () {
    if (process.platform === 'win32') this.skip();
    const interrupt = `process.on('newListener', (name) => name === 'SIGHUP' && process.kill(process.pid, 'SIGINT'))`;
    writeFiles(folder, { 'a.gif': 'old', 'interrupt.cjs': interrupt });
    const args = ['-r', './interrupt.cjs', cliScript, 'vis', 'in.txt', 'out.txt', '-o', 'a.gif'];
    assert.equal(spawnSync(process.execPath, args, { cwd: folder }).status, 130);
    assert.equal(read('a.gif'), 'old');
  });

  it('takes --output for --out', () => {
    assert.equal(vis('in.txt', 'out.txt', '--output', 'a.svg').stderr, 'Wrote a.svg, showing day 2.\n');
    assert.match(read('a.svg'), /^<svg/);
  });

  it('writes the same page to a file and to a pipe', () => {
    vis('in.txt', 'out.txt', '-o', 'a.html');
    assert.match(read('a.html'), /^<!doctype html>/);
    assert.equal(vis('in.txt', 'out.txt').stdout, read('a.html'));
  });

  it('draws the first invalid day of an invalid output, prints its errors and exits with 1', () => {
    const { status, stderr } = vis('in.txt', 'bad.txt', '-o', 'a.svg');
    assert.equal(status, 1);
    assert.match(stderr, /^bad\.txt:7:1: error: /);
    assert.match(read('a.svg'), /Day 1: invalid.*class="overlap"/);
  });

  for (const [args, message] of [
    [['out.txt', '-o', 'a.svg', '--day', '5'], /--day must be a whole number from 0 to 4, not 5/],
    [['out.txt', '-o', 'a.svg', '--day', '1.5'], /not 1\.5/],
    [['out.txt', '-o', 'a.png'], /-o must name a \.html, \.svg or \.gif file/],
    [['out.txt', '-o', 'a.gif', '--day', '1'], /A GIF shows every day/],
    [['out.txt', '-o', 'a.html', '--all-days'], /--all-days draws an SVG/],
    [['out.txt', '-o', 'a.gif', '--timeline'], /--timeline draws an SVG/],
    [['out.txt', '--timeline', '--all-days'], /cannot be used with/],
    [['out.txt', '-o', 'nowhere/a.svg'], /a\.svg: error: Its folder does not exist/],
    [['out.txt', '-o', 'a.svg', '--output', 'b.svg'], /cannot be used with/],
    [['missing.txt', '-o', 'a.svg'], /missing\.txt: error: There is no such file/],
  ]) {
    it(`refuses ${args.join(' ')} and writes nothing`, () => {
      const { status, stderr } = vis('in.txt', ...args);
      assert.equal(status, 2);
      assert.match(stderr, message);
      assert.deepEqual(readdirSync(folder).sort(), ['bad.txt', 'in.txt', 'out.txt']);
    });
  }

  it('never writes over a file that it draws', () => {
    writeFiles(folder, { 'out.svg': OUTPUT });
    assert.equal(vis('in.txt', 'out.svg', '-o', './out.svg').status, 2);
    assert.equal(read('out.svg'), OUTPUT);
  });
});
