// The folder of inputs that outputs are scored against, and which of them an output answers.
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { startOf, type InputStart } from '../../core/files/inputStart';
import { match, type Inputs, type Match } from '../../core/files/match';
import { inputNamesOf, isDataName, nameOf, parentOf } from '../../core/files/names';
import { OutputRooms } from '../../core/files/outputRooms';
import type { Problem } from '../../core/problem';
import { visible } from '../../core/text/display';
import { sniff } from '../../core/text/sniff';
import { asInput, catalogue, inputFoldersIn, mapFiles, type FolderFile } from '../../disk/folderFiles';
import { isFolder } from '../../disk/localDisk';
import { fileError, readInput } from '../../disk/readFiles';

/** This many outputs decide which folder of a project holds their inputs. */
const OUTPUTS_ASKED = 16;

export interface InputFolder {
  readonly folder: string;
  /** By name: each input's problem, or why it cannot be used. */
  readonly files: ReadonlyMap<string, { readonly problem?: Problem; readonly error?: string }>;
  readonly starts: readonly InputStart[];
}

export interface OutputText {
  readonly path: string;
  readonly text: string;
  readonly looksLikeOutput: boolean;
}

export function outputOf({ path, content }: FolderFile): OutputText {
  const text = content instanceof Error ? '' : content.text;
  return { path, text, looksLikeOutput: sniff(text) === 'output' };
}

/** As the catalogue spells paths. */
const withSlashes = (path: string): string => resolve(path).replaceAll(sep, '/').replace(/\/$/, '');

const matchAmong = (inputs: Inputs, { path, text, looksLikeOutput }: OutputText): Promise<Match | undefined> =>
  match(inputs, { path: withSlashes(path), rooms: new OutputRooms(text), looksLikeOutput });

async function readFolder(folder: string): Promise<InputFolder> {
  const [files, starts] = [new Map<string, { problem?: Problem; error?: string }>(), [] as InputStart[]];
  for (const [name, found] of await mapFiles(folder, (file) => [file.name, asInput(file)] as const)) {
    if (found.kind === 'broken') files.set(name, { error: found.message + (found.code ? ` [${found.code}]` : '') });
    if (found.kind !== 'input') continue;
    files.set(name, found);
    starts.push(startOf(`${folder}/${name}`, found.problem));
  }
  return { folder, files, starts };
}

/** Where the editor would find the outputs' inputs if `project` were its workspace, the most frequent folder first. */
async function foldersAnswered(project: string, outputPath: string): Promise<string[]> {
  const isOne = !(await isFolder(outputPath));
  let asked = 0;
  const isAsked = (name: string): boolean =>
    isOne ? name === basename(outputPath) : isDataName(name) && asked++ < OUTPUTS_ASKED;
  const outputs = await mapFiles(isOne ? dirname(outputPath) : outputPath, outputOf, isAsked);
  const root = withSlashes(project);
  const isInside = (path: string): boolean => path.startsWith(`${root}/`);
  const read: Inputs['read'] = async (path) => (isInside(path) ? readInput(path).catch(() => undefined) : undefined);
  const counts = new Map<string, number>();
  for (const output of outputs) {
    const path = withSlashes(output.path);
    const found = await matchAmong(
      { ...catalogue.around(path, [root], isInside(path) ? root : undefined), read },
      output,
    );
    if (found) counts.set(parentOf(found.path), (counts.get(parentOf(found.path)) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([folder]) => relative(root, folder));
}

/** The named folder if it holds an input. Else the one under it that the outputs answer, or a usual one such as `in`. */
export async function findInputFolder(named: string, outputPath: string): Promise<InputFolder> {
  const own = await readFolder(named);
  if (own.starts.length > 0) return own;
  const answered = (await foldersAnswered(named, outputPath)).map((inner) => join(named, inner));
  for (const folder of [...answered, ...(await inputFoldersIn(named))]) {
    const found = await readFolder(folder);
    if (found.starts.length > 0) return found;
  }
  throw fileError(named, 'This folder holds no Event Hall input. Name the inputs first, and then the outputs.');
}

/** `mismatch` tells why the output seems to answer another input. */
export async function matchIn(
  { folder, files, starts }: InputFolder,
  output: OutputText,
): Promise<{ input: string; by: Match['by']; mismatch?: string } | undefined> {
  const name = basename(output.path);
  const inputs: Inputs = {
    direct: [name, ...inputNamesOf(name)].map((each) => `${folder}/${each}`),
    nearbyFolders: () => Promise.resolve([folder]),
    filesIn: () => Promise.resolve([...files.keys()]),
    all: () => Promise.resolve(starts),
    read: (path) => Promise.resolve(files.get(nameOf(path))),
  };
  const found = await matchAmong(inputs, output);
  if (!found) return undefined;
  const input = join(found.path);
  const { better, reason } = found.doubt?.kind === 'other-input' ? found.doubt : {};
  const fitting = better && `This output fits ${visible(join(better))}, but is checked against ${visible(input)}.`;
  return { input, by: found.by, mismatch: fitting ?? reason };
}

export const describeUnpaired = ({ folder }: InputFolder, output: string): string =>
  fileError(output, `No input in ${visible(folder)} has its name, or clearly fits it.`).message;
