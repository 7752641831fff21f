import * as vscode from 'vscode';
import { describeHidden } from '../../core/report/findings';
import type { Finding, InputReport, Report } from '../../core/report/types';
import { FILE_START } from '../../core/text/span';
import type { Analysis } from '../documents/analysis';
import { rangeOf } from './ranges';

const SOURCE = 'Event Hall';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

export const reportOf = (analysis: Analysis | undefined): InputReport | Report | undefined =>
  analysis?.kind === 'input' ? analysis.input : analysis?.kind === 'output' ? analysis.report : undefined;

export function diagnosticOf(uri: vscode.Uri, { code, severity, message, span, related }: Finding): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(rangeOf(span), message, SEVERITIES[severity]);
  diagnostic.source = SOURCE;
  diagnostic.code = code;
  diagnostic.relatedInformation = related && [
    new vscode.DiagnosticRelatedInformation(new vscode.Location(uri, rangeOf(related.span)), related.message),
  ];
  return diagnostic;
}

export function diagnosticsOf(
  uri: vscode.Uri,
  { findings, hiddenFindings }: InputReport | Report,
): vscode.Diagnostic[] {
  const diagnostics = findings.map((finding) => diagnosticOf(uri, finding));
  if (hiddenFindings === 0) return diagnostics;
  const notice = new vscode.Diagnostic(rangeOf(FILE_START), describeHidden(hiddenFindings), SEVERITIES.note);
  return [Object.assign(notice, { source: SOURCE, code: 'more-problems' }), ...diagnostics];
}
