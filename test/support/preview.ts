import assert from 'node:assert/strict';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import type { Editor } from './editor';
import { eventually } from './eventually';
import { INPUT, OUTPUT } from './smallCase';

const HALL_SIZE = 1000;

export const reads = (locator: Locator, expected: string | RegExp) =>
  eventually(async () => {
    const text = await locator.textContent();
    if (typeof expected === 'string') assert.equal(text, expected);
    else assert.match(text, expected);
  });

export const counts = (locator: Locator, expected: number) =>
  eventually(async () => assert.equal(await locator.count(), expected));

/** A layout preview, in the editor or exported, as a user sees it. */
export class PreviewPage {
  constructor(
    readonly page: Page,
    readonly frame: FrameLocator | Page,
  ) {}

  find = (selector: string) => this.frame.locator(selector);
  button = (name: string) => this.frame.getByRole('button', { name, exact: true });
  menuItem = (name: string | RegExp) => this.find('.menu button').filter({ hasText: name });
  /** Opens a tab of the page, such as Timeline. */
  tab = (name: string) => this.find('.tabs').getByRole('button', { name, exact: true }).click();
  hall = () => this.find('.hall:not(.yesterday)').first();
  room = (booking: number) => this.hall().locator(`[data-booking~="${booking}"]`);
  showsDay = (day: number) => reads(this.find('.day-name'), `Day ${day}`);
  showsScore = (score: string) => reads(this.find('.figure-score dd'), score);
  /** Rooms of one shade share a path, in which each is one closed outline. */
  showsRooms = (count: number, rooms = this.find('.hall .room')) =>
    eventually(async () => {
      const outlines = await rooms.evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
      assert.equal(outlines.join('').split('z').length - 1, count);
    });
  selects = (booking: number) => counts(this.hall().locator(`[data-selected="${booking}"]`), 1);

  /** Clicks an entry of the menu "More". */
  async choose(name: string | RegExp) {
    await this.find('.more > button').click();
    await this.menuItem(name).click();
  }

  /** Moves the mouse to a point of the hall, which must not be zoomed. */
  async pointAt(i: number, j: number) {
    await this.hall().scrollIntoViewIfNeeded();
    const { x, y, width } = await this.hall().boundingBox();
    await this.page.mouse.move(x + (j * width) / HALL_SIZE, y + (i * width) / HALL_SIZE, { steps: 3 });
  }

  async clickAt(i: number, j: number) {
    await this.pointAt(i, j);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  async drag(from: [i: number, j: number], to: [i: number, j: number]) {
    await this.pointAt(...from);
    await this.page.mouse.down();
    await this.pointAt(...to);
    await this.page.mouse.up();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

let cases = 0;

/**
 * Writes a new case, opens its output, or its input if `output` is null, and opens the preview beside it. A `watched`
 * case lies in the workspace's root: on Linux the editor sees no writes under nested folders that were made in one go.
 */
export async function openPreview(editor: Editor, options = {}) {
  const { input = INPUT, output = OUTPUT, day = 0, name = 'a.txt', watched = false } = options;
  const folder = `preview/${++cases}`;
  const files = watched
    ? { folder: '.', input: `preview${cases}.in`, output: `preview${cases}.out` }
    : { folder, input: `${folder}/in/${name}`, output: `${folder}/out/${name}` };
  if (!options.file) editor.write({ [files.input]: input, ...(output !== null && { [files.output]: output }) });
  const file = options.file ?? (output === null ? files.input : files.output);
  await editor.open(file);
  await editor.command('eventHall.showPreview', { file }, { day });
  const preview = new PreviewPage(editor.page, editor.webview());
  // A preview that was open already has shown another file until now.
  await reads(preview.find('.names'), new RegExp((options.file ? '' : files.input).replace(/[^\w/]/g, '\\$&')));
  await preview.showsDay(day);
  return { preview, ...files };
}

/** The text of an open document, unsaved edits included. */
export const openText = (editor: Editor, name: string) =>
  editor.api(async ({ workspace }, path) => (await workspace.openTextDocument(path)).getText(), editor.path(name));

/** Waits until the first visible text has a line in its upper half. */
export const showsLine = (editor: Editor, line: number) =>
  eventually(async () => {
    const [first, last] = await editor.api(({ window }) => {
      const [{ start, end }] = window.visibleTextEditors[0].visibleRanges;
      return [start.line, end.line];
    });
    assert.ok(first <= line && line <= (first + last) / 2, `${line} in ${first} to ${last}`);
  });

export const selectedText = (editor: Editor) =>
  editor.api(({ window }) => window.visibleTextEditors.map(({ document, selection }) => document.getText(selection)));
