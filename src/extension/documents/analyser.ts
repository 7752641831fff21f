import type * as vscode from 'vscode';
import type { InputReport } from '../../core/report/types';
import type { Analysis } from './analysis';
import { exists, type Unreadable } from './files';
import type { Pairings } from './pairings';
import {
  describeBadInput,
  describeCause,
  describeFinding,
  describeNoInput,
  describeNotOurs,
  firstError,
} from './reasons';
import type { Source } from './source';
import type { Sources } from './sources';

type Role = 'input' | 'output';

/** Decides what a file is, by content and place. */
export class Analyser {
  /** An open document keeps its role through edits that make it unrecognisable. */
  private readonly roles = new Map<string, Role>();

  constructor(
    private readonly sources: Sources,
    private readonly pairings: Pairings,
  ) {}

  /** Adds to `consulted` the other files that the result depends on, missing ones included. */
  async analyse(uri: vscode.Uri, consulted: vscode.Uri[]): Promise<Analysis> {
    const source = await this.sources.read(uri);
    if ('cause' in source) return { kind: 'other', uri, reason: describeCause(uri, source.cause) };
    const role = this.roleOf(uri, source);

    const inputUri = await this.findInput(uri, role, consulted);
    if (inputUri) return this.analyseOutput(uri, source, inputUri);
    if (role === 'output') return { kind: 'unpaired', uri, reason: describeNoInput(uri) };
    if (role === 'input') {
      const outputUri = await this.findOutput(uri, consulted);
      return { kind: 'input', uri, outputUri, input: source.asInput(await this.sources.encodingOf(uri)) };
    }
    return {
      kind: 'other',
      uri,
      // Parsing another's file is put off until someone asks why it is not ours.
      get reason() {
        return describeNotOurs(uri, firstError(source.asInput()));
      },
    };
  }

  /** Reads a file as an input, whatever it looks like. */
  async readInput(uri: vscode.Uri): Promise<InputReport | Unreadable> {
    const source = await this.sources.read(uri);
    if ('cause' in source) return source;
    const input = source.asInput(await this.sources.encodingOf(uri));
    if (input.problem && source.looksLike !== 'input') this.roles.set(uri.toString(), 'input');
    return input;
  }

  forgetRole(uri: vscode.Uri): void {
    this.roles.delete(uri.toString());
  }

  private roleOf(uri: vscode.Uri, { looksLike, version, text }: Source): Role | undefined {
    const key = uri.toString();
    // An emptied scratch document is about to be used for something else.
    if (text === '' && uri.scheme === 'untitled') this.roles.delete(key);
    if (looksLike === 'other') return this.roles.get(key);
    if (version !== undefined) this.roles.set(key, looksLike);
    return looksLike;
  }

  private async findInput(
    uri: vscode.Uri,
    role: Role | undefined,
    consulted: vscode.Uri[],
  ): Promise<vscode.Uri | undefined> {
    const chosen = this.pairings.chosenInputOf(uri);
    if (chosen) {
      consulted.push(chosen);
      if (await exists(chosen)) return chosen;
    }
    for (const candidate of this.pairings.inputsOf(uri)) {
      if (!candidate.byName && role !== 'output') continue;
      consulted.push(candidate.uri);
      const source = await this.sources.read(candidate.uri);
      if (!('cause' in source) && this.roleOf(candidate.uri, source) === 'input') return candidate.uri;
    }
    return undefined;
  }

  private async findOutput(uri: vscode.Uri, consulted: vscode.Uri[]): Promise<vscode.Uri | undefined> {
    for (const candidate of this.pairings.outputsOf(uri)) {
      consulted.push(candidate);
      if (await exists(candidate)) return candidate;
    }
    return undefined;
  }

  private async analyseOutput(uri: vscode.Uri, source: Source, inputUri: vscode.Uri): Promise<Analysis> {
    const input = await this.readInput(inputUri);
    if ('cause' in input || !input.problem) {
      const why =
        'cause' in input ? describeCause(inputUri, input.cause) : describeFinding(inputUri, firstError(input)!);
      return { kind: 'unpaired', uri, reason: describeBadInput(uri, why) };
    }
    const report = source.asOutput(input.problem, await this.sources.encodingOf(uri));
    return { kind: 'output', uri, inputUri, input, problem: input.problem, report, version: source.version };
  }
}
