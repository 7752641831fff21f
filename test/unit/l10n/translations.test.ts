import assert from 'node:assert/strict';
import { editorStrings, JAPANESE, readJson, stringsIn } from '../../support/strings';

/** What a translation must carry over: placeholders, links to commands, code and bold type. */
const markupOf = (text: string) => [...new Set(text.match(/\{\d+\}|\(command:[^)]*\)|`+[^`]+`+|\*\*/g))].sort();

const TERMS: [RegExp, RegExp][] = [
  [/\bpartitions?\b/i, /パーティション/],
  [/\bbookings?\b/i, /予約/],
  [/\brooms?\b/i, /区画/],
  [/\bareas?\b/i, /面積/],
  [/\bshortfall\b/i, /不足/],
  [/\bcosts?\b/i, /コスト/],
  [/\bscores?\b/i, /スコア/],
];

function checkTranslations(english: () => Record<string, string>, japanese: Record<string, string>) {
  const pairs = () =>
    Object.entries(english()).flatMap(([key, text]) => (japanese[key] ? [[text, japanese[key]]] : []));
  const noPair = (isWrong: (text: string, translation: string) => boolean) =>
    assert.deepEqual(
      pairs().filter(([text, translation]) => isWrong(text, translation)),
      [],
    );

  it('translates every string', () => {
    const missing = Object.keys(english()).filter((key) => !japanese[key]);
    assert.deepEqual(missing, []);
    noPair((text, translation) => /[a-z]/.test(text) && !/[ぁ-ヿ一-鿿]|^BOM$/.test(translation));
  });

  it('has no unused translation', () => {
    const used = english();
    const unused = Object.keys(japanese).filter((key) => !(key in used));
    assert.deepEqual(unused, []);
  });

  it('keeps placeholders, links and code', () =>
    noPair((text, translation) => markupOf(text).join() !== markupOf(translation).join()));

  it("uses the contest statement's terms", () =>
    noPair((text, translation) => TERMS.some(([word, term]) => word.test(text) && !term.test(translation))));
}

describe('Japanese', () => {
  describe('of the source', () => {
    let strings: ReturnType<typeof editorStrings>;
    before(() => (strings = editorStrings()));
    const placesOf = (isWrong) => strings.used.filter(isWrong).map(({ place }) => place);

    checkTranslations(() => Object.fromEntries(strings.used.map(({ text }) => [text, text ?? ''])), JAPANESE);

    it('is asked for with a literal, once the language is known', () =>
      assert.deepEqual(
        placesOf(({ text, atLoad }) => text === undefined || atLoad),
        [],
      ));

    it('is given a value for each placeholder', () =>
      assert.deepEqual(
        placesOf(({ text, valueCount }) => valueCount >= 0 && valueCount !== new Set(text?.match(/\{\d+\}/g)).size),
        [],
      ));

    it('is not bypassed in a panel', () => assert.deepEqual(strings.bare, []));

    it('is searched for in a way that finds each of these faults', () => {
      const source = `const a = l10n.t('Day {0}', 1);\nconst b = () => <p title="Zoom">Hello {vscode.l10n.t(a)}</p>;`;
      assert.deepEqual(stringsIn('a.tsx', source), {
        used: [
          { place: 'a.tsx:1', text: 'Day {0}', valueCount: 1, atLoad: true },
          { place: 'a.tsx:2', text: undefined, valueCount: 0, atLoad: false },
        ],
        bare: ['a.tsx:2', 'a.tsx:2'],
      });
    });
  });

  describe('of the manifest', () => {
    const english = readJson('package.nls.json');
    const japanese = readJson('package.nls.ja.json');
    const manifest = JSON.stringify(readJson('package.json'));

    checkTranslations(() => english, japanese);

    it('covers every title and description', () => {
      const keys = [...manifest.matchAll(/"%([\w.]+)%"/g)].map(([, key]) => key);
      assert.deepEqual([...new Set(keys)].sort(), Object.keys(english).sort());
      assert.equal(manifest.match(/"(title|description|markdownDescription|altText)":"(?!%|Event Hall")[^"]*/g), null);
    });

    it('names a command as the buttons do', () => {
      const differs = (key: string) => english[key] in JAPANESE && JAPANESE[english[key]] !== japanese[key];
      assert.deepEqual(Object.keys(english).filter(differs), []);
    });
  });
});
