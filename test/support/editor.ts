import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import type * as vscode from 'vscode';
import type { Driver } from './driver';
import { eventually } from './eventually';
import { writeFiles } from './paths';

const THEMES = {
  dark: ['Default Dark Modern', 'vs-dark'],
  light: ['Default Light Modern', 'vs'],
  highContrast: ['Default High Contrast', 'hc-black'],
};

/** Without a GPU, round corners and shadows take a sixth of a test's time. */
export const FLAT_LOOK = { 'workbench.experimental.modernUI': false, 'workbench.shadows': false };

/** A running VS Code. File names are relative to the workspace folder. */
export class Editor {
  constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly folderInEditor: string,
    private readonly driver: Driver,
    readonly close: () => Promise<void>,
  ) {}

  path = (name: string) => join(this.folder, name);
  read = (name: string) => readFileSync(this.path(name), 'utf8');
  write = (files: Record<string, string | Uint8Array>) => writeFiles(this.folder, files);

  /** Runs a function in the extension host. It sees only its arguments; they and its result travel as JSON. */
  api<Args extends unknown[], Result>(run: (api: typeof vscode, ...args: Args) => Result, ...args: Args) {
    return this.driver.call(run, args);
  }

  /** Runs a command to its end. An argument `{ file: name }` becomes that file's URI. */
  command(id: string, ...args) {
    const sent = args.map((arg) => (arg?.file ? { file: join(this.folderInEditor, arg.file) } : arg));
    return this.api(
      async ({ commands, Uri }, id, args) => {
        await commands.executeCommand(id, ...args.map((arg) => (arg?.file ? Uri.file(arg.file) : (arg ?? undefined))));
      },
      id,
      sent,
    );
  }

  open(name: string, viewColumn = 1) {
    return this.command('vscode.open', { file: name }, { viewColumn, preview: false });
  }

  /** Changes user settings; `null` restores the default. */
  configure(settings: Record<string, unknown>) {
    return this.api(async ({ workspace }, entries) => {
      for (const [key, value] of entries) await workspace.getConfiguration().update(key, value ?? undefined, true);
    }, Object.entries(settings));
  }

  async theme(name: keyof typeof THEMES) {
    const [theme, className] = THEMES[name];
    await this.configure({ 'workbench.colorTheme': theme });
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** For a test of what is in sight, because the default look leaves the editors less room than the flat one. */
  async inDefaultLook(test: () => Promise<void>) {
    const isKnown = (name: string) =>
      this.api(({ workspace }, name) => workspace.getConfiguration().inspect(name)?.defaultValue !== undefined, name);
    if (!(await isKnown('workbench.experimental.modernUI'))) return test();
    await this.configure(Object.fromEntries(Object.keys(FLAT_LOOK).map((name) => [name, null])));
    try {
      await this.page.locator('.monaco-workbench.modern-ui').waitFor();
      await test();
    } finally {
      await this.configure(FLAT_LOOK);
    }
  }

  /** Runs a command as a user would, such as `Event Hall: Show Runs`. */
  async palette(title: string) {
    await this.command('workbench.action.quickOpen', `>${title}`);
    await this.pick(title);
  }

  /** Clicks a panel's tab, and waits until the extension host knows. A `command` would otherwise overtake that news. */
  async focusPanel(name: string) {
    await this.tab(name).click();
    await this.page.waitForFunction(() => document.activeElement?.matches('iframe.webview'));
    // The window answers after all that it has sent before.
    await this.api(async ({ commands }) => void (await commands.getCommands()));
  }

  /** Clicks an entry of the open quick pick. */
  async pick(text: string | RegExp) {
    // A mouse that rests on one entry brings up a tooltip, which covers the next.
    await this.page.mouse.move(0, 0);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first().click();
  }

  /** Answers the open input box or file dialog. */
  async answer(text: string) {
    const box = this.page.locator('.quick-input-box input');
    await box.fill(text);
    await box.press('Enter');
  }

  /** Reveals a file or folder in the Explorer and returns its row. */
  async explorerItem(name: string) {
    await this.command('workbench.files.action.refreshFilesExplorer');
    await this.command('revealInExplorer', { file: name });
    return this.page.locator('.explorer-folders-view .monaco-list-row.focused');
  }

  /** The text of an editor group, counted from 0. */
  text = (group = 0) => this.page.locator('.editor-group-container').nth(group).locator('.view-lines').first();
  tab = (name: string) => this.page.locator('.tabs-container .tab', { hasText: name });
  statusItem = (text: string | RegExp) => this.page.locator('.statusbar-item', { hasText: text });
  notification = (text: string | RegExp) => this.page.locator('.notification-list-item', { hasText: text });
  dialog = () => this.page.locator('.monaco-dialog-box');

  /** The content of one of this extension's webviews, in the order of opening. */
  webview(index = 0) {
    const frames = this.page.locator('iframe.webview[src*="extensionId=event-hall."]');
    return frames.nth(index).contentFrame().frameLocator('#active-frame');
  }

  /** Opens a context menu and returns its labels. */
  async contextMenu(target: Locator) {
    await target.click({ button: 'right', position: { x: 40, y: 8 } });
    const labels = this.page.locator('.monaco-menu .action-label');
    await labels.first().waitFor();
    return labels;
  }

  async rightClick(target: Locator, title: string) {
    // An open menu does not change, so one that opened before the extension had seen the file must be opened again.
    const item = await eventually(async () => {
      const item = (await this.contextMenu(target)).getByText(title, { exact: true });
      if (await item.count()) return item;
      await this.page.keyboard.press('Escape');
      throw new Error(`The menu has no "${title}".`);
    }, 45_000);
    // A menu takes no click in its first moments.
    await item.click({ delay: 300 });
  }

  screenshot = (path: string) => this.page.screenshot({ path });

  async reload() {
    const back = this.driver.connection();
    // Unlike the browser's own reload, the command saves the window's state. It ends the host that would answer.
    this.command('workbench.action.reloadWindow').catch(() => undefined);
    await back;
  }

  /** Closes every menu, dialog, notification and editor, dropping unsaved edits. */
  async reset() {
    await this.page.keyboard.press('Escape');
    await this.api(async ({ commands, window }) => {
      const dirtyTabs = () => window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ isDirty }) => isDirty);
      for (const { input, group } of dirtyTabs()) {
        await window.showTextDocument((input as vscode.TabInputText).uri, { viewColumn: group.viewColumn });
        await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await commands.executeCommand('workbench.action.closeAllEditors');
      await commands.executeCommand('notifications.clearAll');
    });
    // The editor hides a notification that comes within 800 ms of three others, as the next test's might.
    await this.page.waitForFunction(() => !(performance.now() - globalThis.burstOfToastsAt < 800));
  }
}
