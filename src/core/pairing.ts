// Which output belongs to which input, by name alone. Paths use `/`, as those of URIs do.

const OUR_MARK = 'event-hall';

interface Parts {
  /** Up to the folder's name, with its last slash. */
  readonly above: string;
  readonly folder: string;
  /** Up to the file's name, with its last slash. */
  readonly here: string;
  readonly name: string;
}

function partsOf(path: string): Parts {
  const here = path.slice(0, path.lastIndexOf('/') + 1);
  const above = here.slice(0, here.slice(0, -1).lastIndexOf('/') + 1);
  return { above, folder: here.slice(above.length, -1), here, name: path.slice(here.length) };
}

/** Writes `word` in the case of the one it replaces: `IN` gives `OUT`, and `In` gives `Out`. */
function inCaseOf(model: string, word: string): string {
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model[0] === model[0].toUpperCase() ? word[0].toUpperCase() + word.slice(1) : word;
}

const isInputFolder = (folder: string): boolean => /^in$/i.test(folder);

export function outputPathOf(inputPath: string): string {
  const { above, folder, here, name } = partsOf(inputPath);
  if (isInputFolder(folder)) return `${above}${inCaseOf(folder, 'out')}/${name}`;
  const turned = name.replace(/^in(?=(put)?\.txt$)|(?<=\.)in$/i, (word) => inCaseOf(word, 'out'));
  return here + (turned === name ? name.replace(/(\.txt)?$/i, (extension) => `.out${extension || '.txt'}`) : turned);
}

/** Where Keep Both writes. `copy` counts from 1, for when that place is taken too. */
export function keepBothPathOf(inputPath: string, copy = 1): string {
  const mark = copy === 1 ? OUR_MARK : `${OUR_MARK}-${copy}`;
  const { above, folder, name } = partsOf(inputPath);
  if (isInputFolder(folder)) return `${above}${inCaseOf(folder, 'out')}-${mark}/${name}`;
  return outputPathOf(inputPath).replace(/\.[^.]*$/, `.${mark}$&`);
}

export interface InputCandidate {
  readonly path: string;
  /** Whether the name alone makes the file an output. If not, its content must: `err/0003.txt` is no output. */
  readonly byName: boolean;
}

/** Where an output's input may be, likeliest first. */
export function inputCandidatesOf(outputPath: string): InputCandidate[] {
  const { above, folder, here, name } = partsOf(outputPath);
  const unmarked = name.replace(new RegExp(`\\.${OUR_MARK}(-\\d+)?(?=\\.[^.]*$)`), '');
  const beside = [
    unmarked.replace(/^out(?=(put)?\.txt$)|(?<=\.)out$/i, (word) => inCaseOf(word, 'in')),
    unmarked.replace(/\.out(?=\.txt$)/i, ''),
    unmarked.replace(/\.out\.txt$/i, ''),
  ]
    .filter((candidate) => candidate !== unmarked && candidate !== '')
    .map((candidate) => ({ path: here + candidate, byName: true }));
  if (folder === '' || isInputFolder(folder)) return beside;

  const outWord = /^out(?=(puts?)?([^a-z]|$))/i.exec(folder)?.[0];
  const sibling = { path: `${above}${inCaseOf(outWord ?? 'out', 'in')}/${name}`, byName: outWord !== undefined };
  return sibling.byName ? [sibling, ...beside] : [...beside, sibling];
}
