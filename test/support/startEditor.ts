import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { openBrowser } from './browser';
import { Driver } from './driver';
import { Editor, FLAT_LOOK } from './editor';
import { temporaryFolder, writeFiles } from './paths';
import { startServer } from './server';

export interface EditorOptions {
  /** What the workspace folder holds at the start. */
  files?: Record<string, string | Uint8Array>;
  /** User settings. */
  settings?: Record<string, unknown>;
  /** Defaults to EVENT_HALL_VSIX, which `npm test` sets; without either, the build in `dist/` runs. */
  vsix?: string;
  untrusted?: boolean;
  /** Shows extensions in Japanese. The editor's own words stay English. */
  japanese?: boolean;
  /** Runs the extension in the web worker host, as vscode.dev does. `editor.api` stays in the Node host. */
  web?: boolean;
  /** Runs the server on Node for Windows, under Wine. It has no file watcher and no terminal there. */
  windows?: boolean;
  /** Keeps the editor's round corners and shadows. See `FLAT_LOOK`. */
  defaultLook?: boolean;
  emptyWindow?: boolean;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
  /** Does without the driver, for tests that run inside the extension host. */
  bare?: boolean;
  /** Called before the workbench loads; returns more entries for its `payload`. */
  prepare?: (page: Page, authority: string) => Promise<string[][]>;
}

/** As on the desktop, and without what would cover the screen or depend on timing. */
const SETTINGS = {
  'files.autoSave': 'off',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.reduceMotion': 'on',
  'workbench.enableExperiments': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
};

/** Runs in the page, and keeps for `Editor.reset` the time of the last notification that closely followed another. */
function watchToasts() {
  if (window !== top) return;
  let last = -Infinity;
  const isToast = (node) => node.classList?.contains('notification-toast-container');
  new MutationObserver((changes) => {
    for (const toast of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (!isToast(toast)) continue;
      if (performance.now() - last < 800) globalThis.burstOfToastsAt = performance.now();
      last = performance.now();
    }
  }).observe(document, { childList: true, subtree: true });
}

/** Oldest first. */
export const openEditors: Editor[] = [];

/** Opens a new temporary workspace in a real VS Code. Close it with `editor.close()`. */
export async function startEditor(options: EditorOptions = {}) {
  const { files = {}, vsix = process.env.EVENT_HALL_VSIX, emptyWindow, bare, prepare } = options;
  const home = temporaryFolder();
  const folder = join(home, 'contest');
  mkdirSync(folder);
  writeFiles(folder, files);

  const driver = new Driver();
  const cleanUps: (() => unknown)[] = [
    () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }),
    () => driver.close(),
  ];
  const close = async () => {
    while (cleanUps.length) await cleanUps.pop()();
  };
  try {
    const { authority, token, stop } = await startServer({
      ...options,
      home,
      vsix,
      driverPort: await driver.listen(),
      settings: { ...SETTINGS, ...(!options.defaultLook && FLAT_LOOK), ...options.settings },
      hostTests: bare,
    });
    cleanUps.push(stop);
    const { browser, page } = await openBrowser(options);
    cleanUps.push(() => browser.close());

    await page.addInitScript(watchToasts);
    const payload = JSON.stringify([['skipWelcome', 'true'], ...((await prepare?.(page, authority)) ?? [])]);
    // Wine shows this machine's files as drive Z.
    const folderInEditor = options.windows ? `/z:${folder}` : folder;
    const workspace = emptyWindow ? { ew: 'true' } : { folder: folderInEditor };
    const query = new URLSearchParams({ tkn: token, payload, ...workspace });
    const load = () => page.goto(`http://${authority}/?${query}`, { timeout: 120_000 });
    await Promise.all([bare || driver.connection(), load()]);
    const editor = new Editor(page, folder, folderInEditor, driver, close);
    openEditors.push(editor);
    cleanUps.push(() => openEditors.splice(openEditors.indexOf(editor), 1));
    return editor;
  } catch (error) {
    await close();
    throw error;
  }
}
