import { readFile } from 'node:fs/promises';
import { basename, extname, isAbsolute, join, sep } from 'node:path';
import type { Problem } from '../../core/problem';
import { visible } from '../../core/text/display';
import { readInput, readOutput } from '../../disk/readFiles';
import { guardFile } from '../../disk/guard';
import { drawAllDays, drawSheet, svgFile } from '../../view/draw/drawSheet';
import { layoutOf, openingDay, type Layout } from '../../view/draw/layout';
import { GENERATOR, standalonePage } from '../../view/preview/standalonePage';
import { drawTimelineSheet } from '../../view/timeline/drawTimelineSheet';
import { nameOfArgument, pathToRead } from '../arguments';
import { printFindings } from '../printFindings';
import { isTerminal } from '../standardStreams';
import { note, print } from '../terminal';
import { UsageError } from '../usageError';

const DEFAULT_FILE = 'vis.html';
const CANCELLED = 130;

type Format = 'html' | 'svg' | 'gif';
/** A number is one day. */
type Subject = number | 'all days' | 'the timeline';

interface VisOptions {
  readonly out?: string;
  /** Another name for `out`. */
  readonly output?: string;
  readonly day?: string;
  readonly allDays?: boolean;
  readonly timeline?: boolean;
}

/** A picture is passed around, and should not carry the whole of a private path. */
const shownName = (path: string): string => (isAbsolute(path) ? basename(path) : path.split(sep).slice(-2).join('/'));

function subjectOf(format: Format, layout: Layout, { day: wanted, allDays, timeline }: VisOptions): Subject {
  if (timeline) return 'the timeline';
  if (allDays || format === 'gif') return 'all days';
  const last = layout.days.length - 1;
  if (wanted === undefined) return openingDay(layout);
  if (/^\d+$/.test(wanted) && Number(wanted) <= last) return Number(wanted);
  throw new UsageError(`--day must be a whole number from 0 to ${last}, not ${visible(wanted)}.`);
}

function formatOf(file: string | undefined, { day, allDays, timeline }: VisOptions): Format {
  if (file === undefined) return allDays || timeline ? 'svg' : 'html';
  const format = extname(file).slice(1).toLowerCase().replace(/^htm$/, 'html');
  if (format !== 'html' && format !== 'svg' && format !== 'gif') {
    throw new UsageError(`-o must name a .html, .svg or .gif file, not ${visible(file)}.`);
  }
  if (allDays && format === 'html') throw new UsageError('--all-days draws an SVG. Name a .svg file with -o.');
  if (timeline && format !== 'svg') throw new UsageError('--timeline draws an SVG. Name a .svg file with -o.');
  if (day !== undefined && format === 'gif') throw new UsageError('A GIF shows every day. Leave out --day.');
  return format;
}

/** Nothing for standard output. A page of ours is replaced without asking, and no other file is. */
async function defaultDestination(): Promise<string | undefined> {
  if (!isTerminal(1)) return undefined;
  if ((await readFile(DEFAULT_FILE, 'utf8').catch(() => GENERATOR)).includes(GENERATOR)) return DEFAULT_FILE;
  throw new UsageError(`${DEFAULT_FILE} was written by another program. Name a file with -o.`);
}

/** Gives nothing when it is cancelled. */
async function draw(
  format: Format,
  problem: Problem,
  layout: Layout,
  inputName: string,
  subject: Subject,
): Promise<string | Uint8Array | undefined> {
  if (format === 'gif') return (await import('./animate')).animate(problem, layout, inputName);
  if (subject === 'the timeline') return svgFile(drawTimelineSheet(problem, [layout], inputName));
  if (subject === 'all days') return svgFile(drawAllDays(problem, [layout], inputName));
  if (format === 'svg') return svgFile(drawSheet(problem, [layout], subject, { inputName }));
  const [script, style] = await Promise.all(
    ['js', 'css'].map((type) => readFile(join(__dirname, `preview.${type}`), 'utf8')),
  );
  return standalonePage(
    { content: { kind: 'hall', inputName, problem, layout, editable: false }, day: subject },
    { script, style },
  );
}

/** An invalid output is drawn too; its errors are printed and the exit code is 1. */
export async function writeVis(inputPath: string, output: string, options: VisOptions): Promise<void> {
  const file = options.out ?? options.output ?? (await defaultDestination());
  const format = formatOf(file, options);
  const target = file === undefined ? undefined : guardFile(file, { writes: 'picture', uses: [inputPath, output] });
  const { problem } = await readInput(inputPath);
  const report = await readOutput(problem, pathToRead(output, 'output'));
  const outputPath = nameOfArgument(output);
  if (options.timeline && !report.valid) {
    printFindings(outputPath, report);
    throw new Error('Only a valid answer has a timeline.');
  }
  const layout = layoutOf(shownName(outputPath), report);
  const subject = subjectOf(format, layout, options);
  const content = await draw(format, problem, layout, shownName(inputPath), subject);
  if (content === undefined) {
    process.exitCode = CANCELLED;
    return note('Cancelled. Nothing was written.');
  }

  if (!report.valid) printFindings(outputPath, report);
  process.exitCode = report.valid ? 0 : 1;
  if (!target) return print(content.toString());
  await target.write(content);
  note(`Wrote ${visible(target.path)}, showing ${typeof subject === 'number' ? `day ${subject}` : subject}.`);
}
