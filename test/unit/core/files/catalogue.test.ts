import assert from 'node:assert/strict';
import { Catalogue, concernsInputFolders } from '../../../../src/core/files/catalogue';
import { nameOf } from '../../../../src/core/files/names';
import { caseOf } from '../../../support/pairingCases';
import { fullWidth, utf16 } from '../../../support/sampleFiles';

/** A catalogue of a disk in memory, which records what is read. */
function catalogueOf(files) {
  const reads = [];
  const list = async (folder) => {
    const below = Object.keys(files).filter((path) => path.startsWith(`${folder}/`));
    const entries = below.map((path) => path.slice(folder.length + 1).split('/'));
    const names = (isFolder) => [
      ...new Set(entries.filter((each) => each.length > 1 === isFolder).map(([name]) => name)),
    ];
    return { files: names(false), folders: names(true) };
  };
  const readStart = async (path, length) => (reads.push(path), Buffer.from(files[path]).subarray(0, length));
  const catalogue = new Catalogue({ list, readStart });
  return { reads, catalogue, scan: () => catalogue.around('/out.txt', [''], '').all() };
}

describe('the catalogue of inputs', () => {
  const series = (folder, text, length = 100) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`/${folder}/${at}.txt`, text]));
  const { input, output } = caseOf(1, { D: 6, N: 7 });

  it('finds inputs in UTF-16 and in full-width digits, and stays out of folders that hold none', async () => {
    const skipped = ['node_modules/a', 'target', '.git', 'out2', 'a/b/c/d/e/f/g'];
    const { reads, scan } = catalogueOf({
      '/a/b/wide.txt': utf16(input),
      '/a/b/c/digits.txt': fullWidth(caseOf(1, { D: 5, N: 5 }).input),
      '/one line.in': input.replaceAll('\n', ' '),
      '/main.cpp': input,
      '/backup~': input,
      ...Object.fromEntries(skipped.map((folder) => [`/${folder}/0.txt`, input])),
      ...series('best', output),
    });
    assert.deepEqual(
      (await scan()).map(({ path, dayCount, bookingCount }) => [path, dayCount, bookingCount]),
      [
        ['/one line.in', 6, 7],
        ['/a/b/wide.txt', 6, 7],
        ['/a/b/c/digits.txt', 5, 5],
      ],
    );
    assert.equal(reads.length, 3 + 8);
  });

  it('reads a series once, and again when it is made anew', async () => {
    const files = series('in', input);
    const { reads, scan } = catalogueOf(files);
    await scan();
    files['/in/100.txt'] = input;
    assert.equal((await scan()).length, 101);
    assert.ok(reads.length <= 101 + 8, String(reads.length));
    Object.assign(files, series('in', caseOf(1, { D: 9 }).input));
    assert.equal((await scan()).filter(({ dayCount }) => dayCount === 9).length, 100);
  });

  it('follows each change to a long folder that it has scanned before', async () => {
    const files = series('data/in', input, 1200);
    const { catalogue, scan } = catalogueOf(files);
    const other = caseOf(2, { D: 9, N: 7 }).input;
    const seen = async () => {
      const inputs = await scan();
      return [inputs.length, ...inputs.filter(({ dayCount }) => dayCount === 9).map(({ path }) => nameOf(path))];
    };
    assert.deepEqual([await seen(), await seen()], [[1200], [1200]]);
    files['/data/in/77.txt'] = other;
    catalogue.forget('/data/in/77.txt');
    assert.deepEqual(await seen(), [1200, '77.txt']);
    files['/data/in/0.txt'] = other;
    assert.deepEqual(await seen(), [1200, '0.txt', '77.txt']);
    delete files['/data/in/77.txt'];
    files['/data/in/77.txt/a.txt'] = other;
    assert.deepEqual(await seen(), [1200, '0.txt', 'a.txt']);
    for (const path of Object.keys(files)) delete files[path];
    assert.deepEqual(await seen(), [0]);
  });

  it('sees a single file change, or become readable, without being told', async () => {
    const files = { '/a.txt': input, '/locked.txt': '' };
    const { scan } = catalogueOf(files);
    const days = async () => (await scan()).map(({ dayCount }) => dayCount);
    assert.deepEqual(await days(), [6]);
    files['/locked.txt'] = input;
    assert.deepEqual(await days(), [6, 6]);
    files['/a.txt'] = caseOf(1, { D: 8 }).input;
    assert.deepEqual(await days(), [8, 6]);
  });

  it('notices a series made anew with the same sizes', async () => {
    const files = series('in', input);
    const { scan } = catalogueOf(files);
    await scan();
    const remade = caseOf(2, { D: 6, N: 7 });
    Object.assign(files, series('in', remade.input));
    for (const { firstDays } of await scan()) assert.deepEqual([...firstDays], remade.problem.areas.flat());
  });

  it('lists neither hidden files nor backups', async () => {
    const names = ['0000.txt', '0000.txt~', '#0001.txt#', '.#0001.txt', '0000.txt.bak', '0000.txt.orig', '#2.txt'];
    const { catalogue } = catalogueOf(Object.fromEntries(names.map((name) => [`/in/${name}`, input])));
    assert.deepEqual(await catalogue.filesIn('/in'), ['0000.txt', '#2.txt']);
  });

  it('ranks the folders of inputs, and knows a change to any of them', async () => {
    const folders = ['in', 'tools/in', 'input', 'tools/inputs', 'in2', 'test_in', 'tools/inA'];
    const others = ['include', 'out', 'tools/src'];
    const { catalogue } = catalogueOf(
      Object.fromEntries([...folders, ...others].sort().map((each) => [`/${each}/0.txt`, input])),
    );
    assert.deepEqual(
      await catalogue.inputFoldersIn(''),
      folders.map((each) => `/${each}`),
    );
    assert.deepEqual(
      [...folders, ...others].filter((each) => concernsInputFolders([...each.split('/'), '0.txt'])),
      folders,
    );
  });

  it("finds the usual folders, and tells ours from another contest's", async () => {
    const files = { '/tools/in2/0.txt': input, '/in/0.txt': '100 5 3\n7 7\n', '/include/0.txt': input };
    const { catalogue } = catalogueOf(files);
    assert.deepEqual(await catalogue.inputFoldersIn(''), ['/in', '/tools/in2']);
    assert.deepEqual([await catalogue.holdsInput('/in'), await catalogue.holdsInput('/tools/in2')], [false, true]);
  });
});
