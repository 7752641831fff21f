import assert from 'node:assert/strict';
import { Uri } from '../documents/fakeEditor';
import { reportInput } from '../../../../src/core/report/input';
import { planOf, reportOutput } from '../../../../src/core/report/output';
import { contentOf } from '../../../../src/extension/preview/content';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../../support/sampleFiles';

describe('the notice of a preview', () => {
  const input = reportInput(SAMPLE_INPUT);
  const report = reportOutput(input.problem, SAMPLE_OUTPUT);
  const output = { uri: Uri.file('/out/a.txt'), report };
  const pair = { kind: 'pair', inputUri: Uri.file('/in/a.txt'), input, problem: input.problem, output };
  const noticeOf = async (other, known, solve?) =>
    (await contentOf({}, pair, { uri: output.uri.toString(), other }, known, solve)).notice;

  it('warns of a weak answer for as long as that answer is shown', async () => {
    const endedAt = (score) => ({ answer: { plan: planOf(report), score }, warning: 'Weak.' });
    assert.equal(await noticeOf(undefined, undefined, endedAt(report.score)), 'Weak.');
    assert.equal(await noticeOf(undefined, undefined, endedAt(report.score + 1)), undefined);
  });

  it('says why nothing is compared when no best known answer will come', async () => {
    assert.match(await noticeOf({ isBest: true }, undefined), /has no best known answer/);
    assert.equal(await noticeOf({ isBest: true }, 'searching'), undefined);
  });
});
