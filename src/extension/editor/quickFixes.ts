import * as vscode from 'vscode';
import { editsFor } from '../../core/fixes/editText';
import { fixAll, fixesFor, isRepeatable } from '../../core/fixes/fixes';
import type { Edit, FixSource } from '../../core/fixes/types';
import type { FindingCode } from '../../core/report/codes';
import { reportInput } from '../../core/report/input';
import { reportOutput } from '../../core/report/output';
import type { Finding } from '../../core/report/types';
import { describeWithAmount } from '../../core/savings/wording';
import { groupDigits } from '../../core/text/display';
import type { OutputAnalysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { isOldVersion } from '../documents/files';
import { savingsOfRoom } from '../savings/openSavings';
import { rangeOf } from '../ui/targets';
import { CONVERT_COMMAND, needsConverting } from './convertEncoding';
import { diagnosticOf, reportOf } from './diagnostics';
import { unpairedActions } from './pairingViews';
import { roomAt, roomsOnLines } from './ranges';

/** A large selection would otherwise fill the menu. */
const MOST_FINDINGS_FIXED = 8;
const MOST_SAVINGS = 3;

/** Its edits are worked out when it is chosen, from the files as they are then. It gives none if it no longer applies. */
class LateAction extends vscode.CodeAction {
  constructor(
    title: string,
    readonly editsFrom: (source: FixSource) => Edit[] | undefined,
  ) {
    super(title, vscode.CodeActionKind.QuickFix);
  }
}

export class QuickFixes implements vscode.CodeActionProvider {
  constructor(
    private readonly document: vscode.TextDocument,
    private readonly documents: DocumentStore,
  ) {}

  async provideCodeActions(document: vscode.TextDocument, selection: vscode.Range): Promise<vscode.CodeAction[]> {
    if (document !== this.document || isOldVersion(document.uri)) return [];
    const { version } = document;
    const analysis = await this.documents.analyse(document.uri);
    if (analysis.kind === 'unpaired') return selection.start.line === 0 ? unpairedActions(analysis) : [];
    const report = reportOf(analysis);
    if (!report || document.version !== version) return [];
    const output = analysis.kind === 'output' ? analysis : undefined;
    const source = this.sourceWith(output);
    // While an output is being typed, the cursor is below the place where it ends.
    const end = output?.report.next && rangeOf(output.report.next.span);
    const range = end && selection.start.line > end.end.line ? end : selection;

    const here = report.findings
      .filter(({ span }) => span.line <= range.end.line && span.endLine >= range.start.line)
      .sort((a, b) => Number(!rangeOf(a.span).intersection(range)) - Number(!rangeOf(b.span).intersection(range)))
      .slice(0, MOST_FINDINGS_FIXED);
    const actions = new Map<string, vscode.CodeAction>();
    const fixable = new Set<FindingCode>();
    for (const finding of here) {
      for (const action of await this.actionsFor(finding, source)) {
        if (!actions.has(action.title)) actions.set(action.title, action);
        fixable.add(finding.code);
      }
    }
    const repeated = [...fixable].filter(
      (code) => isRepeatable(code) && report.findings.filter((finding) => finding.code === code).length > 1,
    );
    const fixAlls = repeated.map((code) => this.fixAllAction(code));
    const ofRoom = output ? await this.roomActions(output, range) : [];
    return [...actions.values(), ...fixAlls, ...ofRoom];
  }

  async resolveCodeAction(action: vscode.CodeAction): Promise<vscode.CodeAction> {
    if (!(action instanceof LateAction)) return action;
    const { version, uri } = this.document;
    const analysis = await this.documents.analyse(uri);
    const source = this.sourceWith(analysis.kind === 'output' ? analysis : undefined);
    const edits = this.document.version === version && action.editsFrom(source);
    if (!edits) throw new Error(vscode.l10n.t('This fix no longer applies: the output or its input has changed.'));
    action.edit = this.editOf(edits);
    return action;
  }

  /** It takes a report without a cap on the findings. */
  private fixAllAction(code: FindingCode): LateAction {
    return new LateAction(vscode.l10n.t('Fix all "{0}" problems in this file', code), ({ output: shown }) => {
      const [text, uncapped] = [this.document.getText(), { mostFindings: Infinity }];
      const output = shown && { problem: shown.problem, report: reportOutput(shown.problem, text, uncapped) };
      const { findings } = output?.report ?? reportInput(text, uncapped);
      return fixAll(code, findings, this.sourceWith(output));
    });
  }

  /** For the room at the cursor: its savings, or in an invalid output the mending of its day. */
  private async roomActions(output: OutputAnalysis, { start }: vscode.Range): Promise<vscode.CodeAction[]> {
    const room = roomAt(output.report, start) ?? roomsOnLines(output.report, start.line, start.line).at(0);
    if (!output.report.valid) return mendActions(output, room?.day, start.line);
    const savings = room ? await savingsOfRoom(this.document, output, room) : [];
    if (!room || savings.length === 0) return [];
    const title = vscode.l10n.t('Tidy This Output');
    const command = { title, command: 'eventHall.tidy', arguments: [output.uri] };
    return [
      ...savings
        .slice(0, MOST_SAVINGS)
        .map(
          (saving) =>
            new LateAction(describeWithAmount(saving, room.day), (now) => now.output && editsFor(now.output, saving)),
        ),
      Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), { command }),
    ];
  }

  private async actionsFor(finding: Finding, source: FixSource): Promise<vscode.CodeAction[]> {
    const { uri } = this.document;
    const action = (title: string, isPreferred: boolean): vscode.CodeAction =>
      Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
        diagnostics: [diagnosticOf(uri, finding)],
        isPreferred,
      });
    if (finding.code === 'encoding' && (await needsConverting(uri))) {
      const title = vscode.l10n.t('Convert and save as plain UTF-8');
      return [Object.assign(action(title, true), { command: { title, command: CONVERT_COMMAND, arguments: [uri] } })];
    }
    if (finding.code === 'not-utf8') {
      const title = vscode.l10n.t('Change File Encoding…');
      return [
        Object.assign(action(title, true), { command: { title, command: 'workbench.action.editor.changeEncoding' } }),
      ];
    }
    return fixesFor(finding, source).map(({ title, edits }, rank) =>
      Object.assign(action(title, rank === 0), { edit: this.editOf(edits) }),
    );
  }

  private sourceWith(output: FixSource['output']): FixSource {
    return { lineCount: this.document.lineCount, lineAt: (line) => this.document.lineAt(line).text, output };
  }

  private editOf(edits: readonly Edit[]): vscode.WorkspaceEdit {
    const edit = new vscode.WorkspaceEdit();
    edit.set(
      this.document.uri,
      edits.map(({ span, text }) => vscode.TextEdit.replace(rangeOf(span), text)),
    );
    return edit;
  }
}

/** The line of an error may be in a valid day, or in none, as when the file ends early. */
async function mendActions(output: OutputAnalysis, day: number | undefined, line: number): Promise<LateAction[]> {
  const { daysMendedWith, daysToMend, mendDays } = await import('../../core/fixes/mendDays');
  const errors = output.report.findings.filter(({ severity, span }) => severity === 'error' && span.line === line);
  const all = daysToMend(output);
  const wanted = [day, ...errors.map((error) => error.day)].find((each) => each !== undefined && all.includes(each));
  if (wanted === undefined) return [];
  const few = daysMendedWith(wanted, output);
  return (few.length < all.length ? [few, all] : [all]).map((days) => {
    const title =
      days.length === 1
        ? vscode.l10n.t('Make day {0} valid, with few changes', days[0])
        : vscode.l10n.t('Make {0} days valid, with few changes', groupDigits(days.length));
    return new LateAction(title, (now) =>
      now.output?.report.errorCount === output.report.errorCount
        ? mendDays(days, { ...now, output: now.output })
        : undefined,
    );
  });
}
