import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { cliScript, root } from '../../test/support/paths';

/** New values for constants of the kernel's tuning.ts, such as `REROUTE_DAYS`, or of the solver's, such as `RACE.rounds`. */
export type Constants = Record<string, number>;

const TUNING = join(root, 'src/solver/tuning.ts');
const KERNEL_TUNING = join(root, 'src/solver/kernel/tuning.ts');

function withConstant(source: string, [name, value]: [string, number]) {
  const path = name.split('.');
  const pattern = path.length === 1 ? `const ${name}: \\w+ = ` : `const ${path.join('\\b[^]*?\\b')}: `;
  const definition = new RegExp(`(${pattern})[\\d._]+`);
  if (!definition.test(source)) throw new Error(`The solver has no constant ${name}.`);
  return source.replace(definition, (_, start) => `${start}${value}`);
}

/** Builds the command line in `folder`, with other constants in its solver's threads. Returns the script's path. */
export async function buildVariant(constants: Constants, folder: string) {
  const edited = (path: string) =>
    Object.entries(constants)
      .filter(([name]) => name.includes('.') === (path === TUNING))
      .reduce(withConstant, readFileSync(path, 'utf8'));
  const { buildKernel } = await import('../../scripts/buildKernel.mjs');
  await buildKernel(join(folder, 'kernel.wasm'), { [KERNEL_TUNING]: edited(KERNEL_TUNING) });
  const setup = ({ onLoad }) =>
    onLoad({ filter: /tuning\.ts$/ }, ({ path }) => ({ contents: edited(path), loader: 'ts' }));
  await build({
    entryPoints: [join(root, 'src/threads/node/worker.ts')],
    outfile: join(folder, 'worker.js'),
    bundle: true,
    platform: 'node',
    plugins: [{ name: 'constants', setup }],
  });
  copyFileSync(cliScript, join(folder, 'cli.js'));
  return join(folder, 'cli.js');
}
