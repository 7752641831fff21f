// Refuses, before a run, a `--csv` or `--out` that would overwrite an input or the user's program.
import * as l10n from '@vscode/l10n';
import { join } from 'node:path';
import { visible } from '../../../core/text/display';
import { type CaseList } from '../../cases';
import { asInput } from '../../../disk/folderFiles';
import { statIfThere, unlessItFails } from '../../../disk/ifThere';
import { checkOutputFile } from '../../../cli/outputFile';
import { readText } from '../../../disk/readFiles';
import { statOf } from '../../../disk/writeFiles';
import { UsageError } from '../../../cli/usageError';

/** The same for every link to a file or a folder, and for every spelling of its path. */
function identityOf(path: string): string | undefined {
  const stats = unlessItFails(() => statOf(path));
  return stats?.isFile() || stats?.isDirectory() ? `${stats.dev}/${stats.ino}` : undefined;
}

const identitiesOf = (paths: readonly string[]): Set<string | undefined> =>
  new Set(paths.map(identityOf).filter(Boolean));

/** By its content, so that the inputs outside this run count too. */
export async function isInputFile(path: string): Promise<boolean> {
  const content = statIfThere(path)?.isFile() && (await readText(path).catch(() => undefined));
  return !!content && ['input', 'broken'].includes(asInput({ name: '', path, content }).kind);
}

export async function checkTargets(
  list: CaseList,
  programFiles: readonly string[],
  { out, csv }: { readonly out?: string; readonly csv?: string },
): Promise<void> {
  if (out === undefined && csv === undefined) return;
  const inputs = identitiesOf([list.folder, ...[...list.cases, ...list.broken].map(({ path }) => path)]);
  const programs = identitiesOf(programFiles);
  const check = async (option: string, path: string): Promise<void> => {
    const identity = identityOf(path);
    if (inputs.has(identity) || (await isInputFile(path))) {
      throw new UsageError(l10n.t('{0} would overwrite the input {1}. Choose another place.', option, visible(path)));
    }
    if (!programs.has(identity)) return;
    throw new UsageError(
      l10n.t('{0} would overwrite {1}, which your command names. Choose another place.', option, visible(path)),
    );
  };

  if (csv !== undefined && csv !== '-') {
    checkOutputFile(csv, list.cases[0].path);
    await check('--csv', csv);
  }
  if (out === undefined) return;
  if (statIfThere(out)?.isDirectory() === false) {
    throw new UsageError(l10n.t('--out takes a folder, and {0} is a file.', visible(out)));
  }
  if (inputs.has(identityOf(out))) {
    throw new UsageError(l10n.t('--out names the folder of inputs, which the outputs would overwrite.'));
  }
  for (const { name } of list.cases) await check('--out', join(out, name));
}
