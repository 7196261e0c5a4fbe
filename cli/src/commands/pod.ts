import type { Command } from 'commander';

export function addPodCommands(program: Command): void {
  program.command('pod');
}
