import { concatBytes } from '@noble/hashes/utils';
import pLimit from 'p-limit';
import { Utils } from 'vscode-uri';
import * as vscode from 'vscode';
import { answerCaption, inputCaption } from '../../view/draw/captions';
import { drawAllDays, drawSheet, svgFile } from '../../view/draw/drawSheet';
import { openingDay, type Layout } from '../../view/draw/layout';
import type { Tag } from '../../view/draw/svg';
import type { PageData, PictureJob } from '../../view/preview/messages';
import { standalonePage } from '../../view/preview/standalonePage';
import { USUAL_MS_PER_DAY } from '../../view/preview/viewState';
import { isUntitled, isWithin } from '../documents/files';
import { subjectOf } from './pair';
import { pick } from './pick';
import type { Previews, TargetOptions } from './previews';
import type { Services } from '../services';
import { storageOf } from '../services/settings';
import { folderOf, shortName } from '../ui/names';
import { notify } from '../ui/notify';
import { withCount } from '../ui/withCount';

interface Format extends vscode.QuickPickItem {
  readonly label: 'PNG' | 'SVG' | 'GIF' | 'HTML';
  readonly allDays: boolean;
}

/** The editor shows one list or dialog at a time, so a second export's would cancel those of the first. */
const inTurn = pLimit(1);

const formats = (): Format[] => [
  { label: 'PNG', allDays: false, description: vscode.l10n.t('this day, as an image') },
  { label: 'SVG', allDays: false, description: vscode.l10n.t('this day, as a drawing') },
  { label: 'GIF', allDays: true, description: vscode.l10n.t('all days, as an animation') },
  { label: 'PNG', allDays: true, description: vscode.l10n.t('all days, in one image') },
  { label: 'SVG', allDays: true, description: vscode.l10n.t('all days, in one drawing') },
  { label: 'HTML', allDays: true, description: vscode.l10n.t('all days, in one interactive page') },
];

/** Not beside the output, where tools take every file for an answer, but at the top of its workspace folder. */
function askForFile(
  context: vscode.ExtensionContext,
  output: vscode.Uri,
  { label, allDays }: Format,
  day: number,
): Thenable<vscode.Uri | undefined> {
  const hasNoPlace = isUntitled(output) || isWithin(output, storageOf(context));
  const root = hasNoPlace ? vscode.workspace.workspaceFolders?.[0] : vscode.workspace.getWorkspaceFolder(output);
  const folder = root?.uri ?? (hasNoPlace ? undefined : folderOf(output));
  const stem = isUntitled(output) ? 'layout' : Utils.basename(output).replace(/(?<=.)\.[^.]*$/, '');
  const type = label.toLowerCase();
  const suffix = !allDays ? `-day${day}` : type === 'png' || type === 'svg' ? '-all-days' : '';
  return vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, `${stem}${suffix}.${type}`),
    filters: { [label]: [type] },
    saveLabel: vscode.l10n.t('Export'),
  });
}

/** Gives nothing after Cancel. */
function animate(
  paint: (job: PictureJob) => Promise<Uint8Array>,
  count: number,
  milliseconds: number,
  drawDay: (day: number) => Tag,
): Promise<Uint8Array | undefined> {
  return withCount(vscode.l10n.t('Drawing the days'), count, async (counted, signal) => {
    const parts: Uint8Array[] = [];
    for (let index = 0; index < count && !signal.aborted; index++) {
      parts.push(await paint({ svg: svgFile(drawDay(index)), frame: { index, count, milliseconds } }));
      counted();
    }
    return signal.aborted ? undefined : concatBytes(...parts);
  });
}

async function pageOf(data: PageData, extensionUri: vscode.Uri): Promise<string> {
  const read = async (name: string): Promise<string> =>
    new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'dist', name)));
  return standalonePage(data, {
    script: await read('preview.js'),
    style: await read('preview.css'),
    language: vscode.env.language,
    strings: vscode.l10n.bundle,
  });
}

export async function exportLayout(
  { context }: Services,
  previews: Previews,
  uri?: vscode.Uri,
  options?: TargetOptions,
): Promise<void> {
  const target = await previews.target(uri, options);
  if (!target) return;
  const preview = previews.reveal(target, { preserveFocus: true });
  const content = await preview.content(target.pair);
  if (content.kind !== 'hall' || !content.layout) {
    return notify('info', vscode.l10n.t('{0} has no output to export yet.', shortName(target.pair.inputUri)));
  }
  const { problem } = content;
  const inputName = inputCaption(problem, content.inputName);
  const layouts = [content.layout, content.other].flatMap((each): Layout[] =>
    each ? [{ ...each, name: answerCaption(each) }] : [],
  );
  const [layout, other] = layouts;
  const { yesterday, msPerDay = USUAL_MS_PER_DAY } = preview.view ?? {};
  const day = Math.min(preview.day ?? openingDay(layout, other), problem.dayCount - 1);
  const { format, file } = await inTurn(async () => {
    const format = await pick(formats(), vscode.l10n.t('Export the layout as…'));
    return { format, file: format && (await askForFile(context, subjectOf(target.pair), format, day)) };
  });
  if (!format || !file) return;

  const paint = (job: PictureJob): Promise<Uint8Array> =>
    preview.channel.draw(job, () => previews.bringUp(preview, true));
  const draw = async (): Promise<string | Uint8Array | undefined> => {
    if (format.label === 'HTML') {
      const shown = { ...content, inputName, layout, other, solve: undefined, editable: false };
      return pageOf({ content: shown, day }, context.extensionUri);
    }
    if (format.label === 'GIF') {
      const options = { inputName, yesterday, animation: true };
      return animate(paint, problem.dayCount, msPerDay, (each) => drawSheet(problem, layouts, each, options));
    }
    const svg = svgFile(
      format.allDays
        ? drawAllDays(problem, layouts, inputName)
        : drawSheet(problem, layouts, day, { inputName, yesterday }),
    );
    return format.label === 'PNG' ? paint({ svg }) : svg;
  };
  const picture = await draw();
  if (picture === undefined) return;
  await vscode.workspace.fs.writeFile(file, typeof picture === 'string' ? new TextEncoder().encode(picture) : picture);
  notify('info', vscode.l10n.t('Exported {0}.', shortName(file)));
}
