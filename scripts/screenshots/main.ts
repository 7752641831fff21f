// Takes the named pictures, or all of them.
import { spawnSync } from 'node:child_process';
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

/** A palette makes a picture a third of the size. */
function shrink(path: string) {
  const { status } = spawnSync('mogrify', ['+dither', '-colors', '255', '-strip', '-define', 'png:format=png8', path]);
  if (status !== 0) console.warn('Install ImageMagick for smaller pictures.');
}

async function main(names: string[]) {
  const unknown = names.find((name) => !Object.hasOwn(SCENES, name));
  if (unknown) throw new Error(`There is no picture "${unknown}". Choose from: ${Object.keys(SCENES).join(', ')}.`);
  const editor = await startEditor({ settings: SETTINGS, defaultLook: true, viewport: { width: 1366, height: 700 } });
  try {
    await editor.command('workbench.action.closeSidebar');
    for (const name of names) {
      await SCENES[name](editor);
      await editor.command('notifications.clearAll');
      await editor.page.waitForTimeout(SETTLE_MS);
      const path = join(root, `docs/pictures/${name}.png`);
      await editor.screenshot(path);
      shrink(path);
      console.log(path);
      await editor.reset();
    }
  } finally {
    await editor.close();
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES));
