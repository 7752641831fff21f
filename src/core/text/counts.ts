// Words for work on many files.
import * as l10n from '@vscode/l10n';

export const describeProgress = (done: number, total: number, failed: number): string =>
  failed ? l10n.t('{0}/{1}, {2} failed', done, total, failed) : `${done}/${total}`;

/** `0000.txt, 0001.txt, 0002.txt, …` */
export const someNames = (names: readonly string[]): string =>
  [...names.slice(0, 3), ...(names.length > 3 ? ['…'] : [])].join(', ');
