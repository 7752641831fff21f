const ZERO_WIDTH_SPACE = '\u200b';

/**
 * Makes users' text inert in a notification, a progress message or a label, where VS Code would turn
 * `[a](command:b)` into a link and `$(x)` into an icon. Neither has an escape that works everywhere.
 */
export const plainText = (text: string): string => text.replace(/([\]$])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
