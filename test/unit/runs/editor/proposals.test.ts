import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { delimiter } from 'node:path';
import { proposeCommands, sourcesInsteadOf, sourcesOf } from '../../../../src/runs/editor/program/proposals';
import { findNewerSource } from '../../../../src/runs/editor/program/sources';
import { smallInputs, useWorkspaces } from '../../../support/runs';

const CPP = 'int main() {}';
const RUST = 'fn main() {}';
const CRATE = '[package]\nname = "ahc031"\n\n[dependencies]\nname = "other"\n';
const MSVC_STACK = '-C link-arg=/STACK:1073741824';
const rustVersion = async () => 'rustc 1.70.0\nhost: x86_64-pc-windows-msvc\n';
const OFFICIAL_TOOLS = { 'tools/Cargo.toml': CRATE, 'tools/src/bin/gen.rs': RUST, 'tools/src/lib.rs': '' };

describe('the proposed commands', () => {
  const workspace = useWorkspaces();
  const propose = async (files, options = {}) =>
    (
      await proposeCommands(workspace(files).folder, {
        platform: 'linux',
        rustVersion,
        stack: async () => 2 ** 20,
        ...options,
      })
    ).map(({ build, run }) => [build, ...run]);

  const cargo = (name: string) => `cargo build --release --bin ${name} --target-dir target`;
  const cargoOnWindows = (name: string) => `cargo rustc --release --bin ${name} --target-dir target -- ${MSVC_STACK}`;
  const FOLDERS = {
    'C++': [
      { 'main.cpp': CPP, 'helper.cpp': 'int help();' },
      ['g++ -std=gnu++23 -O2 -DONLINE_JUDGE -DATCODER -o a.out main.cpp', './a.out'],
      ['g++ -std=gnu++23 -O2 -DONLINE_JUDGE -DATCODER -o a.exe main.cpp -Wl,--stack,1073741824', './a.exe'],
    ],
    'C++ under a name that a shell would read': [
      { 'my $(code) & more.cc': CPP },
      ["g++ -std=gnu++23 -O2 -DONLINE_JUDGE -DATCODER -o a.out 'my $(code) & more.cc'", './a.out'],
      [
        'g++ -std=gnu++23 -O2 -DONLINE_JUDGE -DATCODER -o a.exe "my $(code) & more.cc" -Wl,--stack,1073741824',
        './a.exe',
      ],
    ],
    'a crate': [
      { 'Cargo.toml': CRATE, 'src/main.rs': RUST, 'build.rs': RUST },
      [cargo('ahc031'), './target/release/ahc031'],
      [cargoOnWindows('ahc031'), './target/release/ahc031.exe'],
    ],
    'a crate that names its program, with CRLF': [
      { 'Cargo.toml': `${CRATE}[[bin]]\r\nname = "ahc031-a"\r\npath = "src/bin/a.rs"\r\n`, 'src/bin/a.rs': RUST },
      [cargo('ahc031-a'), './target/release/ahc031-a'],
      [cargoOnWindows('ahc031-a'), './target/release/ahc031-a.exe'],
    ],
    'a crate with a byte-order mark, comments and an inline table': [
      { 'Cargo.toml': `\ufeffbin = [{ name = 'x', path = "./a.rs" }] # name = "y"\n${CRATE}`, 'a.rs': RUST },
      [cargo('x'), './target/release/x'],
      [cargoOnWindows('x'), './target/release/x.exe'],
    ],
    'a crate in a folder': [
      { 'my work/solver/Cargo.toml': CRATE, 'my work/solver/src/bin/a.rs': RUST },
      [`cd 'my work/solver' && ${cargo('a')}`, './my work/solver/target/release/a'],
      [`cd "my work\\solver" && ${cargoOnWindows('a')}`, './my work/solver/target/release/a.exe'],
    ],
    'Rust without Cargo': [
      { 'a.rs': RUST },
      ['rustc --edition 2021 -O -o a.out a.rs', './a.out'],
      [`rustc --edition 2021 -O -o a.exe a.rs ${MSVC_STACK}`, './a.exe'],
    ],
    Python: [{ 'src/解.py': '' }, ['', 'python3', 'src/解.py'], ['', 'python', 'src/解.py']],
    Node: [
      { 'main.js': '', 'node_modules/x/main.js': '' },
      ['', 'node', '--stack-size=943000', 'main.js'],
      ['', 'node', '--stack-size=7000', 'main.js'],
    ],
    Java: [
      { 'src/Main.java': 'void main(' },
      ['javac src/Main.java', 'java', '-Xss1g', '-cp', 'src', 'Main'],
      ['javac -J-Duser.language=en src/Main.java', 'java', '-Xss1g', '-cp', 'src', 'Main'],
    ],
    'a program without its source': [{ 'a.out': '', 'a.exe': '' }, ['', './a.out'], ['', './a.exe']],
  };
  for (const [name, [files, onLinux, onWindows = onLinux]] of Object.entries(FOLDERS)) {
    it(`fit ${name}, beside the official tools`, async () => {
      assert.deepEqual(await propose({ ...OFFICIAL_TOOLS, ...files }), [onLinux]);
      assert.deepEqual(await propose({ ...OFFICIAL_TOOLS, ...files }, { platform: 'win32' }), [onWindows]);
    });
  }

  it("give GNU's linker its own flag for the stack, by the toolchain of the crate's folder", async () => {
    const rustVersion = async (folder) => `host: x86_64-pc-windows-${folder.endsWith('solver') ? 'gnu' : 'msvc'}\n`;
    const files = { 'solver/Cargo.toml': CRATE, 'solver/src/main.rs': RUST };
    const [[build]] = await propose(files, { platform: 'win32', rustVersion });
    assert.match(build, / -- -C link-arg=-Wl,--stack,1073741824$/);
  });

  it('name the newest GCC on macOS, where g++ is Clang', async () => {
    const names = ['bin/g++', 'bin/g++-9', 'bin/g++-14', 'bin/aarch64-apple-darwin23-g++-15', 'my brew/g++-13'];
    const { path } = workspace(Object.fromEntries(names.map((name) => [name, ''])));
    const compiler = async (platform, PATH, packageFolders = []) =>
      (await propose({ 'main.cpp': CPP }, { platform, PATH, packageFolders }))[0][0].split(' -std')[0];
    assert.equal(await compiler('darwin', [path('none'), path('bin')].join(delimiter), [path('my brew')]), 'g++-14');
    assert.equal(await compiler('darwin', path('none'), [path('my brew')]), `'${path('my brew', 'g++-13')}'`);
    assert.equal(await compiler('darwin', path('none')), 'g++');
    assert.equal(await compiler('linux', path('bin')), 'g++');
  });

  it('name C++23 as the Clang of macOS knows it', async () => {
    const [[build]] = await propose({ 'main.cpp': CPP }, { platform: 'darwin', PATH: '', packageFolders: [] });
    assert.match(build, /^g\+\+ -std=gnu\+\+2b /);
  });

  it('let Node report an overflow where the stack is 64 MB, as on macOS', async function () {
    if (process.platform !== 'linux') this.skip();
    const files = { 'main.js': 'const down = () => 1 + down();\ndown();\n' };
    const [[, , flag]] = await propose(files, { stack: async () => 65_520 });
    const script = ['-c', 'ulimit -s 65520; exec "$@"', 'sh', process.execPath, flag, 'main.js'];
    assert.match(String(spawnSync('sh', script, { cwd: workspace(files).folder }).stderr), /Maximum call stack size/);
  });

  it('let Node recurse deeper than it does by default, on every system', async () => {
    const levels = process.platform === 'win32' ? 30_000 : 300_000;
    const deep = `const depth = (n) => (n ? 1 + depth(n - 1) : 0);\nconsole.error(String(depth(${levels})));\n`;
    const made = workspace({ ...smallInputs(1), 'main.js': deep });
    const [{ run }] = await proposeCommands(made.folder);
    const { cases } = await made.run([process.execPath, ...run.slice(1)]);
    assert.equal(cases[0].stderr, String(levels));
  });

  it('put the edited file first, and then the one called main', async () => {
    const files = { 'a.py': '', 'main.py': '', 'z.py': '' };
    const names = (await propose(files, { edited: 'z.py' })).map((words) => words.at(-1));
    assert.deepEqual(names, ['z.py', 'main.py', 'a.py']);
  });

  it('are none for a folder without a program', async () => assert.deepEqual(await propose(OFFICIAL_TOOLS), []));

  it("pass a file's name through sh as one word", async function () {
    if (process.platform === 'win32') this.skip();
    const name = `-it's "$HOME" \`id\`.cpp`;
    const [[build]] = await propose({ [name]: CPP });
    const words = execSync(build.replace('g++', "printf '%s\\n'"), { encoding: 'utf8' }).trimEnd().split('\n');
    assert.equal(words.at(-1), `./${name}`);
  });
});

describe('the sources that commands are for', () => {
  const workspace = useWorkspaces();
  const files = {
    ...{ 'main.cpp': CPP, 'other.cpp': CPP, 'grid.cpp': 'int help();', 'sub/x.cpp': CPP, 'notes.md': '' },
    ...{ 'one/Cargo.toml': CRATE, 'one/src/main.rs': RUST, 'one/src/bin/b.rs': RUST, 'one/src/lib.rs': '' },
    ...{ 'two/Cargo.toml': CRATE, 'two/src/main.rs': RUST },
  };
  const gcc = { build: 'g++ -O2 ./main.cpp', run: ['./a.out'] };
  const cargo = { build: 'cd one && cargo build --release', run: ['./one/target/release/ahc031'] };

  it('are named by the commands, or by the manifest of the crate', async () => {
    const { folder } = workspace(files);
    assert.deepEqual(await sourcesOf(folder, gcc), ['main.cpp']);
    assert.deepEqual(await sourcesOf(folder, cargo), ['one/src/main.rs']);
    assert.deepEqual(await sourcesOf(folder, { build: '', run: ['python3', 'my main.py'] }), ['my main.py']);
    assert.deepEqual(await sourcesOf(folder, { build: 'make', run: ['./a.out'] }), []);
  });

  it('are worth a message only in the source of another program', async () => {
    const { folder } = workspace(files);
    assert.deepEqual(await sourcesInsteadOf(folder, gcc, 'other.cpp'), ['main.cpp']);
    assert.deepEqual(await sourcesInsteadOf(folder, cargo, 'one/src/bin/b.rs'), ['one/src/main.rs']);
    for (const [commands, edited] of [
      [gcc, 'main.cpp'],
      [gcc, 'grid.cpp'],
      [gcc, 'notes.md'],
      [cargo, 'one/src/lib.rs'],
      [{ ...gcc, build: 'cd sub && g++ x.cpp' }, 'sub/x.cpp'],
      [{ ...gcc, build: 'g++ *.cpp' }, 'main.cpp'],
      [{ ...gcc, build: 'make' }, 'other.cpp'],
    ] as const) {
      assert.deepEqual(await sourcesInsteadOf(folder, commands, edited), [], edited);
    }
  });
});

describe('a source that is newer than the program', () => {
  const workspace = useWorkspaces();
  /** The files are written in this order, a minute apart. */
  const newer = (names: string[], command: string[]) => {
    const made = workspace(Object.fromEntries(names.map((name) => [name, ''])));
    names.forEach((name, at) => utimesSync(made.path(name), 1e9 + 60 * at, 1e9 + 60 * at));
    return findNewerSource(made.folder, command);
  };

  it('is found for a built program', async () => {
    assert.deepEqual(await newer(['main.cpp', 'a.out', 'lib/grid.hpp'], ['./a.out', '3']), {
      source: 'lib/grid.hpp',
      program: './a.out',
    });
    assert.equal((await newer(['a.exe', 'main.cpp'], ['./a']))?.program, './a.exe');
    assert.equal((await newer(['Main.class', 'Main.java'], ['java', '-cp', '.', 'Main']))?.source, 'Main.java');
  });

  it('is not found after a build, for a script, or among other files', async () => {
    assert.equal(await newer(['main.cpp', 'a.out'], ['./a.out']), undefined);
    assert.equal(await newer(['main.cpp', 'a.out', 'plot.py', 'tools/src/lib.rs'], ['./a.out']), undefined);
    assert.equal(await newer(['venv/python', 'main.py', 'old.cpp'], ['venv/python', '-O', 'main.py']), undefined);
    assert.equal(await newer(['run.sh', 'main.cpp'], ['./run.sh']), undefined);
    assert.equal(await newer(['main.cpp'], [process.execPath]), undefined);
  });
});
