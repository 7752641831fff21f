import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from '../support/paths';

/** The source files that a file imports, for their types too. */
const importsOf = (path) =>
  ts
    .preProcessFile(readFileSync(path, 'utf8'))
    .importedFiles.flatMap(({ fileName }) =>
      ['.ts', '.tsx', '/index.ts'].map((end) => join(dirname(path), fileName + end)),
    )
    .filter(existsSync);

function findCircles(nodes, next) {
  const circles = [];
  const done = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) circles.push(trail.slice(trail.indexOf(node)));
    else if (!done.has(node)) for (const each of next(node)) visit(each, [...trail, node]);
    done.add(node);
  };
  for (const node of nodes) visit(node, []);
  return circles;
}

describe('imports', () => {
  it('form no circle in the source', () => {
    const names = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
    const paths = names.map((name) => join(root, 'src', name));
    assert.ok(importsOf(join(root, 'src/threads/pool.ts')).includes(join(root, 'src/threads/host.ts')));
    const circles = findCircles(paths, importsOf).map((circle) =>
      circle.map((path) => relative(root, path)).join(' → '),
    );
    assert.deepEqual(circles, []);
  });

  it('point down inside the extension', () => {
    // The files at the top of `src/extension` put these folders together, and are last.
    const layers = [
      'ui',
      'documents',
      'yardstick',
      'services',
      'savings',
      'editor',
      'preview',
      'solve',
      'generate',
      'help',
      '',
    ];
    const folder = join(root, 'src/extension');
    const layerOf = (path) => layers.indexOf(relative(folder, dirname(path)).split(sep)[0]);
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
    const upward = names.flatMap((name) => {
      const path = join(folder, name);
      assert.ok(layerOf(path) >= 0, `The folder of ${name} has no place among the layers.`);
      const above = importsOf(path).filter((imported) => layerOf(imported) > layerOf(path));
      return above.map((imported) => `${name} → ${relative(folder, imported)}`);
    });
    assert.deepEqual(upward, []);
  });

  it('are searched in a way that finds a circle', () => {
    const graph = { a: ['b', 'd'], b: ['c', 'd'], c: ['b'], d: [] };
    assert.deepEqual(
      findCircles(['a'], (node) => graph[node]),
      [['b', 'c']],
    );
  });
});
