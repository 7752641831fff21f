// Takes the named pictures, or all of them.
import { join } from 'node:path';
import { root } from '../../test/support/paths';
import { startEditor } from '../../test/support/startEditor';
import { SCENES } from './scenes';

const SETTINGS = {
  'eventHall.timeLimit': 3,
  'workbench.activityBar.location': 'hidden',
  'workbench.layoutControl.enabled': false,
  'window.commandCenter': false,
  'window.menuBarVisibility': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.occurrencesHighlight': 'off',
};
/** For lenses, hints and fading notifications, which announce nothing. */
const SETTLE_MS = 1500;

async function main(names: string[]) {
  const unknown = names.find((name) => !Object.hasOwn(SCENES, name));
  if (unknown) throw new Error(`There is no picture "${unknown}". Choose from: ${Object.keys(SCENES).join(', ')}.`);
  const editor = await startEditor({ settings: SETTINGS, viewport: { width: 1280, height: 800 } });
  try {
    await editor.command('workbench.action.closeSidebar');
    for (const name of names) {
      await SCENES[name](editor);
      await editor.command('notifications.clearAll');
      await editor.page.waitForTimeout(SETTLE_MS);
      await editor.screenshot(join(root, `media/screenshots/${name}.png`));
      console.log(`media/screenshots/${name}.png`);
      await editor.reset();
    }
  } finally {
    await editor.close();
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES));
