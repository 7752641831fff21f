import assert from 'node:assert/strict';
import { formatTable } from '../../../src/cli/table';

describe('a table in the terminal', () => {
  it('aligns by the columns that characters take', () => {
    // macOS stores the voiced mark of a file's name as a character of its own.
    const names = ['abcde', '答え', 'ｶﾅ', 'デ'.normalize('NFD'), '🎉'];
    const table = formatTable(
      names.map((name) => [name, '1']),
      [0],
    );
    assert.deepEqual(
      table.match(/ +/g).map(({ length }) => length),
      [2, 3, 5, 5, 5],
    );
  });
});
