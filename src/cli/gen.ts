import type { Command } from 'commander';

export function addGenCommand(program: Command): void {
  program.command('gen').description('generate inputs as the official generator does');
}
