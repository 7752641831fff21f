import assert from 'node:assert/strict';
import { setImmediate as settle } from 'node:timers/promises';
import { Turns, type RunKind, type Turn } from '../../../../src/runs/editor/turns';

describe('the turns of runs', () => {
  let turns: Turns;
  let log: string[];
  let agrees: boolean;
  let running: Record<string, Turn & { finish: () => void }>;

  beforeEach(() => {
    [log, agrees, running] = [[], true, {}];
    turns = new Turns(async () => (log.push('asked'), agrees));
  });

  /** A run that lasts until it is finished. One that is stopped takes a moment to end. */
  function start(name: string, kind: RunKind) {
    void turns.take(kind, async (turn) => {
      log.push(`${name} began`);
      await new Promise<void>((finish) => {
        running[name] = { ...turn, finish };
        turn.signal.addEventListener('abort', () => finish());
      });
      log.push(`${name} ${turn.signal.aborted ? 'stopped' : 'finished'}`);
    });
  }
  async function play(...steps: (() => void)[]) {
    for (const step of steps) {
      step();
      await settle();
    }
    return log.join(', ');
  }
  const starts = (name: string, kind: RunKind) => () => start(name, kind);
  const finishes = (name: string) => () => running[name].finish();

  it('stop one case for the next, which begins only when the first has ended', async () => {
    assert.equal(await play(starts('a', 'case'), starts('b', 'case')), 'a began, a stopped, b began');
  });

  it('run only the last of several quick presses', async () => {
    const presses = () => ['b', 'c', 'd'].forEach((name) => start(name, 'case'));
    assert.equal(await play(starts('a', 'case'), presses), 'a began, a stopped, d began');
  });

  it('ask before a run of many cases is stopped', async () => {
    agrees = false;
    assert.equal(await play(starts('all', 'many'), starts('a', 'case')), 'all began, asked');
    agrees = true;
    assert.equal(await play(starts('b', 'case')), 'all began, asked, asked, all stopped, b began');
  });

  it('let the continuous runs of two inputs follow each other', async () => {
    assert.equal(
      await play(starts('a', {}), starts('b', {}), finishes('a'), finishes('b')),
      'a began, a finished, b began, b finished',
    );
  });

  it('start a continuous run again at the next save', async () => {
    const watch = {};
    assert.equal(await play(starts('a', watch), starts('b', watch)), 'a began, a stopped, b began');
  });

  it('make a continuous run wait for one that was asked for, and run it once for all saves', async () => {
    const watch = {};
    assert.equal(
      await play(starts('all', 'many'), starts('a', watch), starts('b', watch), finishes('all')),
      'all began, all finished, b began',
    );
  });

  it('neither stop nor wait for work that has released its turn', async () => {
    assert.equal(
      await play(starts('all', 'many'), () => running.all.release(), starts('a', 'case')),
      'all began, a began',
    );
  });

  it('go on after a run that throws', async () => {
    await assert.rejects(
      turns.take('many', () => Promise.reject(new Error('no disk'))),
      /no disk/,
    );
    assert.equal(await play(starts('a', 'case')), 'a began');
  });

  it('stop everything when the window closes', async () => {
    assert.equal(await play(starts('a', 'case'), starts('b', {}), turns.dispose), 'a began, a stopped');
  });
});
