import type { Span } from '../report/types';

export interface Token extends Span {
  /** NaN unless the token is an integer. */
  readonly value: number;
  /** Empty when the value says it all. */
  readonly text: string;
}

/** A line that is not blank, from its first visible character to its last. */
export interface Line extends Span {
  readonly tokenCount: number;
  /** Whether every token is an integer of ordinary size. */
  readonly plain: boolean;
  /** The first comma, bracket or the like. Tokens end at these, so that the numbers between them can be read. */
  readonly separator: string | undefined;
  /** Made anew at each call. */
  tokens(): Token[];
}

/** Holds a file's tokens as numbers. As objects they would cost a large report more in garbage than in work. */
export class TokenTable {
  count = 0;
  /** Column, end column and value of each token. */
  private readonly cells: Int32Array;
  private readonly odd = new Map<number, Token>();

  constructor(capacity: number) {
    this.cells = new Int32Array(3 * capacity);
  }

  addPlain(column: number, endColumn: number, value: number): void {
    const at = 3 * this.count++;
    this.cells[at] = column;
    this.cells[at + 1] = endColumn;
    this.cells[at + 2] = value;
  }

  addOdd(token: Token): void {
    this.odd.set(this.count++, token);
  }

  read(first: number, count: number, line: number): Token[] {
    const { cells, odd } = this;
    const tokens = new Array<Token>(count);
    for (let index = 0, at = 3 * first; index < count; index++, at += 3) {
      // No token ends at column 0, so that marks the cells of an odd one.
      const oddToken = cells[at + 1] === 0 ? odd.get(first + index) : undefined;
      tokens[index] = oddToken ?? {
        line,
        column: cells[at],
        endLine: line,
        endColumn: cells[at + 1],
        value: cells[at + 2],
        text: '',
      };
    }
    return tokens;
  }
}

export class TableLine implements Line {
  constructor(
    private readonly table: TokenTable,
    private readonly firstToken: number,
    readonly tokenCount: number,
    readonly line: number,
    readonly column: number,
    readonly endColumn: number,
    readonly plain: boolean,
    readonly separator: string | undefined,
  ) {}

  get endLine(): number {
    return this.line;
  }

  tokens(): Token[] {
    return this.table.read(this.firstToken, this.tokenCount, this.line);
  }
}
