// `npm run screenshots` retakes the README's pictures from the real editor. Like the browser tests, it needs Linux.
import { node } from './shell.mjs';

await import('./build.mjs');
process.exitCode = node(['--require=tsx/cjs', 'scripts/screenshots/main.ts', ...process.argv.slice(2)]);
