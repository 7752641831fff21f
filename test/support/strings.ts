import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './paths';

export const readJson = (path: string) => JSON.parse(readFileSync(join(root, path), 'utf8'));

export const JAPANESE: Record<string, string> = readJson('l10n/bundle.l10n.ja.json');

interface UsedString {
  /** `src/core/seeds.ts:12` */
  place: string;
  /** Undefined unless it is a plain literal. */
  text?: string;
  /** Undefined when a spread hides it. */
  valueCount?: number;
  /** It runs as its module loads, before the language is set. */
  atLoad: boolean;
}

/** Every call of `l10n.t` in a source file, and any words that its JSX shows without one. */
export function stringsIn(path: string, source: string) {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const placeOf = (node: ts.Node) => `${path}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  const used: UsedString[] = [];
  const bare: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && /(^|\.)l10n\.t$/.test(node.expression.getText())) {
      const [first, ...values] = node.arguments;
      used.push({
        place: placeOf(node),
        text: ts.isStringLiteralLike(first) ? first.text : undefined,
        valueCount: values.some(ts.isSpreadElement) ? undefined : values.length,
        atLoad: !ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer)),
      });
    }
    const isLabel =
      ts.isStringLiteral(node) &&
      ts.isJsxAttribute(node.parent) &&
      /^(title|label|aria-label|placeholder|alt)$/.test(node.parent.name.getText());
    if ((ts.isJsxText(node) || isLabel) && /[a-z]{2}/i.test(node.text)) bare.push(placeOf(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return { used, bare };
}

/** The strings that the editor can show. The command line is English only. */
export function editorStrings() {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .map((name) => `src/${name.replaceAll('\\', '/')}`)
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('/cli/'))
    .sort()
    .map((path) => stringsIn(path, readFileSync(join(root, path), 'utf8')));
  return { used: files.flatMap(({ used }) => used), bare: files.flatMap(({ bare }) => bare) };
}
