import * as l10n from '@vscode/l10n';
import type { FindingCode } from '../report/codes';
import type { Finding } from '../report/types';
import { repeatDayBefore } from './repeatDay';
import { clampToHall, growRoom, swapCorners, trimOverlap } from './roomFixes';
import { removeText, replaceSeparators, writePlainDigits, writeAsInteger } from './textFixes';
import type { Edit, Fix, FixSource } from './types';

type Fixer = (finding: Finding, source: FixSource) => Fix[];

const FIXERS: Partial<Record<FindingCode, Fixer>> = {
  'inverted-room': swapCorners,
  'out-of-range': clampToHall,
  overlap: trimOverlap,
  shortfall: growRoom,
  'stray-line': removeText(() => l10n.t('Remove the stray text')),
  'extra-text': removeText(() => l10n.t('Remove the extra text')),
  'too-few-rooms': repeatDayBefore,
  'too-many-rooms': removeText(() => l10n.t('Remove the surplus rooms')),
  'too-many-days': removeText(() => l10n.t('Remove the surplus days')),
  separator: replaceSeparators,
  'not-an-integer': writeAsInteger,
  encoding: writePlainDigits,
};

/** Fixes of these kinds do not depend on one another, so a whole file's can be made at once. */
const REPEATABLE: readonly FindingCode[] = [
  'inverted-room',
  'out-of-range',
  'stray-line',
  'extra-text',
  'separator',
  'not-an-integer',
];

/** The fixes that remove a finding, the best first. There are none where the intent is not plain. */
export const fixesFor = (finding: Finding, source: FixSource): Fix[] => FIXERS[finding.code]?.(finding, source) ?? [];

export const isRepeatable = (code: FindingCode): boolean => REPEATABLE.includes(code);

/** The edits that fix every finding of one repeatable kind. */
export function fixAll(code: FindingCode, findings: readonly Finding[], source: FixSource): Edit[] {
  const edits = findings.flatMap((finding) =>
    finding.code === code ? (fixesFor(finding, source)[0]?.edits ?? []) : [],
  );
  // Two findings in one room ask for the same edits.
  return [...new Map(edits.map((edit) => [`${edit.span.line}:${edit.span.column}`, edit])).values()];
}
