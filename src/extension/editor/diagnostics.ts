import * as vscode from 'vscode';
import { describeHidden } from '../../core/report/findings';
import type { Finding, InputReport, Report } from '../../core/report/types';
import { FILE_START, isEmptySpan } from '../../core/text/span';
import type { Analysis, UnpairedAnalysis } from '../documents/analysis';
import { rangeOf } from '../ui/targets';
import { typingPlace } from './ranges';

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

/** Nothing for a guess, which has no report and is no problem of the file. */
export const doubtNotes = ({ doubt, reason }: UnpairedAnalysis): vscode.Diagnostic[] =>
  doubt?.kind === 'other-input' ? [fileNote('other-input', reason)] : [];

/** Nothing for a file that is not ours. */
export function diagnosticsOf(analysis: Analysis, document: vscode.TextDocument): vscode.Diagnostic[] | undefined {
  if (analysis.kind === 'unpaired') return doubtNotes(analysis);
  const report = reportOf(analysis);
  if (!report) return undefined;
  const notes = report.hiddenFindings > 0 ? [fileNote('more-problems', describeHidden(report.hiddenFindings))] : [];
  const next = analysis.kind === 'output' ? analysis.report.next : undefined;
  const found = report.findings.map((finding) => {
    const diagnostic = diagnosticOf(analysis.uri, finding);
    // What is missing at the end is marked where it is to be typed.
    const place = next && finding.code === 'too-few-rooms' && isEmptySpan(finding.span) && typingPlace(next, document);
    return place ? Object.assign(diagnostic, { range: new vscode.Range(place, place) }) : diagnostic;
  });
  return [...notes, ...found];
}
