import * as l10n from '@vscode/l10n';

/** For `reduce`: adds an item to a list of words, with the comma of the user's language. */
export const joinItems = (list: string, item: string): string => l10n.t('{0}, {1}', list, item);
