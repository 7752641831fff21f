import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { drawSheet, svgFile } from '../../src/view/draw/drawSheet';
import { drawTimelineSheet } from '../../src/view/timeline/drawTimelineSheet';
import { eventually } from '../support/eventually';
import { counts, openPreview, PreviewPage, reads } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';
import { layoutFrom, OUTPUT, PROBLEM, withLines } from '../support/smallCase';

describe('exporting layouts', () => {
  let editor;
  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  /** Takes the file that the dialog suggests, which must be `file`. */
  async function exportAs(preview, format, file) {
    await preview.choose('Export…');
    await answerExport(format, file);
  }

  async function answerExport(format, file, message = `Exported ${file}`) {
    await editor.pick(format);
    const box = editor.page.locator('.quick-input-box input');
    await eventually(async () => assert.equal(await box.inputValue(), editor.path(file)));
    // The dialog drops an Enter while it is listing its folder.
    await eventually(async () => {
      if ((await box.isVisible()) && (await box.inputValue()) === editor.path(file))
        await box.press('Enter', { timeout: 1000 });
      await editor.notification(message).waitFor({ timeout: 1000 });
    });
  }

  /** Decodes a picture in the browser. Returns its frames, its width, and whether a room on its left is blue. */
  const decoded = (file, type) =>
    editor.page.evaluate(
      async ([base64, type]) => {
        const decoder = new ImageDecoder({ type, data: Uint8Array.from(atob(base64), (each) => each.charCodeAt(0)) });
        await Promise.all([decoder.tracks.ready, decoder.completed]);
        const { frameCount } = decoder.tracks.selectedTrack;
        const { image } = await decoder.decode({ frameIndex: frameCount - 1 });
        const [width, height] = [image.displayWidth, image.displayHeight];
        const context = new OffscreenCanvas(width, height).getContext('2d');
        context.drawImage(image, 0, 0);
        const [red, , blue] = context.getImageData(width / 8, height / 3, 1, 1).data;
        return { frameCount, width, isBlue: blue > red + 20, milliseconds: image.duration / 1000 };
      },
      [readFileSync(editor.path(file), 'base64'), type],
    );

  it('exports the shown day as SVG and as PNG, all days in one picture, and the timeline', async () => {
    const { preview, input } = await openPreview(editor, { day: 2 });
    await exportAs(preview, 'this day, as a drawing', 'a-day2.svg');
    assert.equal(
      editor.read('a-day2.svg'),
      svgFile(drawSheet(PROBLEM, [layoutFrom(OUTPUT, 'out/a.txt')], 2, { inputName: input })),
    );
    await exportAs(preview, 'this day, as an image', 'a-day2.png');
    const { width, isBlue } = await decoded('a-day2.png', 'image/png');
    assert.deepEqual([width, isBlue], [1720, true]);
    await exportAs(preview, 'in one drawing', 'a-all-days.svg');
    assert.equal(editor.read('a-all-days.svg').match(/class="floor"/g).length, 5);
    await exportAs(preview, 'the timeline, as a drawing', 'a-timeline.svg');
    assert.equal(
      editor.read('a-timeline.svg'),
      svgFile(drawTimelineSheet(PROBLEM, [layoutFrom(OUTPUT, 'out/a.txt')], input)),
    );
  });

  it('exports a GIF at the speed of the preview, with Yesterday when the preview has it', async () => {
    const { preview } = await openPreview(editor, { name: 'film.txt', day: 2 });
    await preview.choose('Yesterday');
    await exportAs(preview, 'as an animation', 'film.gif');
    assert.deepEqual(await decoded('film.gif', 'image/gif'), {
      frameCount: 5,
      width: 1340,
      isBlue: true,
      milliseconds: 1000,
    });
  });

  it('writes no GIF after Cancel', async () => {
    const days = (line) => `${line}\n`.repeat(1000);
    await openPreview(editor, {
      name: 'long.txt',
      input: `1000 1000 1\n${days('900000')}`,
      output: days('0 0 1000 1000'),
    });
    const exporting = editor.command('eventHall.export');
    await answerExport('as an animation', 'long.gif', 'Drawing the days');
    await editor
      .notification(/Drawing the days.*[1-9]/)
      .getByRole('button', { name: 'Cancel' })
      .click();
    await exporting;
    assert.equal(existsSync(editor.path('long.gif')), false);
  });

  it('finishes a GIF when a file is opened over the preview meanwhile', async () => {
    const days = (line) => `${line}\n`.repeat(60);
    const { input } = await openPreview(editor, {
      name: 'covered.txt',
      input: `1000 60 1\n${days('900000')}`,
      output: days('0 0 1000 1000'),
    });
    const exporting = editor.command('eventHall.export');
    await answerExport('as an animation', 'covered.gif', /Drawing the days|Exported/);
    await editor.open(input, 2);
    await exporting;
    assert.equal((await decoded('covered.gif', 'image/gif')).frameCount, 60);
  });

  it('finishes both of two exports that are started at once', async () => {
    const first = await openPreview(editor, { name: 'both.txt', day: 1 });
    const exports = [editor.command('eventHall.export', { file: first.output })];
    await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: 'as an animation' }).waitFor();
    await editor.command('eventHall.showPreview', { file: first.output }, { day: 4 });
    exports.push(editor.command('eventHall.export', { file: first.output }));
    await answerExport('this day, as an image', 'both-day1.png');
    await answerExport('this day, as an image', 'both-day4.png');
    await Promise.all(exports);
    assert.notEqual(editor.read('both-day1.png'), editor.read('both-day4.png'));
  });

  it('exports one HTML file that works alone, and keeps names and contents as text', async () => {
    const name = '<img src=x onerror=alert(1)>&amp;.txt';
    const output = withLines(OUTPUT, { 20: '0 999 1000 </script>' });
    const { preview } = await openPreview(editor, { name, output, day: 1 });
    await exportAs(preview, 'interactive page', name.replace('.txt', '.html'));

    const page = await editor.page.context().browser().newPage();
    const [requests, complaints] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    const address = pathToFileURL(editor.path(name.replace('.txt', '.html'))).href;
    await page.goto(address);
    const exported = new PreviewPage(page, page);
    await exported.showsDay(1);
    await exported.press('ArrowRight');
    await exported.showsRooms(1, exported.find('.room.short'));
    for (const view of [preview, exported]) {
      await reads(view.find('h1'), `out/${name}`);
      await reads(view.find('.problems'), /<\/script>/);
      await counts(view.find('img'), 0);
    }
    await counts(exported.button('Export'), 0);
    await page.context().grantPermissions(['clipboard-write']);
    await exported.choose('Copy Image');
    await reads(exported.find('.toast'), 'The picture is on the clipboard.');
    assert.deepEqual({ requests, complaints }, { requests: [address], complaints: [] });
    await page.close();
  });
});
