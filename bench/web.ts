// Solves the same inputs on one thread in the editor's Node host and in its web worker host, and compares the scores.
import { parseArgs } from 'node:util';
import { formatProblem } from '../src/core/text/format';
import { generate } from '../src/core/generator/generate';
import { scoreOf } from '../test/support/solveCases';
import { startEditor } from '../test/support/startEditor';

const FIRST_SEED = 100;
const LARGEST_LOSS = 0.05;

const { values } = parseArgs({ options: { cases: { type: 'string', default: '20' } } });
const inputs = Array.from({ length: Number(values.cases) }, (_, index) =>
  formatProblem(generate(BigInt(FIRST_SEED + index))),
);

async function scoresIn(web) {
  const files = Object.fromEntries(inputs.map((input, index) => [`in/${index}.txt`, input]));
  const editor = await startEditor({ web, files, settings: { 'eventHall.timeLimit': 3, 'eventHall.threads': 1 } });
  try {
    const scores = [];
    for (const [index, input] of inputs.entries()) {
      await editor.command('eventHall.solve', { file: `in/${index}.txt` });
      scores.push(scoreOf(input, editor.read(`out/${index}.txt`)));
      await editor.reset();
    }
    if (scores.includes(0)) throw new Error('An answer is invalid.');
    return scores;
  } finally {
    await editor.close();
  }
}

async function main() {
  const [inNode, inBrowser] = [await scoresIn(false), await scoresIn(true)];
  const logRatios = inBrowser.map((score, index) => Math.log(score / inNode[index]));
  const mean = logRatios.reduce((sum, each) => sum + each) / inputs.length;
  const variance = logRatios.reduce((sum, each) => sum + (each - mean) ** 2, 0) / (inputs.length - 1);
  const error = Math.sqrt(variance / inputs.length);
  console.log(`Browser's score ÷ Node's, ${inputs.length} inputs: ${Math.exp(mean).toFixed(3)} ± ${error.toFixed(3)}`);
  if (Math.exp(mean) > 1 + LARGEST_LOSS) process.exitCode = 1;
}

main();
