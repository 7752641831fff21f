import assert from 'node:assert/strict';
import { URI } from 'vscode-uri';
import { pathOnDisk } from '../../../../src/runs/editor/pathOnDisk';

describe('the path of a file on disk', () => {
  it("is known for the desktop's own storage too, also on a server", () => {
    for (const place of ['/home/a/globalStorage/in.txt', '//server/share/in.txt']) {
      const file = URI.file(place);
      assert.equal(pathOnDisk(file.with({ scheme: 'vscode-userdata' })), file.fsPath);
    }
    assert.equal(pathOnDisk(URI.parse('untitled:Untitled-1')), undefined);
  });
});
