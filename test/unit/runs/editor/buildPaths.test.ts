import assert from 'node:assert/strict';
import manifest from '../../../../package.json';
import { join } from 'node:path';
import { withWorkspacePaths } from '../../../../src/runs/editor/program/buildPaths';
import { useWorkspaces } from '../../../support/runs';

describe("the paths in a build's output", () => {
  const workspace = useWorkspaces();
  const files = { 'my solver/src/main.rs': '', 'a/main.cpp': '', 'main.cpp': '' };
  const rewritten = (output, command) => withWorkspacePaths(output, command, workspace(files).folder);

  it('lead from the workspace to a crate in a folder', () => {
    assert.equal(
      rewritten('error: no\n  --> src/main.rs:3:5\n', "cargo build --manifest-path 'my solver/Cargo.toml'"),
      `error: no\n  --> ${join('my solver', 'src', 'main.rs')}:3:5\n`,
    );
  });

  it('follow cd and make -C', () => {
    for (const command of ['cd a&&g++ main.cpp', 'cd "a"; make', 'make -C a']) {
      assert.equal(rewritten('main.cpp:1:2: error: no', command), `${join('a', 'main.cpp')}:1:2: error: no`, command);
    }
  });

  it('stay as they are in the workspace folder, and for a file that is not there', () => {
    assert.equal(rewritten('main.cpp:1:2: error: no', 'g++ -C main.cpp'), 'main.cpp:1:2: error: no');
    assert.equal(rewritten('other.cpp:1:2: at 12:30:00', 'cd a && make'), 'other.cpp:1:2: at 12:30:00');
  });
});

describe('the problem matchers', () => {
  it("take javac's errors in English and in Japanese", () => {
    const placesIn = (line: string) =>
      manifest.contributes.problemMatchers.flatMap(({ pattern }) => {
        const found = pattern.regexp && new RegExp(pattern.regexp).exec(line);
        return found ? `${found[pattern.file]}:${found[pattern.line]}` : [];
      });
    assert.deepEqual(placesIn('Main.java:3: error: cannot find symbol'), ['Main.java:3']);
    assert.deepEqual(placesIn('Main.java:3: エラー: シンボルを見つけられません'), ['Main.java:3']);
    assert.deepEqual(placesIn('/a/Main.java:3: エラー: シンボルを見つけられません'), ['/a/Main.java:3']);
  });
});
