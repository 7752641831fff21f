import type { Problem } from '../../core/problem';
import { reportInput } from '../../core/report/input';
import { reportOutput } from '../../core/report/output';
import type { InputReport, Report } from '../../core/report/types';
import type { Encoding } from '../../core/text/decode';
import { sniff } from '../../core/text/sniff';

/** One version of one file's text, with what has been computed from it. */
export class Source {
  readonly looksLike: ReturnType<typeof sniff>;
  private input?: { encoding?: Encoding; report: InputReport };
  private output?: { encoding?: Encoding; problem: Problem; report: Report };

  constructor(
    readonly text: string,
    /** Present when the text is that of an open document. */
    readonly version?: number,
  ) {
    this.looksLike = sniff(text);
  }

  asInput(encoding?: Encoding): InputReport {
    if (!this.input || this.input.encoding !== encoding) {
      this.input = { encoding, report: reportInput(this.text, { encoding }) };
    }
    return this.input.report;
  }

  asOutput(problem: Problem, encoding?: Encoding): Report {
    if (this.output?.problem !== problem || this.output.encoding !== encoding) {
      this.output = { encoding, problem, report: reportOutput(problem, this.text, { encoding }) };
    }
    return this.output.report;
  }
}
