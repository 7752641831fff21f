import { useStrings } from '../../core/text/language';

/** Reads what `jsonElement` put in the page. */
export function readPageData<Data>(id: string): Data | undefined {
  const json = document.getElementById(id)?.textContent;
  return json ? (JSON.parse(json) as Data) : undefined;
}

/** Loads the translations that the host put in the page. Call it before the first render. */
export function setUpL10n(): void {
  useStrings(readPageData<Record<string, string>>('strings'));
}
