import * as v from 'valibot';
import { isInputKey } from './storeLayout';
import { MOST_FIGURES, VERDICTS, type CaseRecord, type RunHeader } from '../rating/types';
import { unlessItFails } from '../../disk/ifThere';
import type { Writer } from './writer';

/** Raised only for a change that an older release would misread. Added fields and line types need none. */
export const RECORD_VERSION = 1;

export type HeaderLine = v.InferOutput<typeof HEADER>;
export type EndLine = v.InferOutput<typeof END>;
export type RecordLine =
  | (RunHeader & Writer & Pick<HeaderLine, 'type' | 'version'>)
  | (CaseRecord & { type: 'case' })
  | EndLine;

const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const integer = v.pipe(v.number(), v.integer());
const matching = (pattern: RegExp): v.GenericSchema<string> => v.pipe(v.string(), v.regex(pattern));

/** For a field that only adds detail: one that cannot be read is dropped, and its line still counts. */
const detail = <Value>(schema: v.GenericSchema<Value>): v.GenericSchema<Value | undefined> =>
  v.optional(v.fallback(v.optional(schema), undefined));

const HEADER = v.object({
  type: v.literal('run'),
  version: v.literal(RECORD_VERSION),
  started: v.pipe(
    v.string(),
    v.check((text) => !Number.isNaN(Date.parse(text))),
  ),
  folder: v.string(),
  startedIn: detail(v.string()),
  command: v.array(v.string()),
  build: detail(v.string()),
  params: detail(v.record(v.string(), v.string())),
  timeLimit: amount,
  jobs: amount,
  caseCount: amount,
  git: detail(v.object({ commit: matching(/^[0-9a-f]+$/), dirty: v.boolean() })),
  source: detail(v.object({ files: amount, omitted: amount, hash: v.string() })),
  pid: v.pipe(integer, v.minValue(1)),
  system: detail(v.string()),
});
const END = v.object({ type: v.literal('end'), state: v.picklist(['finished', 'cancelled', 'interrupted']) });
const cause = detail(v.object({ code: v.string(), args: v.array(v.union([v.string(), v.number()])) }));
/** The fields of a case that failed or has a warning. */
const TROUBLE = v.object({
  message: v.optional(v.string()),
  cause,
  lateScore: detail(amount),
  warning: detail(v.string()),
  warningCause: cause,
  exitCode: v.optional(integer),
  signal: v.optional(v.string()),
  stderr: v.optional(v.string()),
  fault: detail(v.string()),
});

/** A record may come from someone else's repository, so a name in it must not lead out of the store. */
const FILE_NAME = process.platform === 'win32' ? /^[^./\\:][^/\\:]*$/ : /^[^./][^/]*$/;
const isAmount = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value < Infinity;

function areFigures(figures: unknown): boolean {
  const values = typeof figures === 'object' && figures && !Array.isArray(figures) ? Object.values(figures) : [];
  return values.length > 0 && values.length <= MOST_FIGURES && values.every(Number.isFinite);
}

/** Checked by hand, because a schema takes a second for a history of 200,000 cases. */
function readCase(line: CaseRecord): CaseRecord | 'damaged' {
  const { name, input, D, N, freeArea, verdict, score, shortfallCost, partitionCost, seconds } = line;
  const isNamed = typeof name === 'string' && FILE_NAME.test(name) && typeof input === 'string' && isInputKey(input);
  const hasSizes = isAmount(D) && isAmount(N) && Number.isFinite(freeArea) && isAmount(seconds);
  const addsUp =
    verdict === 'scored'
      ? isAmount(shortfallCost) && isAmount(partitionCost) && score === shortfallCost + partitionCost + 1
      : VERDICTS.includes(verdict) && score === 0;
  if (!isNamed || !hasSizes || !addsUp) return 'damaged';
  const cpuSeconds = isAmount(line.cpuSeconds) ? line.cpuSeconds : undefined;
  const figures = line.figures && areFigures(line.figures) ? line.figures : undefined;
  const record: CaseRecord =
    verdict === 'scored'
      ? { name, input, D, N, freeArea, verdict, score, shortfallCost, partitionCost, seconds, cpuSeconds, figures }
      : { name, input, D, N, freeArea, verdict, score, seconds, cpuSeconds, figures };
  if (verdict === 'scored' && line.warning === undefined) return record;
  const trouble = v.safeParse(TROUBLE, line);
  return trouble.success ? Object.assign(record, trouble.output) : 'damaged';
}

/** `unknown` is a sound line of a type that a later release added, and `newer` a header of a later version. */
export function parseRecordLine(text: string): HeaderLine | CaseRecord | EndLine | 'unknown' | 'newer' | 'damaged' {
  const json = unlessItFails(() => JSON.parse(text) as { type?: unknown; version?: unknown } | null);
  if (typeof json?.type !== 'string') return 'damaged';
  if (json.type === 'case') return readCase(json as CaseRecord);
  if (json.type !== 'run' && json.type !== 'end') return 'unknown';
  if (json.type === 'run' && typeof json.version === 'number' && json.version > RECORD_VERSION) return 'newer';
  const line = v.safeParse(json.type === 'run' ? HEADER : END, json);
  return line.success ? line.output : 'damaged';
}
