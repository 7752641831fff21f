import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { editsFor } from '../../core/fixes/editText';
import type { PlanEdit } from '../../core/plan/planEdit';
import type { Request } from '../../view/preview/messages';
import { openDocumentOf } from '../documents/files';
import { rangeOf } from '../ui/targets';
import { shortName } from '../ui/names';
import { notify } from '../ui/notify';
import type { Channel } from './channel';
import { runInText, showText } from './groups';
import { subjectOf, usersInputOf, type Loaded, type Readers } from './pair';
import type { OtherSource, PreviewSource } from './source';
import { spanOfBooking } from './textLinks';

/** The preview that a request comes from. */
export interface Requester {
  readonly panel: vscode.WebviewPanel;
  readonly channel: Channel;
  readonly owner: Readers;
  readonly source: PreviewSource;
  load(): Promise<Loaded>;
  show(source: PreviewSource): void;
  compareWith(other: OtherSource): void;
  refresh(): void;
}

/** Rewrites only the numbers that change, as one undoable step. */
async function editRooms(preview: Requester, uri: vscode.Uri, edit: PlanEdit): Promise<void> {
  const editor = await showText(uri, preview.panel);
  // Analysed only now, since the file may just have been opened.
  const output = await preview.owner.documents.analyse(uri);
  const { version } = editor.document;
  const edits = output.kind === 'output' && output.version === version && editsFor(output, edit);
  const isDone =
    edits && (await editor.edit((all) => edits.forEach(({ span, text }) => all.replace(rangeOf(span), text))));
  // The editor reports a success for a read-only file too.
  if (isDone && editor.document.version > version) return;
  notify('warning', vscode.l10n.t('Nothing was changed: {0} has changed meanwhile, or is read-only.', shortName(uri)));
}

async function revealRange(preview: Requester, uri: vscode.Uri, range: vscode.Range): Promise<void> {
  const editor = await showText(uri, preview.panel);
  editor.selection = new vscode.Selection(range.end, range.start);
  editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

async function answer(preview: Requester, request: Request): Promise<unknown> {
  const { executeCommand } = vscode.commands;
  const loaded = await preview.load();
  const pair = loaded.kind === 'pair' ? loaded : undefined;
  const { source } = preview;
  const uri = pair ? subjectOf(pair) : vscode.Uri.parse(source.uri);
  const isReadOnly = pair ? pair.isReadOnly : source.inputUri !== undefined;
  const options = { inputUri: isReadOnly ? pair?.inputUri : undefined };
  switch (request.kind) {
    case 'editRooms':
      // Applied or not, the page holds the partition where it was dropped until it hears back.
      return editRooms(preview, uri, request.edit).finally(() => preview.refresh());
    case 'undo':
    case 'redo':
      // The editor also keeps the undo steps of a closed file, such as an output that Improve has replaced.
      if (isReadOnly || !(pair?.output ?? openDocumentOf(uri))) return;
      await runInText(request.kind, uri, preview.panel);
      // After so short a blur, the editor may leave the focus in the frame around the page, where no key works.
      return preview.channel.send({ kind: 'focus' });
    case 'save':
      return isReadOnly || openDocumentOf(uri)?.save();
    case 'revealLine':
      return revealRange(preview, uri, new vscode.Range(request.line, 0, request.line, 0));
    case 'revealRoom': {
      const span = pair && spanOfBooking(pair, request.day, request.booking);
      return span && revealRange(preview, uri, rangeOf(span));
    }
    case 'solve':
      return pair && executeCommand('eventHall.solve', usersInputOf(pair));
    case 'startByHand':
      return pair && executeCommand('eventHall.startByHand', usersInputOf(pair));
    case 'showRules':
      return executeCommand('eventHall.showManual', 'problem');
    case 'runCase':
      return executeCommand('eventHall.runCase', loaded.record || !pair ? uri : pair.inputUri);
    case 'compare':
      return executeCommand('eventHall.compare', uri, undefined, options);
    case 'compareWithBest':
      return preview.compareWith({ isBest: true });
    case 'improve':
    case 'export':
    case 'tidy':
      return executeCommand(`eventHall.${request.kind}`, uri, options);
    case 'selectInput':
    case 'takeOffer': {
      // The preview stays with the output, whichever input that gets.
      preview.show({ ...source, uri: uri.toString() });
      const offer = request.kind === 'takeOffer' && loaded.kind !== 'pair' ? loaded.doubt?.offer : undefined;
      return executeCommand('eventHall.selectInput', uri, offer?.inputUri);
    }
    case 'showStderr':
      return preview.owner.records?.showStderr(uri);
    case 'stopComparing':
      return preview.show({ ...source, other: undefined });
  }
}

/** These must reach the text in the order of the keys. */
const TEXT_CHANGES: Request['kind'][] = ['editRooms', 'undo', 'redo', 'save'];
const inTurn = pLimit(1);

/** Does what the user asked for in a preview. */
export const answerRequest = (preview: Requester, request: Request): Promise<unknown> =>
  TEXT_CHANGES.includes(request.kind) ? inTurn(answer, preview, request) : answer(preview, request);
