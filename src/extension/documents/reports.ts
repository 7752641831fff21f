import { OutputRooms } from '../../core/files/outputRooms';
import type { Problem } from '../../core/problem';
import { reportInput } from '../../core/report/input';
import { reportOutput } from '../../core/report/output';
import type { InputReport, Report } from '../../core/report/types';
import type { Encoding } from '../../core/text/decode';
import { sniff } from '../../core/text/sniff';

export type Role = 'input' | 'output';

/** One version of one file's text. Each thing that follows from it is computed once, and only if it is asked for. */
export class FileText {
  private sniffed?: ReturnType<typeof sniff>;
  private parsedRooms?: OutputRooms;
  private input?: { encoding?: Encoding; report: InputReport };
  private output?: { encoding?: Encoding; problem: Problem; report: Report };

  constructor(
    readonly text: string,
    /** Present when the text is that of an open document. `edited` tells that the user made it from the text before. */
    readonly open?: { readonly version: number; readonly edited: boolean; readonly formerRole?: Role },
  ) {}

  /** An open document keeps its role through edits that make it unrecognisable. */
  get role(): Role | undefined {
    this.sniffed ??= sniff(this.text);
    return this.sniffed === 'other' ? this.open?.formerRole : this.sniffed;
  }

  get rooms(): OutputRooms {
    return (this.parsedRooms ??= new OutputRooms(this.text));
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
