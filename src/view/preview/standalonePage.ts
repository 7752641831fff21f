import { sha256 } from '@noble/hashes/sha2';
import { escapeMarkup, jsonElement } from '../common/escape';
import type { PageData } from './messages';

/** Tells a page of ours from a file of the user's. */
export const GENERATOR = '<meta name="generator" content="Event Hall">';

export interface PageParts {
  /** The text of dist/preview.js and dist/preview.css. */
  readonly script: string;
  readonly style: string;
  readonly language?: string;
  readonly strings?: object;
}

const digestOf = (text: string): string => btoa(String.fromCharCode(...sha256(text)));

/** The preview as one HTML file. Its policy lets it run its own script and style and paint its own drawing, and no more. */
export function standalonePage(data: PageData, { script, style, language, strings }: PageParts): string {
  const policy = `default-src 'none'; script-src 'sha256-${digestOf(script)}'; style-src 'sha256-${digestOf(style)}'; img-src data:`;
  return `<!doctype html>
<html lang="${escapeMarkup(language ?? 'en')}">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(data.content.layout?.name ?? data.content.inputName)} – Event Hall</title>
<style>${style}</style>
</head>
<body class="standalone">
<div id="root"></div>
${jsonElement('strings', strings ?? {})}
${jsonElement('page', data)}
<script>${script}</script>
</body>
</html>
`;
}
