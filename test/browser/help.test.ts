import assert from 'node:assert/strict';
import type { Editor } from '../support/editor';
import { eventually } from '../support/eventually';
import { PreviewPage, reads } from '../support/preview';
import { sharedEditor } from '../support/sharedEditor';

describe('help for a newcomer', () => {
  let editor: Editor;
  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  const stepOf = (title) => editor.page.locator('.getting-started-step', { hasText: title });
  async function press(title, button) {
    await stepOf(title).waitFor();
    if (!(await stepOf(title).getAttribute('class')).includes('expanded')) await stepOf(title).click();
    await stepOf(title).locator('.monaco-button', { hasText: button }).click();
  }
  async function take(title, button) {
    await press(title, button);
    await stepOf(title).locator('.codicon.complete').waitFor();
  }

  it('teaches the small example step by step, with the walkthrough in sight', async () => {
    await editor.palette('Event Hall: Get Started');
    await take('What is booked', 'Open the Input');
    await editor.page.locator('.codelens-decoration', { hasText: '3 days' }).waitFor();
    const crumbs = await editor.page.locator('.monaco-breadcrumb-item:visible').allTextContents();
    assert.deepEqual(crumbs.slice(0, 3), ['examples', 'in', 'yours.txt']);

    await take('Try it by hand', 'Start an Answer by Hand');
    const preview = new PreviewPage(editor.page, editor.webview());
    await preview.showsScore('501');
    await take('Let the solver try', 'Let the Solver Try');
    await editor.tab('Layout out/solver.txt').waitFor();

    await take('See why it wins', 'Compare the Timelines');
    await editor.tab('Layout out/yours.txt').waitFor();
    await reads(preview.find('.timeline-charts'), /out\/yours\.txt.*out\/solver\.txt/);
    assert.ok(await stepOf('See why it wins').isVisible());

    await press('Try it by hand', 'Start an Answer by Hand');
    await preview.hall().waitFor();
  });

  it('goes from the last step to a solved example', async () => {
    await editor.palette('Event Hall: Get Started');
    await press('Go on to real inputs', 'Solve an Example');
    await editor.tab('Layout out/example-small.txt').waitFor();
    await new PreviewPage(editor.page, editor.webview()).showsRooms(10);
    await editor.statusItem(/Score [\d,]+/).waitFor();
    assert.equal(await editor.page.locator('.tab.dirty').count(), 0);
  });

  it('shows the manual with its pictures', async () => {
    await editor.palette('Event Hall: Open the Manual');
    const frames = editor.page.locator('iframe.webview[src*="markdown-language-features"]');
    const manual = frames.first().contentFrame().frameLocator('#active-frame');
    await manual.getByRole('link', { name: 'its rules' }).click();
    await eventually(async () => assert.ok(await manual.locator('img').evaluate((image) => image.naturalWidth > 0)));
  });
});
