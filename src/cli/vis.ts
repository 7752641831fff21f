import type { Command } from 'commander';

export function addVisCommand(program: Command): void {
  program.command('vis').description('draw an output as SVG, or as one interactive HTML file');
}
