import { LRUCache } from 'lru-cache';
import * as vscode from 'vscode';
import { match, type Doubt } from '../../core/files/match';
import { inputCandidatesOf, isDataName, nameOf, outputCandidatesOf } from '../../core/files/names';
import { afterRename, fileKey, isOldVersion, isSame, isUntitled, openDocumentOf, workingFileOf } from './files';
import type { RecordedInputs } from './recordedInputs';
import type { FileText } from './reports';
import { StoredMap } from './storedMap';
import { pathOf, uriOf, type Workspace } from './workspace';

/** How an output found its input: by its name, by its content, by the user's choice, or by the record of its run. */
export type PairedBy = 'name' | 'content' | 'choice' | 'run';

export interface FilePair {
  readonly outputUri: vscode.Uri;
  readonly inputUri: vscode.Uri;
  readonly pairedBy: PairedBy;
  readonly doubt?: Doubt;
  /** The fingerprint of the output's text, if that is the text on disk. */
  readonly savedText?: string;
  /** The user's choice for an earlier text, which this pair replaces. */
  readonly outdatedChoice?: vscode.Uri;
}

interface Found {
  readonly pair?: FilePair;
  /** The other files that the result depends on, missing ones included. */
  readonly consulted: readonly vscode.Uri[];
}

/** An output's last pair. */
interface Previous {
  readonly pair: FilePair;
  /** Whether the output's latest text was known to answer that input. */
  readonly isCertain: boolean;
  /** The fingerprint of the last text on disk that was. */
  readonly certainText?: string;
}

const PAIRS_KEPT = 500;

/** FNV-1a of the words, so that an editor's line ends do not count. It only has to tell a rewritten file. */
function fingerprint(text: string): string {
  const words = text.trim().replace(/\s+/g, ' ');
  let hash = 0x811c9dc5;
  for (let at = 0; at < words.length; at++) hash = Math.imul(hash ^ words.charCodeAt(at), 0x01000193);
  return `${words.length}-${(hash >>> 0).toString(16)}`;
}

/** Which input each output has. */
export class Pairs {
  /** Hints, lenses and hovers each ask about the same open text. */
  private readonly matches = new LRUCache<FileText, Promise<Found>>({ max: 32 });
  /** From output to input. */
  private readonly chosen: StoredMap;
  /** From output to the fingerprint of the text that the choice holds for. A choice may have none. */
  private readonly chosenFor: StoredMap;
  private readonly previous = new LRUCache<string, Previous>({ max: PAIRS_KEPT });

  constructor(
    state: vscode.Memento,
    private readonly workspace: Workspace,
    private readonly recorded?: RecordedInputs,
  ) {
    this.chosen = new StoredMap(state, 'pairings');
    this.chosenFor = new StoredMap(state, 'pairedTexts');
  }

  async find(uri: vscode.Uri, file: FileText): Promise<Found> {
    const known = this.matches.get(file);
    if (known) return known;
    const searched = this.search(uri, file);
    if (file.open) this.matches.set(file, searched);
    const found = await searched;
    // An input may appear where nothing watches, so only a certain pair is kept.
    if (!found.pair || found.pair.doubt) this.matches.delete(file);
    return found;
  }

  /** Called at every change to any file, and at no other time. */
  dropMatches = (): void => this.matches.clear();

  chosenInputOf(output: vscode.Uri): vscode.Uri | undefined {
    const input = this.chosen.get(output);
    return input === undefined ? undefined : vscode.Uri.parse(input);
  }

  /** Without an input, the output goes back to the rules. */
  async choose(output: vscode.Uri, input?: vscode.Uri, text?: string): Promise<void> {
    this.previous.delete(fileKey(output));
    await this.store(output, input, input && text !== undefined ? fingerprint(text) : undefined);
  }

  /** Keeps a pair for the output's next text, and drops a choice that it replaces. Returns what the output had before. */
  remember(outputUri: vscode.Uri, pair: FilePair | undefined): Pick<FilePair, 'inputUri' | 'pairedBy'> | undefined {
    const key = fileKey(outputUri);
    const last = this.previous.get(key);
    if (!pair) return void this.previous.set(key, last && { ...last, isCertain: false });

    const { inputUri, doubt, outdatedChoice } = pair;
    const savedText = doubt ? undefined : pair.savedText;
    const formerText = last && isSame(last.pair.inputUri, inputUri) ? last.certainText : undefined;
    this.previous.set(key, { pair, isCertain: !doubt, certainText: savedText ?? formerText });
    const choice = String(this.chosenInputOf(outputUri));
    if (outdatedChoice && choice === String(outdatedChoice)) {
      void this.store(outputUri);
      return { inputUri: outdatedChoice, pairedBy: 'choice' };
    }
    // So that the next window does not take the user's saved edits for a rewrite.
    if (savedText && choice === String(inputUri) && savedText !== this.chosenFor.get(outputUri)) {
      void this.chosenFor.set(outputUri, savedText);
    }
    return last?.pair;
  }

  /** Where an input's output may be: the places by its name, then the chosen and the found ones, latest first. */
  outputsOf(input: vscode.Uri): vscode.Uri[] {
    const named = isUntitled(input) ? [] : outputCandidatesOf(input.path).map((path) => input.with({ path }));
    const found = this.certainPairs().filter((pair) => pair.pairedBy !== 'run' && !isOldVersion(pair.outputUri));
    const known = [...this.choices(), ...found].filter(({ inputUri }) => isSame(inputUri, input));
    const all = [...named, ...known.map(({ outputUri }) => outputUri)];
    return [...new Map(all.map((uri) => [fileKey(uri), uri])).values()];
  }

  /** Moves the choices along. Returns the other pairs that the rename touches, under their new names. */
  async rename(event: vscode.FileRenameEvent): Promise<FilePair[]> {
    const moved: FilePair[] = [];
    for (const pair of [...this.certainPairs(), ...this.choices()]) {
      const [outputUri, inputUri] = [afterRename(pair.outputUri, event), afterRename(pair.inputUri, event)];
      if (outputUri === pair.outputUri && inputUri === pair.inputUri) continue;
      for (const uri of [pair.outputUri, outputUri]) this.previous.delete(fileKey(uri));
      if (pair.pairedBy !== 'choice') moved.push({ outputUri, inputUri, pairedBy: pair.pairedBy });
      else if (this.chosen.get(pair.outputUri)) {
        const text = this.chosenFor.get(pair.outputUri);
        await Promise.all([this.store(pair.outputUri), this.store(outputUri, inputUri, text)]);
      }
    }
    return moved;
  }

  /** The name of a closed untitled document soon belongs to another one. */
  drop(untitled: vscode.Uri): void {
    for (const { outputUri, inputUri } of [...[...this.previous.values()].map(({ pair }) => pair), ...this.choices()]) {
      if (isSame(outputUri, untitled) || isSame(inputUri, untitled)) void this.choose(outputUri);
    }
  }

  private certainPairs(): FilePair[] {
    return [...this.previous.values()].map(({ pair }) => pair).filter(({ doubt }) => !doubt);
  }

  private choices(): FilePair[] {
    const pairs = this.chosen.entries().map(([outputUri, input]) => ({ outputUri, inputUri: vscode.Uri.parse(input) }));
    return pairs.map((pair) => ({ ...pair, pairedBy: 'choice' }));
  }

  private async store(output: vscode.Uri, input?: vscode.Uri, textMark?: string): Promise<void> {
    await Promise.all([this.chosen.set(output, input?.toString()), this.chosenFor.set(output, textMark)]);
  }

  private async search(outputUri: vscode.Uri, file: FileText): Promise<Found> {
    // An old version pairs as its working file does.
    const working = workingFileOf(outputUri);
    const choice = this.chosenInputOf(outputUri) ?? this.chosenInputOf(working);
    const consulted = choice ? [choice] : [];
    const chosenFile = choice && (await this.workspace.readInput(choice));
    const chosen = chosenFile && !('missing' in chosenFile) ? choice : undefined;
    const ofRun = !chosen && this.recorded?.holds(working) ? await this.recorded.inputOf(working) : undefined;
    consulted.push(...(ofRun?.consulted ?? []));
    if (ofRun?.inputUri) return { pair: { outputUri, inputUri: ofRun.inputUri, pairedBy: 'run' }, consulted };

    const last = this.previous.get(fileKey(outputUri));
    // A program empties its output before it writes the next one.
    const looksLikeOutput = file.role === 'output' || (!!last && file.text === '' && !isUntitled(outputUri));
    const mayBeNamed = isDataName(nameOf(working.path)) && inputCandidatesOf(working.path).length > 0;
    if (!chosen && !looksLikeOutput && !mayBeNamed) return { consulted };

    const inputs = this.workspace.inputsAround(working);
    const isDirty = openDocumentOf(outputUri)?.isDirty;
    const text = chosen || !isDirty ? fingerprint(file.text) : undefined;
    const by = last?.pair.pairedBy;
    const found = await match(inputs, {
      path: pathOf(working),
      rooms: file.rooms,
      looksLikeOutput,
      edited: file.open?.edited && last?.isCertain !== false,
      chosen: chosen && { path: pathOf(chosen), sameText: this.chosenFor.get(outputUri) === text },
      previous:
        last && by !== 'choice'
          ? {
              path: pathOf(last.pair.inputUri),
              by: by === 'name' ? by : 'content',
              sameText: !!text && last.certainText === text,
            }
          : undefined,
    });
    // An input that appears in a likelier place would take over.
    const likelier = found && inputs.direct.includes(found.path) ? inputs.direct.indexOf(found.path) : undefined;
    consulted.push(...inputs.direct.slice(0, likelier).map(uriOf));
    if (!found) return { consulted };

    const { doubt } = found;
    const [inputUri, outdatedChoice] = found.by === 'choice' ? [chosen!] : [uriOf(found.path), chosen];
    consulted.push(inputUri, ...(doubt?.kind === 'other-input' && doubt.better ? [uriOf(doubt.better)] : []));
    const savedText = isDirty ? undefined : text;
    return { pair: { outputUri, inputUri, pairedBy: found.by, doubt, savedText, outdatedChoice }, consulted };
  }
}
