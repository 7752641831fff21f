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
import { drawTimelineSheet } from '../../view/timeline/drawTimelineSheet';
import { isUntitled, isWithin } from '../documents/files';
import { subjectOf } from './pair';
import { pick } from './pick';
import type { Previews, TargetOptions } from './previews';
import type { Services } from '../services';
import { replaceFile } from '../services/replace';
import { storageOf } from '../services/settings';
import { folderOf, shortName } from '../ui/names';
import { notify } from '../ui/notify';
import { withCount } from '../ui/withCount';

interface Format extends vscode.QuickPickItem {
  readonly label: 'PNG' | 'SVG' | 'GIF' | 'HTML';
  readonly shows: 'day' | 'timeline' | 'all-days';
}

/** The editor shows one list or dialog at a time, so a second export's would cancel those of the first. */
const inTurn = pLimit(1);

const allFormats = (): Format[] => [
  { label: 'PNG', shows: 'day', description: vscode.l10n.t('this day, as an image') },
  { label: 'SVG', shows: 'day', description: vscode.l10n.t('this day, as a drawing') },
  { label: 'PNG', shows: 'timeline', description: vscode.l10n.t('the timeline, as an image') },
  { label: 'SVG', shows: 'timeline', description: vscode.l10n.t('the timeline, as a drawing') },
  { label: 'GIF', shows: 'all-days', description: vscode.l10n.t('all days, as an animation') },
  { label: 'PNG', shows: 'all-days', description: vscode.l10n.t('all days, in one image') },
  { label: 'SVG', shows: 'all-days', description: vscode.l10n.t('all days, in one drawing') },
  { label: 'HTML', shows: 'all-days', description: vscode.l10n.t('all days, in one interactive page') },
];

/** Not beside the output, where tools take every file for an answer, but at the top of its workspace folder. */
function askForFile(
  context: vscode.ExtensionContext,
  output: vscode.Uri,
  { label, shows }: Format,
  day: number,
): Thenable<vscode.Uri | undefined> {
  const hasNoPlace = isUntitled(output) || isWithin(output, storageOf(context));
  const root = hasNoPlace ? vscode.workspace.workspaceFolders?.[0] : vscode.workspace.getWorkspaceFolder(output);
  const folder = root?.uri ?? (hasNoPlace ? undefined : folderOf(output));
  const stem = isUntitled(output) ? 'layout' : Utils.basename(output).replace(/(?<=.)\.[^.]*$/, '');
  const type = label.toLowerCase();
  const suffix = shows === 'day' ? `-day${day}` : type === 'png' || type === 'svg' ? `-${shows}` : '';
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
  // Only valid answers have a timeline.
  const formats = allFormats().filter(({ shows }) => shows !== 'timeline' || layouts.every(({ valid }) => valid));
  const { format, file } = await inTurn(async () => {
    const format = await pick(formats, vscode.l10n.t('Export the layout as…'));
    return { format, file: format && (await askForFile(context, subjectOf(target.pair), format, day)) };
  });
  if (!format || !file) return;

  const paint = (job: PictureJob): Promise<Uint8Array> =>
    preview.channel.draw(job, () => previews.bringUp(preview, true));
  const draw = async (): Promise<string | Uint8Array | undefined> => {
    if (format.label === 'HTML') {
      // A page that is passed on cannot wait for the search.
      const best = typeof content.best === 'object' && content.best.isRefined ? content.best : undefined;
      const shown = { ...content, inputName, layout, other, best, solve: undefined, editable: false };
      return pageOf({ content: shown, day }, context.extensionUri);
    }
    if (format.label === 'GIF') {
      const options = { inputName, yesterday, animation: true };
      return animate(paint, problem.dayCount, msPerDay, (each) => drawSheet(problem, layouts, each, options));
    }
    const drawDays = format.shows === 'timeline' ? drawTimelineSheet : drawAllDays;
    const svg = svgFile(
      format.shows === 'day'
        ? drawSheet(problem, layouts, day, { inputName, yesterday })
        : drawDays(problem, layouts, inputName),
    );
    return format.label === 'PNG' ? paint({ svg }) : svg;
  };
  const picture = await draw();
  if (picture === undefined) return;
  await replaceFile(context, file, typeof picture === 'string' ? new TextEncoder().encode(picture) : picture);
  notify('info', vscode.l10n.t('Exported {0}.', shortName(file)));
}
