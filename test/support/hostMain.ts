// What VS Code loads to run test/editor inside the extension host, under either launcher.
import Mocha from 'mocha';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { commands, version } from 'vscode';
import Reporter from './reporter.cjs';

export async function run() {
  console.log(`Running in VS Code ${version}`);
  await commands.executeCommand('workbench.action.closeSidebar');
  const mocha = new Mocha({ reporter: Reporter, timeout: 60_000, slow: 5000, failZero: true });
  for (const name of readdirSync(__dirname).sort()) if (name.endsWith('.test.js')) mocha.addFile(join(__dirname, name));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error(`${failures} tests failed.`);
}
