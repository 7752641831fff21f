// Compiles the solver's inner loops to WebAssembly. That takes seconds, so the result is kept until a source changes.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cacheFolder, root } from './shell.mjs';

const SOURCES = 'src/solver/kernel';
const CACHE = join(cacheFolder, 'kernel');
const OPTIONS = [
  '-O3',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--noAssert',
  '--uncheckedBehavior',
  'always',
  '--use',
  'abort=',
];

/** `NAME.wasm.ts` stands in for `NAME.ts`. */
function readSource(path, replaced) {
  const found = [path.replace(/\.ts$/, '.wasm.ts'), path].find(existsSync);
  return found ? (replaced[found] ?? readFileSync(found, 'utf8')) : null;
}

async function compile(replaced) {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await main([`${SOURCES}/exports.ts`, '--outFile', 'kernel.wasm', ...OPTIONS], {
    readFile: (name, folder) => readSource(resolve(root, folder, name), replaced),
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The solver's kernel does not compile:\n${stderr}`);
  return binary;
}

/** `replaced` gives other contents for some sources, by their full paths. */
export async function buildKernel(target, replaced = {}) {
  const hash = createHash('sha256').update(
    `${OPTIONS}${readFileSync(join(root, 'node_modules/assemblyscript/package.json'))}`,
  );
  const names = readdirSync(join(root, SOURCES), { recursive: true }).filter((name) => name.endsWith('.ts'));
  for (const name of names.sort()) {
    const path = join(root, SOURCES, name);
    hash.update(name).update(replaced[path] ?? readFileSync(path));
  }
  const cached = join(CACHE, `${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, await compile(replaced));
    renameSync(`${cached}.${process.pid}`, cached);
  }
  mkdirSync(dirname(resolve(root, target)), { recursive: true });
  copyFileSync(cached, resolve(root, target));
}
