// Which output belongs to which input, by name alone. Paths use `/`, as those of URIs do.

const OUR_MARK = 'event-hall';
const MARKED_NAME = new RegExp(`\\.${OUR_MARK}(-\\d+)?(?=\\.[^.]*$)`);
const MARKED_FOLDER = new RegExp(`-${OUR_MARK}(-\\d+)?$`);

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** `in`, `Input`, `in2`, `inA`, `in_N10` and `test_in` have the word. `include` and `INDEX` do not. */
function wordPattern(word: string): RegExp {
  const [capital, upper] = [word[0].toUpperCase() + word.slice(1), word.toUpperCase()];
  const atStart = `^(?:${word}|${capital})(?=(?:puts?)?(?![a-z]))|^${upper}(?=(?:PUTS?)?[A-Z]?(?![A-Za-z]))`;
  return new RegExp(`${atStart}|(?<=[_-])(?:${word}|${capital}|${upper})(?=(?:puts?|PUTS?)?(?:\\.\\w+)?$)`);
}

const IN = wordPattern('in');
const OUT = wordPattern('out');

export const isInputFolder = (name: string): boolean => IN.test(name);
export const isOutputFolder = (name: string): boolean => OUT.test(name.replace(MARKED_FOLDER, ''));
const isPlainIn = (folder: string): boolean => /^in$/i.test(folder);

/** Writes `word` in the case of the one it replaces: `IN` gives `OUT`, and `In` gives `Out`. */
function inCaseOf(model: string, word: string): string {
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model[0] === model[0].toUpperCase() ? word[0].toUpperCase() + word.slice(1) : word;
}

const toOut = (word: string): string => inCaseOf(word, 'out');
const toIn = (word: string): string => inCaseOf(word, 'in');

const outputNameOf = (name: string): string =>
  /\.in$/i.test(name) ? name.replace(/in$/i, toOut) : name.replace(IN, toOut);
const withOutExtension = (name: string): string =>
  name.replace(/(\.txt)?$/i, (extension) => `.out${extension || '.txt'}`);

function partsOf(path: string): { above: string; folder: string; here: string; name: string } {
  const here = parentOf(path);
  return { above: parentOf(here), folder: nameOf(here), here, name: nameOf(path) };
}

/** Where Solve writes. */
export function outputPathOf(inputPath: string): string {
  const { above, folder, here, name } = partsOf(inputPath);
  if (isPlainIn(folder)) return `${above}/${toOut(folder)}/${name}`;
  const turned = outputNameOf(name);
  if (isInputFolder(folder)) return `${above}/${folder.replace(IN, toOut)}/${turned}`;
  return `${here}/${turned === name ? withOutExtension(name) : turned}`;
}

/** Where an input's output may be, likeliest first. */
export function outputCandidatesOf(inputPath: string): string[] {
  const { above, folder, here, name } = partsOf(inputPath);
  const path = outputPathOf(inputPath);
  // Programs often write to `out` whichever folder the inputs are in, and to the one beside `tools`.
  const own = isInputFolder(folder) ? [path, `${above}/out/${name}`] : [path];
  const besideTools = nameOf(above) === 'tools' && isInputFolder(folder) ? own : [];
  const others = besideTools.map((each) => parentOf(above) + each.slice(above.length));
  const beside = [outputNameOf(name), withOutExtension(name)]
    .filter((each) => each !== name)
    .map((each) => `${here}/${each}`);
  return [...new Set([...own, ...others, ...beside])];
}

/** Where Keep Both writes. `copy` counts from 1, for when that place is taken too. */
export function keepBothPathOf(inputPath: string, copy = 1): string {
  const mark = copy === 1 ? OUR_MARK : `${OUR_MARK}-${copy}`;
  const path = outputPathOf(inputPath);
  if (isInputFolder(partsOf(inputPath).folder)) return `${parentOf(path)}-${mark}/${nameOf(path)}`;
  const name = nameOf(path);
  return `${parentOf(path)}/${name.includes('.') ? name.replace(/\.[^.]*$/, `.${mark}$&`) : `${name}.${mark}.txt`}`;
}

/** The names that an output's input may have, other than the output's own. */
export function inputNamesOf(outputName: string): string[] {
  const name = outputName.replace(MARKED_NAME, '');
  const names = [
    name.replace(/(?<=\.)out$/i, toIn),
    name.replace(/\.out(?=\.txt$)/i, ''),
    name.replace(/\.out\.txt$/i, ''),
    name.replace(OUT, toIn),
  ];
  return [...new Set(names)].filter((each) => each !== name && each !== '');
}

/** The folder of inputs that goes with a folder of outputs: `in2` for `out2`. */
export const inputFolderOf = (outputFolder: string): string =>
  outputFolder.replace(MARKED_FOLDER, '').replace(OUT, toIn);

/**
 * The inputs that a name points to, likeliest first. They make the file an output whatever it holds, so that even the
 * errors of an empty one show. `err/0003.txt` has none.
 */
export function inputCandidatesOf(outputPath: string): string[] {
  const { above, folder, here, name } = partsOf(outputPath);
  const names = inputNamesOf(name);
  const beside = names.map((each) => `${here}/${each}`);
  if (!isOutputFolder(folder)) return beside;
  const own = inputFolderOf(folder);
  const plain = toIn(OUT.exec(folder.replace(MARKED_FOLDER, ''))![0]);
  const folders = new Set([own, `tools/${own}`, plain, 'tools/in']);
  const apart = [...folders].flatMap((each) => [name, ...names].map((file) => `${above}/${each}/${file}`));
  return [...apart, ...beside];
}

/** The last number in a name, without its padding: `3` for `0003.txt`, `seed3.out` and `v2_0003.txt`. */
export const numberOf = (name: string): string | undefined =>
  /(\d+)\D*$/.exec(name.replace(MARKED_NAME, ''))?.[1].replace(/^0+(?=\d)/, '');

const stemOf = (name: string): string => name.replace(/(\.(txt|in|out|ans))+$/i, '').toLowerCase();

/** Rates names as that of an output's input: 2 for the same name, 1 for the same number, and otherwise 0. */
export function likenessTo(outputName: string): (inputName: string) => number {
  const stems = new Set([outputName, ...inputNamesOf(outputName)].map(stemOf));
  const number = numberOf(outputName);
  // Thousands of names are rated, and nearly all lack even the digits or the letters.
  const marks = number === undefined ? [...stems] : [number];
  return (name) => {
    const lower = name.toLowerCase();
    if (!marks.some((mark) => lower.includes(mark))) return 0;
    return stems.has(stemOf(name)) ? 2 : number !== undefined && numberOf(name) === number ? 1 : 0;
  };
}

/** Whether a name is one that inputs and outputs have. Other files count only if their content says so. */
export const isDataName = (name: string): boolean => /^[^.]+$|\.(txt|in|out|ans|dat|\d+)$/i.test(name);

/** Editors and tools leave copies such as `0000.txt~`, `#0000.txt#` and `0000.txt.bak`, which are no further cases. */
export const isHiddenOrBackup = (name: string): boolean => /^\.|^#.*#$|~$|\.(bak|orig|swp)$/i.test(name);

/** A file of such a name is meant as an input, even if it has a mistake in it. */
export const isInputName = (name: string): boolean => /^\d+\.txt$|\.in$/i.test(name);
