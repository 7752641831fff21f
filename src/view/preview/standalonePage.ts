import { escapeMarkup, jsonElement } from '../common/escape';
import type { PageData } from './messages';

/** Tells a page of ours from a file of the user's. */
export const GENERATOR = '<meta name="generator" content="Event Hall">';

export interface PageParts {
  /** The text of dist/preview.js and dist/preview.css. */
  readonly script: string;
  readonly style: string;
  /** Gives a digest in base 64. */
  readonly sha256: (text: string) => string;
  readonly language?: string;
  readonly strings?: object;
}

/** The preview as one HTML file. Its policy lets it run its own script and style, and load nothing. */
export function standalonePage(data: PageData, { script, style, sha256, language, strings }: PageParts): string {
  const policy = `default-src 'none'; script-src 'sha256-${sha256(script)}'; style-src 'sha256-${sha256(style)}'`;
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
