// A compiler names files from the folder that it works in, but the problem matchers read from the workspace folder.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';

const OTHER_FOLDER = /(?:^|\s)(cd|make\s+-C|--manifest-path)[\s=]+(?:"([^"]+)"|'([^']+)'|([^\s;&|]+))/;
/** The path in ` --> src/main.rs:3:5` of rustc, and in `main.cpp:3:5: error` of the others. */
const PLACE = /^( *--> |)([^\s:][^:\n]*)(?=:\d+:)/gm;

/** Rewrites the paths in the output of a build that works in another folder, such as `cd solver && make`. */
export function withWorkspacePaths(output: string, command: string, workspace: string): string {
  const [, way, ...spellings] = OTHER_FOLDER.exec(command) ?? [];
  const named = spellings.find(Boolean);
  if (!named) return output;
  const folder = way === '--manifest-path' ? dirname(named) : named;
  return output.replace(PLACE, (place, arrow: string, path: string) =>
    !isAbsolute(path) && existsSync(resolve(workspace, folder, path)) ? arrow + join(folder, path) : place,
  );
}
