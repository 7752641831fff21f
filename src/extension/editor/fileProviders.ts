import * as vscode from 'vscode';
import type { Report } from '../../core/report/types';
import type { Analysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { describePairing } from '../documents/reasons';
import { avoidableIn } from '../savings/openSavings';
import { DayLabels } from './dayLabels';
import { dayFolds, dayLenses, daySymbols } from './dayViews';
import { fullnessHints, headerLenses, numberHover } from './inputViews';
import { inputLens, unpairedLenses } from './pairingViews';
import { QuickFixes } from './quickFixes';
import { bookingLinks, roomHints, roomHover } from './roomViews';

const REMINDER_MS = 500;

/** Matches the file, and at worst another of the same name, for which the providers give nothing. */
function selectorFor({ path }: vscode.Uri): vscode.DocumentSelector {
  const tail = path.split('/').filter(Boolean).slice(-2).join('/');
  return { pattern: `**/${tail.replace(/[*[\]{}\\]/g, '?')}` };
}

/**
 * The language features of one file of ours. Registering them for all plain text would add Go to Definition to every
 * text file's menu, and have each of those files ask us for lenses and hints.
 */
export class FileProviders implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly registrations: vscode.Disposable[];
  private readonly selector: vscode.DocumentSelector;
  private readonly dayLabels?: DayLabels;
  private outline?: vscode.Disposable;
  private reminder?: ReturnType<typeof setTimeout>;
  private shown?: { readonly report: Report; readonly pairing: string; readonly version: number };

  constructor(
    private readonly document: vscode.TextDocument,
    readonly kind: Analysis['kind'],
    private readonly documents: DocumentStore,
  ) {
    this.selector = selectorFor(document.uri);
    this.dayLabels = kind === 'output' ? new DayLabels(document) : undefined;
    this.registrations = [
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(() => this.remindLater()),
      vscode.languages.registerCodeActionsProvider(this.selector, new QuickFixes(document, documents), {
        providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
      }),
      this.registerLenses(),
      ...(kind === 'input' ? this.registerInputViews() : []),
      ...(kind === 'output' ? this.registerOutputViews() : []),
    ];
    this.remindLater();
  }

  /** The editor asks again by itself after an edit, but cannot know when the input has changed. */
  refresh(analysis: Analysis): void {
    if (analysis.kind === 'unpaired') this.changed.fire();
    if (analysis.kind !== 'output') return;
    const pairing = describePairing(analysis);
    if (analysis.report === this.shown?.report && pairing === this.shown.pairing) return;
    const edited = this.shown?.pairing === pairing && this.shown.version !== this.document.version;
    this.shown = { report: analysis.report, pairing, version: this.document.version };
    this.changed.fire();
    this.dayLabels?.show(analysis.report);
    if (edited) return;
    // An outline has no change event, but is rebuilt for a new provider.
    this.outline?.dispose();
    this.outline = vscode.languages.registerDocumentSymbolProvider(
      this.selector,
      { provideDocumentSymbols: this.from('output', daySymbols) },
      { label: 'Event Hall' },
    );
  }

  dispose(): void {
    clearTimeout(this.reminder);
    this.outline?.dispose();
    this.dayLabels?.dispose();
    for (const registration of this.registrations) registration.dispose();
  }

  /** An editor that loses the focus drops its pending request for lenses, and does not ask again until it is back. */
  private remindLater(): void {
    clearTimeout(this.reminder);
    this.reminder = setTimeout(() => {
      if (vscode.window.visibleTextEditors.some(({ document }) => document === this.document)) this.changed.fire();
    }, REMINDER_MS);
  }

  private registerLenses(): vscode.Disposable {
    return vscode.languages.registerCodeLensProvider(this.selector, {
      onDidChangeCodeLenses: this.changed.event,
      provideCodeLenses: async (document) => {
        const analysis = await this.analyse(document);
        if (analysis?.kind === 'input') return headerLenses(analysis);
        if (analysis?.kind === 'unpaired') return unpairedLenses(analysis);
        if (analysis?.kind !== 'output') return [];
        const avoidable = avoidableIn(document, analysis, () => this.changed.fire());
        return [inputLens(analysis), ...dayLenses(analysis, avoidable)];
      },
    });
  }

  private registerInputViews(): vscode.Disposable[] {
    return [
      vscode.languages.registerInlayHintsProvider(this.selector, {
        provideInlayHints: this.from('input', fullnessHints),
      }),
      vscode.languages.registerHoverProvider(this.selector, { provideHover: this.from('input', numberHover) }),
    ];
  }

  private registerOutputViews(): vscode.Disposable[] {
    return [
      vscode.languages.registerFoldingRangeProvider(this.selector, {
        onDidChangeFoldingRanges: this.changed.event,
        provideFoldingRanges: this.from('output', dayFolds),
      }),
      vscode.languages.registerInlayHintsProvider(this.selector, {
        onDidChangeInlayHints: this.changed.event,
        provideInlayHints: this.from('output', roomHints),
      }),
      vscode.languages.registerHoverProvider(this.selector, { provideHover: this.from('output', roomHover) }),
      vscode.languages.registerDefinitionProvider(this.selector, {
        provideDefinition: this.from('output', bookingLinks),
      }),
    ];
  }

  private analyse(document: vscode.TextDocument): Promise<Analysis> | undefined {
    return document === this.document ? this.documents.analyse(document.uri) : undefined;
  }

  /** Makes a provider's method of a view of one kind of file. */
  private from<Kind extends Analysis['kind'], Where, Result>(
    kind: Kind,
    view: (
      file: Extract<Analysis, { kind: Kind }>,
      where: Where,
      document: vscode.TextDocument,
    ) => Result | Promise<Result>,
  ) {
    const isOfKind = (file?: Analysis): file is Extract<Analysis, { kind: Kind }> => file?.kind === kind;
    return async (document: vscode.TextDocument, where: Where): Promise<Result | undefined> => {
      const analysis = await this.analyse(document);
      return isOfKind(analysis) ? view(analysis, where, document) : undefined;
    };
  }
}
