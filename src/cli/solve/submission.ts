// The program for AtCoder's judge. scripts/submission.mjs bundles it with the kernel into one file.
import { formatPlan } from '../../core/text/format';
import { formatFinding } from '../../core/report/findings';
import { reportInput } from '../../core/report/input';
import { solveHere } from '../../threads/node/solveHere';
import { readAll } from '../../disk/readFiles';
import { writeAll } from '../standardStreams';
import { searchTime } from './searchTime';

/** The build replaces this name with the bytes of `kernel.wasm`. */
declare const KERNEL_BASE64: string;

/** The contest allows 3 seconds. The rest is a margin, because a late answer is worth nothing. */
const SECONDS = 2.9;

const { problem, findings } = reportInput(readAll(0).toString());
if (problem) {
  const request = { problem, deadline: 'hard', ...searchTime(SECONDS, problem, 'alone') } as const;
  const { plan, score } = solveHere(request, Buffer.from(KERNEL_BASE64, 'base64'));
  writeAll(1, formatPlan(plan));
  writeAll(2, `Score = ${score}\n`);
} else for (const finding of findings) writeAll(2, `${formatFinding('<stdin>', finding)}\n`);
process.exit(problem ? 0 : 2);
