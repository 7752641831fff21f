import * as l10n from '@vscode/l10n';
import { quote } from '../text/display';
import type { Token } from '../text/line';
import { isInteger, isNumeric, textOf } from '../text/words';
import type { Entry } from './entries';
import type { Findings } from './findings';
import { addExtraText, checkInteger } from './textChecks';
import type { Span } from './types';

export interface Place {
  readonly day: number;
  readonly booking: number;
}

/** Reports what is wrong with an entry on its own. A mistake that follows from another is left out. */
export function checkEntry(entry: Entry, place: Place, hallSize: number, findings: Findings): void {
  const { room, span } = entry;
  if (entry.extra) addExtraText(entry.extra, findings);
  if (entry.wellFormed) return;
  const tokens = entry.source.tokens();
  if (tokens.length !== 4 || !tokens.some(isNumeric)) return addNumberCount(tokens, span, place, findings);

  const errorsBefore = findings.errorCount;
  for (const token of tokens) {
    if (!checkInteger(token, findings) || (token.value >= 0 && token.value <= hallSize)) continue;
    findings.add('out-of-range', token, () => ({
      ...place,
      message: l10n.t(
        '{0} is outside the hall. Use a number from 0 to {1}.',
        token.text ? quote(token.text) : textOf(token),
        hallSize,
      ),
    }));
  }
  if (!room || findings.errorCount > errorsBefore) return;

  const { top, left, bottom, right } = room;
  if (top === bottom || left === right) {
    findings.add('empty-room', span, () => ({
      ...place,
      message:
        top === bottom
          ? l10n.t("The room is empty: i and i' are both {0}. Make the third number greater than the first.", top)
          : l10n.t("The room is empty: j and j' are both {0}. Make the fourth number greater than the second.", left),
    }));
  } else {
    findings.add('inverted-room', span, () => ({
      ...place,
      message:
        top > bottom
          ? l10n.t("The room is inverted: i = {0} is past i' = {1}. Write the top-left corner first.", top, bottom)
          : l10n.t("The room is inverted: j = {0} is past j' = {1}. Write the top-left corner first.", left, right),
    }));
  }
}

function addNumberCount(tokens: readonly Token[], span: Span, { day, booking }: Place, findings: Findings): void {
  findings.add('number-count', span, () => ({
    day,
    booking,
    message: tokens.every(isInteger)
      ? l10n.t(
          "The room of day {0}, booking {1} needs 4 numbers but has {2}. Write it as i j i' j'.",
          day,
          booking,
          tokens.length,
        )
      : l10n.t(
          "The room of day {0}, booking {1} should stand here. Write it as the 4 numbers i j i' j'.",
          day,
          booking,
        ),
  }));
}
