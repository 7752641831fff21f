import * as l10n from '@vscode/l10n';
import assert from 'node:assert/strict';
import { reportOutputBytes } from '../../../../src/core/report/output';
import { describeFailure, describeWarning } from '../../../../src/runs/rating/failures';
import { inEnglish, useStrings } from '../../../../src/core/text/language';
import { attemptWithBundled } from '../../../../src/runs/attempt';
import { judge } from '../../../../src/runs/judge';
import { nodeHost } from '../../../../src/threads/node/host';
import { solveInWorkers } from '../../../../src/threads/pool';
import { JAPANESE } from '../../../support/strings';

/** As if a release with other English had written it, so that only its codes can be of use. */
const reworded = (record) =>
  JSON.parse(JSON.stringify(record), (_, value) =>
    / .*\.$/.test(value) && !Array.isArray(value) ? 'Other words.' : value,
  );

const CASE = { name: 'a', path: '', input: '' };
const CONDITIONS = { timeLimit: 3, jobs: 1, cores: 1 };

describe('stored messages under Japanese', () => {
  beforeEach(() => useStrings(JAPANESE));
  afterEach(() => useStrings());

  it('are made in English, and the language comes back even after a failure', () => {
    const day = () => l10n.t('Day {0}', 3);
    assert.equal(inEnglish(day), 'Day 3');
    assert.throws(() => inEnglish(() => assert.fail()));
    assert.equal(day(), '3 日目');
  });

  it("hold the solver's refusal in English, which Solve shows in Japanese", async () => {
    const problem = { hallSize: 1, dayCount: 1, bookingCount: 2, areas: [[1, 1]] };
    const { record } = judge(CASE, problem, await attemptWithBundled(problem, 1), CONDITIONS);
    assert.equal(record.message, '2 bookings cannot each have a room in a hall of 1 × 1.');
    const message = describeFailure(reworded(record));
    assert.match(message, /^1 × 1 のホールでは、2 件/);
    await assert.rejects(solveInWorkers(nodeHost, { problem, seconds: 1, threads: 1 }), {
      name: 'RangeError',
      message,
    });
  });

  it('are shown from their codes as if they had been made in Japanese', () => {
    const problem = { hallSize: 1000, dayCount: 1, bookingCount: 2, areas: [[1, 1]] };
    const recordOf = (output: string) => {
      const attempt = { seconds: 1, stdout: Buffer.from(output), stderr: Buffer.alloc(0) };
      return judge(CASE, problem, attempt, CONDITIONS).record;
    };
    for (const room of [
      '0 0 1 1',
      '',
      '1 0 1 1',
      '2 0 1 1',
      '1 0 2 2000',
      '1 0 2',
      '1,0,2,1',
      '1 0 2 1.5',
      '1 0 2 1 x',
      '1 0 2 1\n2 0 3 1',
      '\0\0\0',
    ]) {
      const output = `0 0 1 1\n${room}\n`;
      const [{ span, message }] = reportOutputBytes(problem, Buffer.from(output)).findings;
      const record = recordOf(output);
      assert.match(record.message, /^Line \d: [ -~]+$/);
      assert.equal(describeFailure(reworded(record)), l10n.t('Line {0}: {1}', span.line + 1, message));
    }
    const output = '\ufeff0 0 1 1\n１ 0 2 1\n';
    assert.equal(
      describeWarning(reworded(recordOf(output))),
      reportOutputBytes(problem, Buffer.from(output)).findings[0].message,
    );
  });

  it('are worded from their code, whatever their English', () => {
    const expected = l10n.t('Exited with code {0}.', 3);
    assert.match(expected, /コード/);
    assert.equal(
      describeFailure({ cause: { code: 'exit-code', args: [3] }, message: 'An earlier wording.' }),
      expected,
    );
  });

  it('stay as they are when their code is missing or unknown', () => {
    for (const cause of [undefined, { code: 'from-later', args: [] }]) {
      assert.equal(describeFailure({ cause, message: 'A later version wrote this.' }), 'A later version wrote this.');
    }
  });
});
