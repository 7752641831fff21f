// Each scene brings the editor to what one picture shows.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import type { Editor } from '../../test/support/editor';
import { cliScript, root } from '../../test/support/paths';
import { PreviewPage } from '../../test/support/preview';

const cli = (editor: Editor, ...args: string[]) =>
  execFileSync(process.execPath, [cliScript, ...args], { cwd: editor.folder, encoding: 'utf8', stdio: 'pipe' });

/** Writes an input, and returns the bundled solver's answer to it. */
function solved(editor: Editor, name: string, problem: ReturnType<typeof generate>) {
  editor.write({ [`in/${name}`]: formatProblem(problem) });
  return cli(editor, 'solve', `in/${name}`, '--seed', '1');
}

async function showOutput(editor: Editor, name: string, text: string) {
  const file = `out/${name}`;
  editor.write({ [file]: text });
  await editor.open(file);
  await editor.command('eventHall.showPreview', { file });
  await editor.command('vscode.setEditorLayout', { orientation: 0, groups: [{ size: 0.4 }, { size: 0.6 }] });
  const preview = new PreviewPage(editor.page, editor.webview());
  await preview.hall().waitFor();
  return preview;
}

const programPath = (name: string) => join(root, `test/fixtures/habits/${name}.cjs`);

/** Shows what a simple program answers, once the best known answer is found. */
async function showContestantsAnswer(editor: Editor) {
  const input = formatProblem(generate(1n, { D: 15, N: 15, E: 120_000 }));
  editor.write({ 'in/0000.txt': input });
  const answer = execFileSync(process.execPath, [programPath('lastingCuts')], { input, encoding: 'utf8' });
  const preview = await showOutput(editor, '0000.txt', answer);
  await preview.find('.figure-best dd').getByText(/^\d/).waitFor();
  return preview;
}

export const SCENES = {
  async preview(editor: Editor) {
    const preview = await showContestantsAnswer(editor);
    // A step there and back scrolls the text to the day that the preview opened on.
    await preview.hall().focus();
    await preview.press('ArrowLeft', 'ArrowRight');
    await editor.open('out/0000.txt');
  },

  async timeline(editor: Editor) {
    const preview = await showContestantsAnswer(editor);
    await editor.command('eventHall.compare', { file: 'out/0000.txt' }, 'best', { view: 'timeline' });
    await preview.find('.timeline-charts').waitFor();
    await editor.command('workbench.action.closeEditorsInOtherGroups');
  },

  async problems(editor: Editor) {
    const lines = solved(editor, '0001.txt', generate(1n, { D: 8, N: 8, E: 40_000 })).split('\n');
    // A room of day 3, so that its hover leaves the preview's figures in sight.
    const rooms = lines.slice(0, 4 * 8).map((line) => line.split(' ').map(Number));
    const index = rooms.findLastIndex(([, , bottom]) => bottom < 900);
    rooms[index][2] += 80;
    lines[index] = rooms[index].join(' ');
    await showOutput(editor, '0001.txt', lines.join('\n'));
    await editor.open('out/0001.txt');
    await editor.command('editor.action.marker.next');
    await editor.command('closeMarkersNavigation');
    await editor.command('editor.action.showHover');
  },

  async runs(editor: Editor) {
    cli(editor, 'gen', '--seeds', '0-11', '--dir', 'tools/in');
    for (const [name, note] of [
      ['freshCuts', 'Strips'],
      ['lastingCuts', 'Keep the cuts'],
    ]) {
      editor.write({ 'main.js': `require(${JSON.stringify(programPath(name))});` });
      cli(editor, 'run', 'tools/in', '--reference', '--note', note, '--', 'node', 'main.js');
    }
    await editor.command('eventHall.showRuns');
    await editor.webview().locator('.cases tbody tr').first().waitFor();
  },
};
