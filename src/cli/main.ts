#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { afterSolve } from '../runs/cli/afterSolve';
import type { OnAnswer } from './answerTarget';
import { BAD_USAGE, fail, note, print } from './terminal';

/** Loaded on demand, so that the build can make a small bundle for `solve`, whose start-up counts against its time. */
const SUBCOMMANDS = new Map<string, () => Promise<(program: Command, onAnswer?: OnAnswer) => void>>([
  ['solve', async () => (await import('./solve/command')).addSolveCommand],
  ['score', async () => (await import('./score/command')).addScoreCommand],
  ['tidy', async () => (await import('./tidy/command')).addTidyCommand],
  ['vis', async () => (await import('./vis/command')).addVisCommand],
  ['gen', async () => (await import('./gen/command')).addGenCommand],
  ['run', async () => (await import('../runs/cli/run/command')).addRunCommand],
  ['runs', async () => (await import('../runs/cli/runs/command')).addRunsCommand],
]);

async function main(): Promise<void> {
  const program = new Command('event-hall')
    .description('Solve, check and visualise AtCoder Heuristic Contest 031, "Event Hall".')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({ writeOut: print, writeErr: (text) => note(text.trimEnd()) })
    .exitOverride();
  const named = SUBCOMMANDS.get(process.argv[2]);
  for (const load of named ? [named] : SUBCOMMANDS.values()) (await load())(program, afterSolve());
  await program.parseAsync();
}

main().catch((error) => {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode && BAD_USAGE;
  else fail(error);
});
