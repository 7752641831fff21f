import { Option, type Command } from 'commander';
import { writeVis } from './visFile';

export function addVisCommand(program: Command): void {
  program
    .command('vis')
    .summary('draw an output')
    .description('Draw an output as an SVG, as an animated GIF or as one interactive HTML file.')
    .argument('<input>', 'the input file')
    .argument('<output>', 'the output file, or - for standard input')
    .option('-o, --out <file>', 'a .html, .svg or .gif file (default: HTML to a pipe, or else to vis.html)')
    .addOption(new Option('--output <file>', 'the same as --out').conflicts('out'))
    .option('--day <day>', 'the day to draw or open, from 0 (default: the first invalid, or the most costly)')
    .addOption(new Option('--all-days', 'draw every day in one SVG').conflicts('day'))
    .addOption(new Option('--timeline', 'draw how long each partition stands, as an SVG').conflicts(['day', 'allDays']))
    .action(writeVis);
}
