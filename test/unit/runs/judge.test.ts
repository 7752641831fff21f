import assert from 'node:assert/strict';
import { describeCause, describeFailure } from '../../../src/runs/rating/failures';
import { decodeFigures, FigureReader } from '../../../src/runs/program/figures';
import { judge } from '../../../src/runs/judge';

describe('The verdict on a late answer', () => {
  const problem = { hallSize: 1000, dayCount: 1, bookingCount: 1, areas: [[1234]] };
  const judgeLate = (output: string, stoppedFor?: 'time', jobs = 2, cpuSeconds?: number) =>
    judge(
      { name: '0000.txt', path: '', input: '' },
      problem,
      { seconds: 3.1, stdout: Buffer.from(output), stderr: Buffer.alloc(0), stoppedFor, cpuSeconds },
      { timeLimit: 3, jobs, cores: 2 },
    );

  it('has the score that it would have had, but is no answer to keep', () => {
    const { record, answer } = judgeLate('0 0 1 1000');
    assert.deepEqual([record.verdict, record.score, record.lateScore, answer], ['late', 0, 23401, undefined]);
    assert.equal(record.message, 'Took 3.100 s, over the limit of 3 s. In time, its answer would have scored 23,401.');
  });

  it('has it too when the program was killed after a whole answer', () => {
    const { record, answer } = judgeLate('0 0 1 1000\n', 'time');
    assert.deepEqual([record.verdict, record.score, record.lateScore, answer], ['late', 0, 23401, undefined]);
    assert.match(record.message, /^Still running .* would have scored 23,401\.$/);
  });

  it('blames a busy machine only for far less CPU time than wall time', () => {
    assert.match(judgeLate('', 'time', 2, 1.2).record.message, /only 1\.20 s of CPU time, so the machine was busy/);
    assert.match(judgeLate('', 'time', 2, 0).record.message, /busy/);
    for (const cpuSeconds of [2.9, undefined])
      assert.doesNotMatch(judgeLate('', 'time', 2, cpuSeconds).record.message, /busy/);
  });

  it('has none when the answer is invalid, or the kill may have cut its last number', () => {
    for (const { record } of [judgeLate('0 0 0 1000\n'), judgeLate('', 'time'), judgeLate('0 0 1 10', 'time')]) {
      assert.deepEqual([record.verdict, record.lateScore], ['late', undefined]);
    }
    assert.equal(judgeLate('0 0 1 10', 'time').answered, false);
  });

  it('blames more jobs than cores', () => {
    assert.match(judgeLate('', 'time', 3).record.message, /3 cases ran at once on 2 cores/);
    assert.doesNotMatch(judgeLate('', 'time', 2).record.message, /cores/);
  });
});

describe('A stored failure', () => {
  it('has no wording when its code is unknown or its arguments are missing', () => {
    assert.equal(describeCause({ code: 'exit-code', args: [3] }), 'Exited with code 3.');
    for (const code of ['later', 'constructor', 'exit-code', 'invalid-output']) {
      assert.equal(describeCause({ code, args: [] }), undefined, code);
    }
  });
});

describe("A program's figures", () => {
  function figuresOf(chunks: (string | Buffer)[], names = new Set<string>()) {
    const reader = new FigureReader();
    for (const chunk of chunks) reader.add(Buffer.from(chunk));
    return decodeFigures(reader.end(), names);
  }

  it('are the last value of each name, however the stream is cut', () => {
    const text = Buffer.from(
      'iterations = 5\r\n$temp=-1.5e3\n  best score =  .5 \n\x1b[32m温度 = 7\x1b[0m\niterations = 120000',
    );
    const expected = { iterations: 120000, temp: -1500, 'best score': 0.5, 温度: 7 };
    assert.deepEqual(figuresOf([text]), expected);
    assert.deepEqual(figuresOf([...text].map((byte) => Buffer.from([byte]))), expected);
  });

  it('are no other lines', () => {
    const lines = [
      'a = 1, b = 2',
      'a = 3 ms',
      'a == 1',
      'a = nan',
      'a = 1e999',
      ' = 1',
      'a =',
      `${'x'.repeat(500)} = 1`,
    ];
    for (const line of lines) assert.equal(figuresOf([line]), undefined, line);
  });

  it('may have any name', () => {
    assert.equal(JSON.stringify(figuresOf(['__proto__ = 1\n<b>x</b> = 2'])), '{"__proto__":1,"<b>x</b>":2}');
  });

  it('are at most 20 in a run, and the last of a log count', () => {
    const names = new Set<string>();
    const log = Array.from({ length: 1000 }, (_, step) => `t[${step}] = 1\n`);
    const first = figuresOf([...log, 'total = 9'], names);
    assert.deepEqual([Object.keys(first).length, first.total], [20, 9]);
    assert.deepEqual(figuresOf(['other = 1\ntotal = 8'], names), { total: 8 });
  });
});

describe('The line that names a fault', () => {
  const summary = 'SUMMARY: AddressSanitizer: heap-buffer-overflow /contest/main.cpp:12 in main';
  const first = 'ERROR: AddressSanitizer: stack-overflow on address 0x7ffe';
  const overflow = 'main.cpp:5:9: runtime error: signed integer overflow';
  for (const [report, fault] of [
    [`==7==${first}\n\x1b[1m${summary}\x1b[0m`, summary],
    [`==7==${first}`, first],
    [`${overflow}\nSUMMARY: UndefinedBehaviorSanitizer: undefined-behavior main.cpp:5:9`, overflow],
    [
      "thread 'main' panicked at src/main.rs:4:5:\nindex out of bounds",
      "thread 'main' panicked at src/main.rs:4:5: index out of bounds",
    ],
    ['nothing special', undefined],
  ]) {
    it(`is ${fault}`, () => {
      const problem = { hallSize: 1000, dayCount: 1, bookingCount: 1, areas: [[1234]] };
      const failure = { verdict: 'crashed', cause: { code: 'exit-code', args: [1] } } as const;
      const stderr = Buffer.from(`step 1\n${report}\n${'  Shadow byte legend\n'.repeat(40)}`);
      const attempt = { seconds: 1, stdout: Buffer.alloc(0), stderr, failure };
      const { record } = judge({ name: 'a', path: '', input: '' }, problem, attempt, {
        timeLimit: 3,
        jobs: 1,
        cores: 1,
      });
      assert.equal(describeFailure(record), `Exited with code 1. ${fault ?? ''}`.trim());
    });
  }
});
