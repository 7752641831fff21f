// Standard output and error without Node's streams. Those take long to load, and to a file they drop whatever
// the first write leaves over, as on a full disk.
import { fstatSync, writeSync } from 'node:fs';
import { whenReady } from '../disk/fileErrors';

/** Makes Node's stream only for what could be a terminal. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  if (process.platform !== 'win32' && !fstatSync(descriptor).isCharacterDevice()) return false;
  return process[(['stdin', 'stdout', 'stderr'] as const)[descriptor]].isTTY === true;
}

/** A terminal may be closed while we work, which is no reason to give up the work. */
function terminalAt(descriptor: 1 | 2): NodeJS.WriteStream {
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => undefined);
}

/** Writes all of the text, or throws. */
export function writeAll(descriptor: 1 | 2, text: string): void {
  // The console of Windows shows UTF-8 only through Node's stream.
  if (isTerminal(descriptor)) return void terminalAt(descriptor).write(text);
  for (let rest = Buffer.from(text); rest.length > 0;) {
    const length = whenReady(() => writeSync(descriptor, rest));
    if (length === 0) return;
    rest = rest.subarray(length);
  }
}
