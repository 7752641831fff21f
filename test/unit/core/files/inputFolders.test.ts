import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { findInputFolder } from '../../../../src/cli/score/inputFolder';
import { findCases } from '../../../../src/runs/cases';
import { temporaryFolder, writeFiles } from '../../../support/paths';
import { SAMPLE_INPUT } from '../../../support/sampleFiles';

describe("a project's inputs", () => {
  for (const inner of ['in', 'in2', 'in_N10', 'tools/inA', 'Inputs']) {
    it(`are found in ${inner} by a run and by score`, async () => {
      const project = temporaryFolder();
      writeFiles(project, { [`${inner}/0000.txt`]: SAMPLE_INPUT, 'include/0000.txt': SAMPLE_INPUT, 'out/a.txt': '' });
      const found = await Promise.all([findCases(project), findInputFolder(project, join(project, 'out'))]);
      rmSync(project, { recursive: true });
      for (const { folder } of found) assert.equal(folder, join(project, inner));
    });
  }
});
