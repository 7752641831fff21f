import { join } from 'node:path';
import { writeFiles } from './paths';

/**
 * The server heeds `--locale` only if it has a language pack for it. Microsoft's is not on npm, so this
 * registers one that translates nothing, as installing it would.
 */
export function installJapanese(home: string) {
  const core = 'language-pack/main.i18n.json';
  const manifest = {
    name: 'japanese',
    publisher: 'test',
    version: '1.0.0',
    engines: { vscode: '*' },
    contributes: { localizations: [{ languageId: 'ja', translations: [{ id: 'vscode', path: 'main.i18n.json' }] }] },
  };
  const registered = {
    hash: 'test',
    label: '日本語',
    extensions: [{ extensionIdentifier: { id: 'test.japanese' }, version: manifest.version }],
    translations: { vscode: join(home, 'extensions', core) },
  };
  writeFiles(home, {
    'extensions/language-pack/package.json': JSON.stringify(manifest),
    [`extensions/${core}`]: JSON.stringify({ contents: {} }),
    'data/languagepacks.json': JSON.stringify({ ja: registered }),
  });
}
