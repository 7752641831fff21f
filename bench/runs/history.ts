// A round and the list of runs, with and without a long history. It fails when either misses its target.
import { REFERENCE } from '../../src/runs/rating/place';
import { Workspace } from '../../test/support/runs';
import { peakOf, PROGRAM, withInputs } from './overhead';

const RUNS = 200;
const CASES = 1000;
const REPEATS = 7;
const MOST_SLOWDOWN = 1.5;
const MOST_LIST_MS = 1000;

/** Copies the one real record, with other dates and scores. */
function addHistory(workspace: Workspace) {
  const [id] = workspace.list('.event-hall/runs');
  const [header, ...lines] = workspace
    .read(`.event-hall/runs/${id}/run.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (let run = 1; run < RUNS; run++) {
    const started = new Date(Date.parse(header.started) - run * 60_000).toISOString();
    const changed = lines.map((line, index) => {
      const more = (run * index) % 9973;
      return line.type === 'case'
        ? { ...line, score: line.score + more, partitionCost: line.partitionCost + more }
        : line;
    });
    const name = `${started.replace(/[-:]|\..*/g, '').replace('T', '-')}-000000`;
    const text = [{ ...header, started }, ...changed].map((line) => `${JSON.stringify(line)}\n`).join('');
    workspace.write({ [`.event-hall/runs/${name}/run.jsonl`]: text });
  }
}

/** Each best answer stands in for its input's reference, so that the list has a place to estimate for every run. */
function addReferences(workspace: Workspace) {
  for (const key of workspace.list('.event-hall/inputs')) {
    const folder = `.event-hall/inputs/${key}`;
    const best = workspace.list(folder).find((name) => name.startsWith('best'));
    const name = best.replace('best', `reference-${REFERENCE.solver}`);
    workspace.write({ [`${folder}/${name}`]: workspace.read(`${folder}/${best}`) });
  }
}

function timed(workspace: Workspace, args: string[]) {
  const began = performance.now();
  return { 'peak MB': peakOf(workspace, ...args), ms: Math.round(performance.now() - began) };
}

export const measureHistory = () =>
  withInputs(CASES, (full) =>
    withInputs(1, (empty) => {
      peakOf(full, 'run', 'in', '--no-reference', ...PROGRAM);
      addHistory(full);
      addReferences(full);
      const first = timed(full, ['runs']);
      const round = ['run', 'in/0000.txt', '--no-reference', ...PROGRAM];
      const commands: [string, Workspace, string[]][] = [
        ['one case, no history', empty, round],
        ['one case, long history', full, round],
        ['the list', full, ['runs']],
        ['the list as JSON', full, ['runs', '--json']],
      ];
      // In turns, so that other work on the machine slows them all alike.
      const turns = Array.from({ length: REPEATS }, () =>
        commands.map(([, workspace, args]) => timed(workspace, args)),
      );
      const medians = commands.map((_, at) => turns.map((turn) => turn[at]).sort((a, b) => a.ms - b.ms)[REPEATS >> 1]);
      const [none, long, list] = medians;
      if (long.ms > MOST_SLOWDOWN * none.ms || list.ms > MOST_LIST_MS) process.exitCode = 1;
      const rows = Object.fromEntries(commands.map(([name], at) => [name, medians[at]]));
      return { ...rows, 'the first list, which writes the indexes': first };
    }),
  );
