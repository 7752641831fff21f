import { findInput, type Candidate, type Pairing } from '../../core/pairing/findInput';
import { asIndexed, type IndexedInput } from '../../core/pairing/inputIndex';
import { inputNamesOf, numberOf, stemOf } from '../../core/pairing/names';
import { firmnessOf } from '../../core/pairing/namesakes';
import type { OutputRooms } from '../../core/pairing/outputRooms';
import { shortlist } from '../../core/pairing/shortlist';
import type { Problem } from '../../core/problem';

function addTo(groups: Map<string, string[]>, key: string | undefined, name: string): void {
  if (key !== undefined && !groups.get(key)?.push(name)) groups.set(key, [name]);
}

/** The inputs of one folder, by file name, from which outputs take theirs by the editor's rules. */
export class InputSet {
  private readonly byStem = new Map<string, string[]>();
  private readonly byNumber = new Map<string, string[]>();
  private readonly indexed: IndexedInput[] = [];

  /** An input with errors has no problem. */
  constructor(readonly problems: ReadonlyMap<string, Problem | undefined>) {
    for (const [name, problem] of problems) {
      addTo(this.byStem, stemOf(name), name);
      addTo(this.byNumber, numberOf(name), name);
      if (problem) this.indexed.push(asIndexed(name, problem));
    }
  }

  namesakesOf(outputName: string): Candidate[] {
    const named = [outputName, ...inputNamesOf(outputName)].flatMap((name) => this.byStem.get(stemOf(name)) ?? []);
    const exact = this.problems.has(outputName) ? [outputName] : [];
    const numbered = this.byNumber.get(numberOf(outputName) ?? '') ?? [];
    return [...new Set([...exact, ...named, ...numbered])].map((name) =>
      this.candidate(name, outputName, named.includes(name) ? 2 : 1),
    );
  }

  /** The paths in the result are file names. */
  inputOf(outputName: string, rooms: OutputRooms): Promise<Pairing | undefined> {
    const namesakes = this.namesakesOf(outputName);
    return findInput(rooms, {
      direct: () => Promise.resolve(namesakes[0]?.name === 'firm' ? namesakes[0] : undefined),
      namesakes: () => Promise.resolve(namesakes),
      previous: () => Promise.resolve(undefined),
      search: () => {
        const { best, among } = shortlist(this.indexed, rooms, outputName);
        const candidates = best.map(({ path, likeness }) => this.candidate(path, outputName, likeness));
        return Promise.resolve({ best: candidates, among });
      },
    });
  }

  private candidate(name: string, outputName: string, likeness: number): Candidate {
    return { path: name, problem: this.problems.get(name), name: firmnessOf(outputName, likeness) };
  }
}
