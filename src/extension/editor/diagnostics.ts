import * as vscode from 'vscode';
import { describeHidden } from '../../core/report/findings';
import type { Finding, InputReport, Report } from '../../core/report/types';
import { FILE_START } from '../../core/text/span';
import type { Analysis } from '../documents/analysis';
import { rangeOf } from '../ui/targets';

const SOURCE = 'Event Hall';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

export const reportOf = (analysis: Analysis | undefined): InputReport | Report | undefined =>
  analysis?.kind === 'input' ? analysis.input : analysis?.kind === 'output' ? analysis.report : undefined;

export function diagnosticOf(uri: vscode.Uri, { code, severity, message, span, related }: Finding): vscode.Diagnostic {
  // Nothing is wrong with such an input, so it gets three dots and no squiggle.
  const shownAs = code === 'outside-contest' ? vscode.DiagnosticSeverity.Hint : SEVERITIES[severity];
  const diagnostic = new vscode.Diagnostic(rangeOf(span), message, shownAs);
  diagnostic.source = SOURCE;
  diagnostic.code = code;
  diagnostic.relatedInformation = related && [
    new vscode.DiagnosticRelatedInformation(new vscode.Location(uri, rangeOf(related.span)), related.message),
  ];
  return diagnostic;
}

const fileNote = (code: string, message: string): vscode.Diagnostic =>
  Object.assign(new vscode.Diagnostic(rangeOf(FILE_START), message, SEVERITIES.note), { source: SOURCE, code });

/** Nothing for a file that we have nothing to say about. */
export function diagnosticsOf(analysis: Analysis): vscode.Diagnostic[] | undefined {
  if (analysis.kind === 'unpaired' && analysis.doubt?.kind === 'other-input') {
    return [fileNote('other-input', analysis.reason)];
  }
  const report = reportOf(analysis);
  if (!report) return undefined;
  const notes = report.hiddenFindings > 0 ? [fileNote('more-problems', describeHidden(report.hiddenFindings))] : [];
  return [...notes, ...report.findings.map((finding) => diagnosticOf(analysis.uri, finding))];
}
