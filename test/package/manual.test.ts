import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { reportInput } from '../../src/core/report/input';
import { reportOutput } from '../../src/core/report/output';
import { root } from '../support/paths';

const read = (path) => readFileSync(join(root, path), 'utf8');
const filesIn = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const DOCS = filesIn('docs').filter((path) => path.endsWith('.md'));
const MANUAL = DOCS.filter((path) => path !== 'docs/architecture.md');
const PAGES = [...DOCS, 'README.md', 'README.ja.md', 'CONTRIBUTING.md', 'CHANGELOG.md'];
const PICTURES = filesIn('docs/pictures');

const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, '');
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

describe('the manual', () => {
  it('has no link to a page, heading or picture that is not there', () => {
    const isSound = ({ target, anchor }) =>
      [...PAGES, ...PICTURES].includes(target) && (!anchor || anchorsOf(target).includes(anchor));
    assert.deepEqual(
      PAGES.flatMap(linksOf).filter((link) => !isSound(link)),
      [],
    );
  });

  it('links only to what is installed with it', () => {
    assert.deepEqual(
      MANUAL.flatMap(linksOf).filter(({ target }) => ![...MANUAL, ...PICTURES].includes(target)),
      [],
    );
  });

  it('lists every page in its contents, and shows every picture', () => {
    const listed = new Set(['docs/README.md', ...linksOf('docs/README.md').map(({ target }) => target)]);
    assert.deepEqual([...listed].sort(), MANUAL.toSorted());
    const shown = PAGES.flatMap(linksOf).map(({ target }) => target);
    assert.deepEqual(
      PICTURES.filter((picture) => !shown.includes(picture)),
      [],
    );
  });

  it('marks its Japanese as model-written', () => {
    for (const page of PAGES.filter((path) => path.endsWith('.ja.md'))) assert.match(read(page), /model-written/, page);
  });

  for (const page of ['docs/problem.md', 'docs/problem.ja.md']) {
    it(`gives the scores of the walkthrough's example in ${page}`, () => {
      const [, input, , output, rest] = read(page).split('```\n');
      assert.equal(input, read('examples/in/tiny.txt'));
      const unchanged = `${output.split('\n').slice(0, 4).join('\n')}\n`.repeat(3);
      const scores = [output, unchanged].map((text) => reportOutput(reportInput(input).problem, text).score);
      const stated = [...rest.matchAll(/(?:The score (?:is|would be)|スコアは) (\d+)/g)].map(([, score]) => +score);
      assert.deepEqual(stated, scores);
    });
  }
});
