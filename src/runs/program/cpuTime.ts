// The processor time of a program. Node does not tell it for a child, so it is known only on Linux, from /proc.
import { readIfThere } from '../../disk/ifThere';
import { processIds } from './killTree';

/** Linux reports in these, whatever its own clock is. */
const TICKS_A_SECOND = 100;
const EXITING_FLAG = 4;

function readProcess(pid: number | string): { group: number; isExiting: boolean; ticks: number } | undefined {
  const text = readIfThere(`/proc/${pid}/stat`)?.toString('latin1');
  if (!text) return undefined;
  // The name in brackets may hold anything. The fields after it are those of proc(5), from the third on.
  const fields = text
    .slice(text.lastIndexOf(')') + 2)
    .split(' ')
    .map(Number);
  const ticks = fields.slice(11, 15).reduce((sum, each) => sum + each);
  return { group: fields[2], isExiting: (fields[6] & EXITING_FLAG) !== 0, ticks };
}

/** Of a program that is exiting, with the children that it waited for. It is gone once Node has collected the exit. */
export function finalCpuSeconds(pid: number): number | undefined {
  const found = process.platform === 'linux' ? readProcess(pid) : undefined;
  return found?.isExiting ? found.ticks / TICKS_A_SECOND : undefined;
}

/** Of a program that is still running, with the rest of its process group. */
export function groupCpuSeconds(pid: number, older: ReadonlySet<string>): number | undefined {
  const members = processIds()
    .flatMap((each) => (older.has(each) ? [] : (readProcess(each) ?? [])))
    .filter(({ group }) => group === pid);
  return members.length ? members.reduce((sum, { ticks }) => sum + ticks, 0) / TICKS_A_SECOND : undefined;
}
