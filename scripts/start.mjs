// `npm start`: installs, builds, solves an example, and says what to do next.
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { node, root, vsixPath } from './shell.mjs';

const INPUT = 'examples/in/medium.txt';
const OUTPUT = 'examples/out/medium.txt';

await import('./build.mjs');
mkdirSync(join(root, 'examples/out'), { recursive: true });
console.log(`Solving ${INPUT} for 3 seconds…`);
process.exitCode = node(['dist/cli.js', 'solve', INPUT, '--output', OUTPUT], { stdio: ['ignore', 1, 1] });
if (process.exitCode === 0) {
  console.log(`
The answer is in ${OUTPUT}. Lower scores are better.

Next, install the extension:
  npm run package
  code --install-extension ${basename(vsixPath)}
Then right-click ${INPUT} in VS Code and choose Solve Event Hall.

Or see the answer in a browser, without VS Code:
  node dist/cli.js vis ${INPUT} ${OUTPUT} -o examples/out/medium.html`);
}
