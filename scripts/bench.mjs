// `npm run bench -- NAME ARGS…` runs bench/NAME.ts on a fresh build. Without a name it runs the solver's benchmark.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { node, root } from './shell.mjs';

const args = process.argv.slice(2);
const name = args.length && !args[0].startsWith('-') ? args.shift() : 'solver';
const scriptOf = (name) => [`bench/${name}.ts`, `bench/${name}/main.ts`].find((path) => existsSync(join(root, path)));

if (!scriptOf(name)) {
  const names = readdirSync(join(root, 'bench')).map((entry) => basename(entry, '.ts'));
  console.error(`There is no benchmark "${name}". Choose from: ${names.filter(scriptOf).join(', ')}.`);
  process.exit(2);
}
await import('./build.mjs');
process.exitCode = node(['--require=tsx/cjs', scriptOf(name), ...args]);
