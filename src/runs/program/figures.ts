// A program's own figures: the lines of its standard error such as `iterations = 120000`.
import { decodeText } from '../../core/text/decode';
import { MOST_FIGURES } from '../rating/types';

const LONGEST_LINE = 200;
const LONGEST_NAME = 40;
/** pahcer's front end writes `$` before the name. */
const FIGURE = /^[ \t]*\$?([^=]+)=[ \t]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*$/i;
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;

/** Names are bytes, read as Latin-1, until `decodeFigures`. */
export type RawFigures = ReadonlyMap<string, number>;

/** Reads the whole stream as it passes, of which a record keeps only the end. */
export class FigureReader {
  private readonly figures = new Map<string, number>();
  private unfinished = '';

  add(chunk: Buffer): void {
    const lines = (this.unfinished + chunk.toString('latin1')).split(/\r|\n/);
    this.unfinished = lines.pop()!.slice(0, LONGEST_LINE + 1);
    for (const line of lines) if (line.length <= LONGEST_LINE && line.includes('=')) this.read(line);
  }

  end(): RawFigures {
    this.add(Buffer.from('\n'));
    return this.figures;
  }

  private read(line: string): void {
    const [, name, value] = FIGURE.exec(line.replace(COLOUR, '')) ?? [];
    if (!Number.isFinite(Number(value))) return;
    const key = name.replace(/[ \t]+$/, '');
    // A log may have countless names, and the figures that matter come at its end.
    if (this.figures.set(key, Number(value)).size > MOST_FIGURES) this.figures.delete([...this.figures.keys()][0]);
  }
}

/** `names` are those of the run so far, and are added to. Once there are too many, new ones are dropped. */
export function decodeFigures(raw: RawFigures, names: Set<string>): Record<string, number> | undefined {
  const entries = [...raw].flatMap(([bytes, value]): [string, number][] => {
    const name = decodeText(Buffer.from(bytes, 'latin1')).text.trim();
    if (name && name.length <= LONGEST_NAME && names.size < MOST_FIGURES) names.add(name);
    return names.has(name) ? [[name, value]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}
